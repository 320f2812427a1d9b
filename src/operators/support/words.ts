import type { AggregateCall } from '../../expressions/expr';
import type { Column } from '../../plan/nodes';
import { formatValue } from '../../values/format';
import type { Field, SqlType } from '../../values/types';
import type { Row, Value } from '../../values/value';

const COLUMNS_IN_A_NOTE = 2;
const COLUMNS_IN_A_ROW = 4;
const DIGITS_IN_A_NOTE = 6;
const MADE_UP_NAME = /^(EXPR\$|\$f|w\d+\$o)/;

/** A sum such as 915.9299999999998 would crowd the picture. The output keeps all of Flink's digits. */
function cellText(value: Value, type: SqlType, zone: string): string {
  const text = formatValue(value, type, zone) ?? 'NULL';
  if ((type.kind !== 'DOUBLE' && type.kind !== 'FLOAT') || typeof value !== 'number') return text;
  const rounded = formatValue(Number(value.toPrecision(DIGITS_IN_A_NOTE)), type, zone) ?? text;
  return rounded.length < text.length ? `≈${rounded}` : text;
}

function cellsText(row: Row, fields: Field[], zone: string): string {
  return fields.map(({ name, type }, index) => `${name} ${cellText(row[index], type, zone)}`).join(', ');
}

/** "(id 7, price 3.5, …)". Time columns are left out, since a state entry shows its times apart. */
export function rowDescriber(columns: Column[], zone: string): (row: Row) => string {
  const plain = columns.flatMap(({ name, time }, index) => (time || /^window_(start|end)$/.test(name) ? [] : [index]));
  const shown = plain.slice(0, COLUMNS_IN_A_ROW);
  const fields = shown.map((index) => columns[index]);
  const more = plain.length > shown.length ? ', …' : '';
  return (row) => {
    const cells = shown.map((index) => row[index]);
    return shown.length === 0 ? 'a row' : `(${cellsText(cells, fields, zone)}${more})`;
  };
}

/** "price 30", of the columns that a rank orders by. */
export function scoreDescriber(orderBy: { index: number }[], columns: Column[], zone: string): (row: Row) => string {
  const shown = orderBy.filter(({ index }) => !columns[index].time).slice(0, COLUMNS_IN_A_NOTE);
  const fields = shown.map(({ index }) => columns[index]);
  return (row) =>
    fields
      .map(
        ({ name, type }, at) =>
          `${MADE_UP_NAME.test(name) ? '' : `${name} `}${cellText(row[shown[at].index], type, zone)}`,
      )
      .join(', ');
}

/** "n 3, total 12", from the results of `calls`, whose output columns are `columns`. */
export function resultDescriber(calls: AggregateCall[], columns: Field[], zone: string): (results: Row) => string {
  const fields = calls.slice(0, COLUMNS_IN_A_NOTE).map((call, index) => {
    const { name } = columns[index];
    return { name: MADE_UP_NAME.test(name) ? call.name.toLowerCase() : name, type: call.type };
  });
  return (results) => (fields.length === 0 ? 'seen' : cellsText(results, fields, zone));
}

export function ranksLabel(firstRank: number, lastRank: number): string {
  if (firstRank <= 1) return `top ${lastRank}`;
  return firstRank === lastRank ? `rank ${firstRank}` : `ranks ${firstRank} to ${lastRank}`;
}
