import type { OutputTrace, Origin } from '../trace/trace';
import { DiscardReason } from '../trace/vocabulary';
import { placed } from '../values/fault';
import { RowStore } from '../values/row-store';
import type { ChangeKind, Row } from '../values/value';
import type { EngineSink } from './engine-plan';
import type { JobEnvironment } from './job-environment';
import { bytesOf } from './memory-budget';
import { sinkEnforcer } from './null-enforcer';
import { OperatorReporter } from './recording/operator-reporter';
import type { Changelog } from './recording/tables';
import type { StreamReader } from './stream';
import type { Vertex } from './vertex';

/** Collects one output's changelog. */
export class OutputSink implements StreamReader {
  readonly rows: RowStore;
  private readonly changelog: Changelog;
  private readonly admits: (row: Row) => boolean;
  private readonly report: OperatorReporter;

  constructor(
    private readonly environment: JobEnvironment,
    private readonly sink: EngineSink,
    private readonly input: Vertex,
  ) {
    this.changelog = environment.recorder.addChangelog();
    this.admits = sinkEnforcer(sink, environment.settings);
    this.rows = new RowStore(sink.input.columns.length);
    this.report = new OperatorReporter(environment.recorder, input.index, { watermark: NaN });
  }

  takeRow(row: Row, change: ChangeKind, origin: Origin): void {
    try {
      if (!this.admits(row)) return this.report.discard(origin, DiscardReason.filtered);
      const { recorder } = this.environment;
      recorder.memory.take(bytesOf(row));
      recorder.addOutputRow(this.changelog, change, origin);
      this.rows.push(row);
    } catch (error) {
      throw placed(error, this.sink.span);
    }
  }

  takeWatermark(): void {}

  takeIdleness(): void {}

  takeEnd(): void {}

  describe(): OutputTrace {
    const { name, input, upsertKey, span } = this.sink;
    const columns = input.columns.map((column) => ({ name: column.name, type: column.type }));
    return { name, columns, operator: this.input.index, upsertKey, span, ...this.changelog };
  }
}
