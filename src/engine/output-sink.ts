import type { OutputTrace, Origin } from '../trace/trace';
import { writtenColumns, type Settings } from '../plan/program';
import type { Table } from '../plan/table';
import { DiscardReason } from '../trace/vocabulary';
import { placed, UnplacedError } from '../values/fault';
import { RowStore } from '../values/row-store';
import type { Field } from '../values/types';
import type { ChangeKind, Row } from '../values/value';
import type { EngineSink } from './engine-plan';
import type { JobWorld } from './job-world';
import { bytesOf } from './memory-budget';
import type { Stage } from './operator-host';
import { OperatorReporter } from './recording/operator-reporter';
import type { Changelog } from './recording/tables';
import type { StreamReader } from './stream';

/** Says whether a row may be written to the table, and fails, as Flink does, on a NULL in a NOT NULL column. */
export function nullEnforcer(table: Table, settings: Settings): (row: Row) => boolean {
  return enforcerOf(writtenColumns(table), table.name, settings);
}

function enforcerOf(columns: Field[], owner: string, settings: Settings): (row: Row) => boolean {
  const required = columns.flatMap((column, index) => (column.type.nullable ? [] : [index]));
  const skips = settings.all.get('table.exec.sink.not-null-enforcer')?.toUpperCase() === 'DROP';
  return (row) => {
    for (const index of required) {
      if (row[index] !== null) continue;
      if (skips) return false;
      throw new UnplacedError(`Column ${columns[index].name} of ${owner} is NOT NULL, but a row has NULL there.`);
    }
    return true;
  };
}

/** Collects one output's changelog. */
export class OutputSink implements StreamReader {
  readonly rows: RowStore;
  private readonly changelog: Changelog;
  private readonly admits: (row: Row) => boolean;
  private readonly report: OperatorReporter;

  constructor(
    private readonly world: JobWorld,
    private readonly sink: EngineSink,
    private readonly input: Stage,
  ) {
    this.changelog = world.recorder.addChangelog();
    this.admits = sink.table
      ? nullEnforcer(sink.table, world.settings)
      : enforcerOf(sink.input.columns, sink.name, world.settings);
    this.rows = new RowStore(sink.input.columns.length);
    this.report = new OperatorReporter(world.recorder, input.index, { watermark: NaN });
  }

  takeRow(row: Row, change: ChangeKind, origin: Origin): void {
    try {
      if (!this.admits(row)) return this.report.discard(origin, DiscardReason.filtered);
      const { recorder } = this.world;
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
