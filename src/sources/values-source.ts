import { compileExpr } from '../expressions/compile';
import type { ValuesNode } from '../plan/nodes';
import { surroundingsIn, type JobEnvironment } from '../runtime/job-environment';
import { Stream } from '../runtime/stream';
import type { OperatorSnapshot } from '../trace/run';
import { NO_ORIGIN, NONE, type OperatorInfo } from '../trace/trace';
import { StepKind } from '../trace/vocabulary';
import { ChangeKind } from '../values/value';
import { describeSource, snapshotSource, type Source } from './source';

/** Constant rows in a query. They are not records: they all leave in the one step in which the source ends. */
export class ValuesSource implements Source {
  nextDue = 0;
  readonly nextRank = -Infinity;
  readonly nextTick = Infinity;
  readonly output = new Stream();
  readonly outputs = [this.output];
  readonly outputSeries: number;

  constructor(
    private readonly environment: JobEnvironment,
    readonly index: number,
    private readonly node: ValuesNode,
  ) {
    this.outputSeries = environment.recorder.addSeries();
  }

  proceed(): void {
    const { environment, output } = this;
    const surroundings = surroundingsIn(environment, `${this.index}`);
    this.nextDue = Infinity;
    environment.recorder.beginStep(StepKind.endOfInput, environment.clock, NONE);
    for (const row of this.node.rows) {
      const values = row.map((expr) => compileExpr(expr, surroundings)([]));
      output.sendRow(values, ChangeKind.insert, NO_ORIGIN);
    }
    environment.recorder.raise(this.outputSeries, Infinity, NONE);
    output.sendWatermark(Infinity, NONE);
    output.sendEnd();
  }

  describe(): OperatorInfo {
    return describeSource(this.node, 'constant rows', this.outputSeries);
  }

  snapshot(): OperatorSnapshot {
    return snapshotSource(this.nextDue === 0 ? -Infinity : Infinity, this.output.rows, this.output.rows);
  }
}
