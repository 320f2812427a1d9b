import type { Query } from '../../sql/ast';
import { bindQuery } from './bind/query';
import { NameSupply } from './bind/scope';
import type { CheckedQuery, QueryContext } from './context';

/** Checks a query's names and types. `planJob` then chooses its operators. */
export function planQuery(query: Query, context: QueryContext): CheckedQuery {
  const relation = bindQuery(query, { context, withTables: new Map() }, true);
  const names = new NameSupply();
  return { relation, columns: relation.columns.map(({ name, type }) => ({ name: names.unique(name), type })) };
}
