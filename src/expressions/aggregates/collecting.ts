import { UnplacedError } from '../../values/fault';
import { arrayType, multisetType, notNull, varcharType, withNullable } from '../../values/types';
import type { Row, Value } from '../../values/value';
import { literalValue } from '../build';
import { jsonArgument } from '../functions/json';
import { joinTexts } from '../functions/strings';
import { RawJson, writeJson, type Json } from '../json/document';
import { hasJsonForm } from '../json/from-value';
import type { AggregateDefinition, AggregateSite } from './definition';
import { ListCell } from './list';
import { ObjectCells, type Cell } from './object-cells';
import { Tally } from './tally';

class MultisetCell implements Cell {
  private readonly tally = new Tally();

  add(value: Value): void {
    this.tally.change(value, 1);
  }

  retract(value: Value): void {
    this.tally.change(value, -1);
  }

  merge(other: this): void {
    this.tally.merge(other.tally);
  }

  result(): Value {
    return Array.from(this.tally.all(), ({ value, count }) => [value, count]);
  }
}

/** The last argument as JSON text; undefined for a NULL that ABSENT ON NULL leaves out. */
function jsonTextOf({ call: { args }, inputs }: AggregateSite): (row: Row) => string | undefined {
  const last = args.length - 1;
  const absent = literalValue(args[0]) === 'ABSENT';
  return (row) => {
    const value = inputs[last](row);
    return value === null && absent ? undefined : writeJson(jsonArgument(value, args[last]));
  };
}

function jsonObjectOf(entries: Value[]): string {
  const members = new Map<string, Json>();
  for (const [key, text] of entries as [string | null, string][]) {
    if (key === null) throw new UnplacedError('A key of JSON_OBJECTAGG is NULL.');
    if (members.has(key)) throw new UnplacedError(`JSON_OBJECTAGG has the key '${key}' twice.`);
    members.set(key, new RawJson(text));
  }
  return writeJson(members);
}

/** Flink declares this length but does not cut the text to it. */
const JSON_TEXT = notNull(varcharType(2000));

export const COLLECTING: AggregateDefinition[] = [
  {
    name: 'LISTAGG',
    takes: ['string, string?'],
    returns: ([{ type }, separator]) => {
      if (!separator || separator.kind === 'literal') return type;
      throw new UnplacedError('The separator of LISTAGG must be a literal.', 'invalid');
    },
    keepsValues: true,
    cells: ({ call }) => {
      const separator = (literalValue(call.args[1]) ?? ',') as string;
      const finish = (texts: Value[]): Value => (texts.length === 0 ? null : joinTexts(texts as string[], separator));
      return new ObjectCells(() => new ListCell(finish));
    },
  },
  {
    name: 'ARRAY_AGG',
    takes: ['value'],
    written: 'ARRAY_AGG(value [IGNORE NULLS | RESPECT NULLS])',
    returns: ([{ type }]) =>
      withNullable(
        arrayType(type),
        type.nullable || (type.kind === 'ROW' && type.fields.some((field) => field.type.nullable)),
      ),
    seesNulls: true,
    keepsValues: true,
    cells: () => {
      const finish = (values: Value[]): Value => (values.length === 0 ? null : [...values]);
      return new ObjectCells(() => new ListCell(finish));
    },
  },
  {
    name: 'COLLECT',
    takes: ['value'],
    returns: ([{ type }]) => notNull(multisetType(type)),
    keepsValues: true,
    cells: () => new ObjectCells(() => new MultisetCell()),
  },
  {
    name: 'JSON_ARRAYAGG',
    takes: ['unit, value'],
    written: 'JSON_ARRAYAGG(value [NULL | ABSENT ON NULL])',
    returns: (args) => (hasJsonForm(args[1].type) ? JSON_TEXT : undefined),
    lacks: ['merge', 'distinct'],
    cells: (site) => {
      const itemOf = jsonTextOf(site);
      return new ObjectCells(() => new ListCell((texts) => `[${joinTexts(texts as string[], ',')}]`, itemOf));
    },
  },
  {
    name: 'JSON_OBJECTAGG',
    takes: ['unit, string, value'],
    written: 'JSON_OBJECTAGG([KEY] string VALUE value [NULL | ABSENT ON NULL])',
    returns: (args) => (hasJsonForm(args[2].type) ? JSON_TEXT : undefined),
    lacks: ['distinct'],
    keepsValues: true,
    cells: (site) => {
      const textOf = jsonTextOf(site);
      const entryOf = (row: Row): Value | undefined => {
        const text = textOf(row);
        return text && [site.inputs[1](row), text];
      };
      return new ObjectCells(() => new ListCell(jsonObjectOf, entryOf));
    },
  },
];
