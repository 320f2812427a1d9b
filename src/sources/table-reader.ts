import { compileExpr } from '../expressions/compile';
import type { Evaluator } from '../expressions/expr';
import type { ScanNode } from '../plan/nodes';
import type { ReadSettings } from '../plan/table';
import { surroundingsIn, type JobEnvironment } from '../runtime/job-environment';
import { OperatorReporter } from '../runtime/recording/operator-reporter';
import { Stream } from '../runtime/stream';
import type { OperatorSnapshot } from '../trace/run';
import { NONE, type OperatorInfo, type SourceInfo } from '../trace/trace';
import { DiscardReason, StepKind } from '../trace/vocabulary';
import { scriptFault } from '../values/fault';
import { ChangeKind, isRetraction, type Row } from '../values/value';
import { Assigner } from './assigner';
import { InOrderCursor, PausableCursor, type Cursor } from './cursor';
import { SourceSignals, type WatermarkGenerator } from './watermark-generator';
import { PartitionWatermarks } from './partition-watermarks';
import { RecordWriter } from './record-writer';
import { describeSource, snapshotSource, type Source } from './source';
import type { Delivery } from './topics/deliver';
import { millisOrNull, rowBuilder, timeColumnOf, type RowBuilder } from './topics/table-rows';

/** One job's reader of one table. */
export class TableReader implements Source {
  nextDue = Infinity;
  readonly output = new Stream();
  readonly outputs = [this.output];
  readonly outputSeries: number;
  readonly signals: SourceSignals;
  readonly alignment: ReadSettings['alignment'];
  readonly buildRow: RowBuilder;
  private readonly generator: WatermarkGenerator | undefined;
  private readonly watermarkOf: Evaluator | undefined;
  /** NaN unless the watermark is the time column less a constant, which spares evaluating it. */
  private readonly delay: number;
  private readonly cursor: Cursor;
  private readonly writer: RecordWriter;
  private readonly timeColumn: number;
  private readonly bounded: boolean;
  private readonly report: OperatorReporter;
  /** The generator's clock runs this far ahead of the job's. */
  private readonly tickLead: number;
  // Copied from the plan and the delivery: their hidden classes vary, which would slow each record's reading.
  private readonly changelog: ScanNode['table']['changelog'];
  private readonly sendsUpdateBefore: boolean;
  private readonly byRow: Pick<Delivery, 'log' | 'arrival' | 'order'>;
  /** The next row's place in the order of arrival, or NONE. */
  private next = NONE;
  private recordsRead = 0;
  private ended = false;

  constructor(
    private readonly environment: JobEnvironment,
    readonly index: number,
    private readonly source: number,
    private readonly node: ScanNode,
    readonly delivery: Delivery,
    /** For each record of the job, its row's number in its topic. Shared by the job's readers. */
    topicRows: Int32Array,
    /** A looked-up table is filled before the rows of the same instant look into it. */
    private readonly lookedUp: boolean,
  ) {
    const { table } = node;
    const { recorder, settings } = environment;
    const surroundings = surroundingsIn(environment, `${index}`);
    const { log, arrival, order } = delivery;
    this.byRow = { log, arrival, order };
    this.writer = new RecordWriter(recorder.tables, source, delivery, topicRows);
    this.delay = table.watermark?.delay ?? NaN;
    this.changelog = table.changelog;
    this.sendsUpdateBefore = node.updateBefore;
    this.signals = new SourceSignals(recorder, source, this.output);
    this.outputSeries = this.signals.series;
    this.report = new OperatorReporter(recorder, index, this.signals);
    this.buildRow = rowBuilder(table, delivery, surroundings);
    this.tickLead = Math.floor(environment.tickLead * settings.watermarkInterval);
    this.timeColumn = timeColumnOf(table);
    this.bounded = table.read.bounded || delivery.log.finite || settings.batch === true;
    this.cursor = new InOrderCursor(delivery);
    const watermark = settings.batch ? undefined : table.watermark;
    if (watermark) this.watermarkOf = compileExpr(watermark.expr, surroundings);
    if (watermark && table.read.pushedDown) {
      const generator = new PartitionWatermarks(
        this.signals,
        delivery.partitions,
        settings.watermarkInterval,
        table.read,
      );
      this.generator = generator;
      this.alignment = table.read.alignment;
      if (this.alignment) this.cursor = new PausableCursor(delivery, (partition) => generator.isHeldBack(partition));
    } else if (watermark) {
      this.generator = new Assigner(this.signals, settings.watermarkInterval, table.read.idleTimeout);
    }
    this.lookAhead();
  }

  /** Readers tick, and end, in the order that their tables were made. */
  get topic(): number {
    return this.node.table.topic;
  }

  get nextRank(): number {
    // The end follows the table's last row at once.
    if (this.next === NONE) return this.topic - Number.MAX_SAFE_INTEGER;
    return this.lookedUp ? -1 : this.byRow.log.rankOf(this.byRow.order[this.next]);
  }

  get nextTick(): number {
    return this.generator && !this.ended ? this.generator.nextTick - this.tickLead : Infinity;
  }

  tick(): void {
    this.generator?.tick(this.environment.clock + this.tickLead);
    this.lookAhead();
  }

