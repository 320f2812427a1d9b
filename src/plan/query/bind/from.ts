import type { NamedTable, TableReference } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { isTimestamp } from '../../../values/types';
import type { QueryContext, View } from '../context';
import type { Relation } from '../logical/relation';
import { bindJoin } from './joins';
import { bindMatch } from './match';
import { withoutLastSort } from './ordering';
import { bindQuery, oneEmptyRow, renamed, type Environment } from './query';
import { aliased, sourceOf, type Source } from './scope';
import { asUnnest, bindUnnest } from './unnest';
import { bindWindowFunction } from './window-functions';

export function bindFrom(reference: TableReference, environment: Environment): Source {
  if ('asOf' in reference && reference.asOf) {
    const message =
      'FOR SYSTEM_TIME AS OF belongs on the right side of a join, with a time attribute of the left side.';
    throw scriptFault('invalid', message, reference.asOf.span);
  }
  switch (reference.kind) {
    case 'table':
      return aliased(bindName(reference, environment), reference.alias, reference.name.parts.at(-1)?.name);
    case 'derived':
      return aliased(sourceOf(bindQuery(reference.query, environment)), reference.alias);
    case 'function':
      if (reference.user) return bindFrom(asUnnest(reference), environment);
      return aliased(bindWindowFunction(reference, environment), reference.alias);
    case 'unnest':
      return bindUnnest(sourceOf(oneEmptyRow(reference.span)), reference, false, environment);
    case 'join':
      return bindJoin(reference, environment);
    case 'match':
      return aliased(sourceOf(bindMatch(reference, environment)), reference.alias);
  }
}

function bindName(reference: NamedTable, environment: Environment): Source {
  const { withTables, context } = environment;
  const { parts } = reference.name;
  const local = parts.length === 1 ? withTables.get(parts[0].name) : undefined;
  if (local) return sourceOf(local);
  const table = context.resolve(reference, [...withTables.keys()]);
  if ('query' in table) return sourceOf(bindView(table, context, environment.keepsOrderOf === reference));
  // However it was declared, a query sees event time in milliseconds.
  const columns = table.columns.map(({ name, type }, at) => ({
    name,
    type: at === table.watermark?.column && isTimestamp(type) ? { ...type, precision: 3 } : type,
  }));
  const { relation, scope } = sourceOf({ kind: 'scan', inputs: [], columns, table, span: reference.span });
  return { relation, scope: scope.map((column, at) => ({ ...column, hidden: table.columns[at].hidden })) };
}

function bindView({ query, columnNames }: View, context: QueryContext, keepsOrder: boolean): Relation {
  const whole = bindQuery(query, { context, withTables: new Map() }, true);
  if (columnNames) return renamed(whole, columnNames);
  return keepsOrder ? whole : withoutLastSort(whole);
}
