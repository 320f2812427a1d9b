import type { Query } from '../../sql/ast';
import { bindQuery } from './bind/query';
import { uniqueName } from './bind/scope';
import type { CheckedQuery, QueryContext } from './context';

/** Checks a query's names and types. `planJob` then chooses its operators. */
export function planQuery(query: Query, context: QueryContext): CheckedQuery {
  const relation = bindQuery(query, { context, withTables: new Map() }, true);
  const names: string[] = [];
  for (const { name } of relation.columns) names.push(uniqueName(name, names));
  return { relation, columns: relation.columns.map(({ type }, at) => ({ name: names[at], type })) };
}