  alignTo(slowest: number): void {
    if (this.ended || !this.alignment || !(this.generator instanceof PartitionWatermarks)) return;
    // Only a reader that has reported a watermark is told the limit.
    if (this.signals.watermark === -Infinity) return;
    this.generator.allow(slowest + this.alignment.maxDrift, this.environment.clock + this.tickLead);
    this.lookAhead();
  }

  proceed(before: number, lastStep: number): void {
    const { environment, generator, tickLead, next } = this;
    const { recorder } = environment;
    if (next === NONE) return this.end();
    const tick = generator ? generator.earliestTick(environment.clock + tickLead) - tickLead : Infinity;
    const count = this.cursor.take(Math.min(before, tick), Math.min(lastStep - recorder.step, recorder.roomForSteps()));
    this.writer.writeAhead(next, count, environment.clock);
    environment.work.allowFor(count);
    this.read(next, next + count);
    this.lookAhead();
  }

  describe(): OperatorInfo {
    return describeSource(this.node, this.node.table.name, this.outputSeries);
  }

  describeTable(): SourceInfo {
    const { name, columns, watermark, read } = this.node.table;
    const timeColumn = this.timeColumn === NONE ? undefined : columns[this.timeColumn];
    return {
      table: name,
      operator: this.index,
      timeColumn: timeColumn?.name,
      zoned: timeColumn?.type.kind !== 'TIMESTAMP',
      generator: !this.generator ? 'none' : read.pushedDown ? read.emit : 'assigner',
      delay: this.generator && watermark?.delay,
      idleTimeout: read.idleTimeout,
      bounded: this.bounded,
      generated: !this.delivery.log.editable,
      hasRecordedTimes: this.delivery.log.hasRecordedTimes,
      partitions: this.delivery.partitions,
      partitionWatermarks: this.generator instanceof PartitionWatermarks ? this.generator.partitionSeries : [],
      pauses: this.delivery.pauses,
      columns: columns.map((column) => ({ name: column.name, type: column.type })),
    };
  }

  snapshot(): OperatorSnapshot {
    return snapshotSource(this.signals.watermark, this.recordsRead, this.output.rows);
  }

  private read(from: number, to: number): void {
    const { generator, environment, output, buildRow, timeColumn, delay, watermarkOf, tickLead } = this;
    const { recorder } = environment;
    const { order, log } = this.byRow;
    const clocks = recorder.tables.steps.clock;
    const { time: times, partition: partitions } = recorder.tables.records;
    const appends = this.changelog === 'append';
    const partitioned = this.delivery.partitions > 1;
    for (let rank = from; rank < to; rank++) {
      const record = recorder.beginRecord();
      const clock = (environment.clock = clocks[recorder.step]);
      this.recordsRead++;
      const row = buildRow(order[rank]);
      const cell = timeColumn === NONE ? environment.startTime + clock : row[timeColumn];
      const time = typeof cell === 'number' ? cell : (millisOrNull(cell) ?? this.nullTime());
      times[record] = time;

      generator?.beforeRecord();
      if (appends) output.sendRow(row, ChangeKind.insert, record);
      else this.sendChange(row, log.changeOf(order[rank]), record);
      if (!generator || !watermarkOf) continue;
      const candidate = Number.isNaN(time - delay) ? (millisOrNull(watermarkOf(row)) ?? -Infinity) : time - delay;
      generator.afterRecord(partitioned ? partitions[record] : 0, candidate, record, clock + tickLead);
    }
  }

  private sendChange(row: Row, written: ChangeKind, record: number): void {
    // An upsert topic cannot tell a key's first row from its later ones.
    const upserted = isRetraction(written) ? ChangeKind.delete : ChangeKind.updateAfter;
    const change = this.changelog === 'retract' ? written : upserted;
    if (change !== ChangeKind.updateBefore || this.sendsUpdateBefore) this.output.sendRow(row, change, record);
    else this.report.discard(record, DiscardReason.superseded);
  }

  /** A NULL event time is NaN in the trace. Under an assigner it fails the job. */
  private nullTime(): number {
    const { watermark, columns, name } = this.node.table;
    if (!watermark || !(this.generator instanceof Assigner)) return NaN;
    const message = `The event time ${columns[watermark.column].name} of ${name} is NULL, and Flink fails on such a row.`;
    throw scriptFault(
      'failed',
      `${message} Give it a value, for one with COALESCE in a computed column.`,
      watermark.span,
    );
  }

  private end(): void {
    this.ended = true;
    this.environment.recorder.beginStep(StepKind.endOfInput, this.environment.clock, this.source);
    // An assigner wakes for the last watermark. A source that is idle itself does not, and Flink loses it.
    if (!this.signals.idle || this.generator instanceof Assigner) this.signals.advance(Infinity, NONE);
    this.output.sendEnd();
    this.lookAhead();
  }

  private lookAhead(): void {
    this.next = this.cursor.peek();
    if (this.next !== NONE) this.nextDue = this.byRow.arrival[this.byRow.order[this.next]];
    else this.nextDue = this.bounded && this.cursor.finished && !this.ended ? this.delivery.endsAt : Infinity;
  }
}
