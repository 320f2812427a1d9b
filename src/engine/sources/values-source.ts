import { compileExpr } from '../../expressions/compile';
import type { ValuesNode } from '../../plan/nodes';
import type { OperatorSnapshot } from '../../trace/run';
import { NO_ORIGIN, NONE, type OperatorInfo } from '../../trace/trace';
import { StepKind } from '../../trace/vocabulary';
import { ChangeKind } from '../../values/value';
import { surroundingsAt, type JobWorld } from '../job-world';
import { Stream } from '../stream';
import { describeSource, snapshotSource, type Source } from './source';

/** Constant rows in a query. They are not records: they all leave in the one step in which the source ends. */
export class ValuesSource implements Source {
  nextDue = 0;
  readonly nextRank = -Infinity;
  readonly nextTick = Infinity;
  readonly output = new Stream();
  readonly outputSeries: number;

  constructor(
    private readonly world: JobWorld,
    readonly index: number,
    private readonly node: ValuesNode,
  ) {
    this.outputSeries = world.recorder.addSeries();
  }

  proceed(): void {
    const { world, output } = this;
    const surroundings = surroundingsAt(world, world.settings.zone, `${world.name}/${this.index}`, () => 0);
    this.nextDue = Infinity;
    world.recorder.beginStep(StepKind.endOfInput, world.clock, NONE);
    for (const row of this.node.rows) {
      const values = row.map((expr) => compileExpr(expr, surroundings)([]));
      output.sendRow(values, ChangeKind.insert, NO_ORIGIN);
    }
    world.recorder.raise(this.outputSeries, Infinity, NONE);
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
