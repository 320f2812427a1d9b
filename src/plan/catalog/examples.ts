/** Confluent Cloud's `examples.marketplace` tables. Their columns and ranges are from its documentation. */
import type { Span } from '../../values/fault';
import { DOUBLE, INT, notNull, type SqlType, STRING } from '../../values/types';
import type { TableDefinition } from './definition';
import { EXAMPLES, type Path } from './namespace';

interface Example {
  columns: Record<string, SqlType>;
  /** Makes it a table of upserts. */
  key?: string;
}

const TABLES = new Map<string, Example>([
  ['orders', { columns: { order_id: STRING, customer_id: INT, product_id: STRING, price: DOUBLE } }],
  ['clicks', { columns: { click_id: STRING, user_id: INT, url: STRING, user_agent: STRING, view_time: INT } }],
  [
    'customers',
    {
      columns: { customer_id: INT, name: STRING, address: STRING, postcode: STRING, city: STRING, email: STRING },
      key: 'customer_id',
    },
  ],
  [
    'products',
    {
      columns: { product_id: STRING, name: STRING, brand: STRING, vendor: STRING, department: STRING },
      key: 'product_id',
    },
  ],
]);

export const EXAMPLE_TABLES = [...TABLES.keys()].map((name) => [...EXAMPLES, name].join('.'));

/** An example table has no text, so its parts point at the place that first names it. */
export function exampleDefinition([catalog, database, table]: Path, span: Span): TableDefinition | undefined {
  const example = catalog === EXAMPLES[0] && database === EXAMPLES[1] ? TABLES.get(table) : undefined;
  if (!example) return undefined;
  return {
    columns: Object.entries(example.columns).map(([name, type]) => ({
      kind: 'physical',
      name: { name, span },
      type: { type: notNull(type), span },
      span,
    })),
    ...(example.key && { primaryKey: { columns: [{ name: example.key, span }], span } }),
    options: new Map(),
  };
}
