import { generatorRate } from '../../plan/catalog/generator-options';
import type { Table, TableColumn } from '../../plan/table';
import { BYTES, bytesOf, type MemoryBudget } from '../../runtime/memory-budget';
import { seededRandom } from '../../runtime/random';
import type { Notice } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { RowStore } from '../../values/row-store';
import { datagenField } from './datagen';
import { exampleField } from './examples';
import { fakerField, loadFakerFor } from './faker';
import type { FieldContext, FieldMaker } from './field-maker';

const ROWS_BETWEEN_REPORTS = 1 << 10;

export interface GeneratorRequest {
  seed: number;
  startTime: number;
  /** A table with no end of its own makes rows while the clock is below this. */
  horizon: number;
  /** The user set the horizon, so it stops a table that has an end of its own too. */
  stopsAll?: boolean;
  /** Overrides the table's own rate. */
  rowsPerSecond?: number;

  memory?: MemoryBudget;
  onProgress?: (share: number) => void;
}

export interface GeneratedRows {
  /** The table's physical columns, in order. */
  rows: RowStore;
  /** On the virtual clock, ascending. */
  arrivals: Float64Array;
  /** The horizon stopped it. */
  endless: boolean;
  notices: Notice[];
}

async function makerFor(
  { connector, name: table }: Table,
  { name, type }: TableColumn,
  context: FieldContext,
): Promise<FieldMaker> {
  if (connector === 'example') return exampleField(table, name, context);
  if (connector === 'datagen') return datagenField(type, `fields.${name}`, context);
  await loadFakerFor(context.options.values());
  return fakerField(type, `fields.${name}`, context);
}

/** The rows of a datagen, faker or example table. They come evenly: row i at `i / rate` seconds, rounded down. */
export async function generateRows(table: Table, request: GeneratorRequest): Promise<GeneratedRows> {
  const { seed, startTime, horizon } = request;
  const own = generatorRate(table);
  const rate = request.rowsPerSecond ?? own.rowsPerSecond;
  const byHorizon = Math.max(0, Math.ceil((horizon * rate) / 1000));
  const count = request.stopsAll ? Math.min(own.rowCount ?? Infinity, byHorizon) : (own.rowCount ?? byHorizon);
  if (count > LIMITS.records.most) throw limitError('records');

  const notices: Notice[] = [];
  const makers: FieldMaker[] = [];
  for (const column of table.columns.filter(({ kind }) => kind === 'physical')) {
    const random = seededRandom(seed, `generate/${table.name}/${column.name}`);
    const notify = (message: string): void => void notices.push({ message, span: column.span });
    makers.push(await makerFor(table, column, { options: table.options, random, notify }));
  }
  // What every row needs is taken at once, so that too many are refused before any is made.
  const bareRow = bytesOf(makers.map(() => null));
  request.memory?.take(count * (BYTES.topicRow + bareRow));
  const arrivals = new Float64Array(count);
  const rows = new RowStore(makers.length);
  for (let row = 0; row < count; row++) {
    arrivals[row] = Math.floor((row * 1000) / rate);
    const now = startTime + arrivals[row];
    const values = makers.map((make) => make(row, now));
    request.memory?.take(bytesOf(values) - bareRow);
    if (rows.push(values) % ROWS_BETWEEN_REPORTS === 0) request.onProgress?.(row / count);
  }
  return { rows, arrivals, endless: count !== own.rowCount, notices };
}
