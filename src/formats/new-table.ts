import type { AttachedData } from '../scenario/scenario';
import { isTimestamp, notNull, rowType, type Field, type SqlType } from '../values/types';
import type { FileOutline, GuessedColumn } from './guess-columns';
import { columnNames } from './names';

/** A column, or a field inside one, that could be the event time. */
export interface TimeCandidate {
  /** With dots between the names on its path: `meta.ts`. */
  name: string;
  /** The place of its column, and then of each field on the way to it. */
  path: number[];
  score: number;
}

export interface NewTable {
  name: string;
  fields: Field[];
  /** The names on the way to the event time. Empty when it is the record's timestamp. */
  timePath: string[];
  /** Set when tombstones delete rows by these columns. */
  primaryKey?: string[];
}

/** The columns with the types that the user chose, by column name. */
export function withTypes(columns: GuessedColumn[], types: Record<string, SqlType>): GuessedColumn[] {
  return columns.map((column) => {
    if (!Object.hasOwn(types, column.name)) return column;
    const type = types[column.name];
    return { name: column.name, type, ...(isTimestamp(type) ? { timeType: type, timeScore: 20 } : { timeScore: 0 }) };
  });
}

export function timeCandidates(columns: GuessedColumn[]): TimeCandidate[] {
  return columns.flatMap(({ name, timeType, timeScore, fields = [] }, place): TimeCandidate[] => [
    ...(timeType ? [{ name, path: [place], score: timeScore }] : []),
    // Between equals, the shallower wins.
    ...timeCandidates(fields)
      .filter(({ score }) => score > 0)
      .map(({ name: inner, path, score }) => ({
        name: `${name}.${inner}`,
        path: [place, ...path],
        score: score - 0.1,
      })),
  ]);
}

export function newTable(
  data: AttachedData,
  { dateAndTime, tombstoneKey }: FileOutline,
  columns: GuessedColumn[],
  time: TimeCandidate | undefined,
  arrivalColumn: string | undefined,
): NewTable {
  const isUsedAsTime = (place: number): boolean =>
    place === time?.path[0] || (columns[place].name === arrivalColumn && columns[place].timeScore >= 5);
  const primaryKey = tombstoneKey?.every((key) => columns.some(({ name }) => name === key)) ? tombstoneKey : undefined;
  const fieldAt = (place: number): Field => {
    const { name, type } = columns[place];
    if (primaryKey?.includes(name)) return { name, type: notNull(type) };
    const path = place === time?.path[0] ? time.path.slice(1) : [];
    return { name, type: isUsedAsTime(place) ? typeWithTime(columns[place], path) : type };
  };
  // A date and a time of day that are read as one take the date's place.
  const fields = columns.flatMap((_, place) => {
    const pair = dateAndTime.find(({ date, time, joined }) => [date, time, joined].includes(place));
    if (!pair) return [fieldAt(place)];
    if (isUsedAsTime(pair.joined)) return place === pair.date ? [fieldAt(pair.joined)] : [];
    return place === pair.joined ? [] : [fieldAt(place)];
  });
  return { name: tableName(data), fields, timePath: namesOnPath(columns, time?.path ?? []), primaryKey };
}

/** The column's type, with the field at the end of the path as a time. */
function typeWithTime({ type, timeType, fields }: GuessedColumn, [next, ...rest]: number[]): SqlType {
  if (!fields || next === undefined) return timeType ?? type;
  return rowType(
    fields.map((field, place) => ({ name: field.name, type: place === next ? typeWithTime(field, rest) : field.type })),
  );
}

function namesOnPath(columns: GuessedColumn[], [next, ...rest]: number[]): string[] {
  return next === undefined ? [] : [columns[next].name, ...namesOnPath(columns[next].fields ?? [], rest)];
}

function tableName({ name = '' }: AttachedData): string {
  const [stem] = columnNames([name.replace(/\.[^.]*(?:\.gz|\.zip)?$/i, '').slice(0, 40)]);
  return /^[a-z]/i.test(stem) && stem !== 'col_1' ? stem.toLowerCase() : 'events';
}
