/** Makes sample rows the user's own: an `INSERT … VALUES` in the script, and a feed for what SQL cannot say. */
import { withSamples } from '../assume/samples/with-samples';
import { literalValue } from '../expressions/build';
import type { Analysis } from '../plan/plan-script';
import { writtenColumns, type ValuesInsert } from '../plan/program';
import type { Scenario } from '../scenario/scenario';
import { applyEdits, type TextEdit } from '../sql/edits/text-edit';
import { formatDecimal } from '../values/decimal';
import type { Exact } from '../values/exact';
import { formatHex } from '../values/format';
import { millisOf } from '../values/timestamp';
import { bareTypeName } from '../values/type-names';
import { isComposite, partsOf, type SqlType } from '../values/types';
import type { Row, Value } from '../values/value';
import { controlFault } from './controlled-tables';
import { insertAfterTable } from './edit-events';
import { literalOf } from './literals';

function sqlOf(value: Value, type: SqlType, zone: string, isFirst = false): string {
  if (value instanceof Uint8Array) return `x'${formatHex(value)}'`;
  // The script may set its zone after this INSERT.
  if (value !== null && type.kind === 'TIMESTAMP_LTZ' && zone !== 'UTC')
    return `TO_TIMESTAMP_LTZ(${millisOf(value)}, 3)`;
  // With all its trailing zeros, a wide DECIMAL has more digits than a literal may.
  if (value !== null && type.kind === 'DECIMAL' && type.scale > 0)
    return formatDecimal(value as Exact, type.scale).replace(/(\.\d\d\d*?)0+$/, '$1');
  if (value === null || !isComposite(type)) return literalOf(value, type, zone);
  const parts = partsOf(type);
  const items = type.kind === 'MAP' ? (value as Row[]).flat() : (value as Row);
  if (type.kind === 'MULTISET' || items.length === 0) return literalOf(null, type, zone);
  const list = items.map((item, at) => sqlOf(item, parts[at % parts.length], zone)).join(', ');
  const made = type.kind === 'ROW' ? `ROW(${list})` : `${type.kind}[${list}]`;
  // A ROW right after the opening bracket would be read as the whole row.
  return type.kind === 'ROW' && isFirst ? `CAST(${made} AS ${bareTypeName(type)})` : made;
}

function insertEdit(script: string, { table, rows, settings }: ValuesInsert, { declarations }: Analysis): TextEdit {
  const declaration =
    declarations.find(({ table: one }) => one.topic === table.topic && one.span.start === table.span.start) ??
    declarations.find(({ table: one }) => one.topic === table.topic);
  if (!declaration?.create)
    throw controlFault(`The script does not declare ${table.name}, so its rows have no place in it.`, table.name);
  // An ALTER may have changed the columns since the job read them.
  const names = writtenColumns(table).map(({ name }) => name);
  const cells = rows.map(({ values }) =>
    writtenColumns(declaration.table).map(({ name, type }, at) =>
      sqlOf(literalValue(values[names.indexOf(name)]) ?? null, type, settings.zone, at === 0),
    ),
  );
  return insertAfterTable(script, declaration, cells, 'Sample rows');
}

/**
 * The scenario with its samples written in, so that it runs as before and they can be edited. All tables are written at
 * once, since rows that were made to meet must not be made anew one without the other.
 */
export async function writeSamples(scenario: Scenario, analysis: Analysis): Promise<Scenario> {
  const sampled = await withSamples(scenario, analysis.program);
  const inserts = sampled.program.inserts.slice(analysis.program.inserts.length);
  if (inserts.length === 0) return scenario;
  const edits = inserts.map((insert) => insertEdit(scenario.script, insert, analysis));
  return { ...sampled.scenario, script: applyEdits(scenario.script, edits) };
}
