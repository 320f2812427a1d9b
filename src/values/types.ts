export type SqlType = { nullable: boolean } & (
  | { kind: 'NULL' | 'BOOLEAN' | 'TINYINT' | 'SMALLINT' | 'INT' | 'BIGINT' | 'FLOAT' | 'DOUBLE' | 'DATE' }
  | { kind: 'DECIMAL'; precision: number; scale: number }
  | { kind: 'CHAR' | 'VARCHAR' | 'BINARY' | 'VARBINARY'; length: number }
  | { kind: 'TIME' | 'TIMESTAMP' | 'TIMESTAMP_LTZ'; precision: number }
  | { kind: 'INTERVAL_DAY_TIME' | 'INTERVAL_YEAR_MONTH' }
  | { kind: 'ARRAY' | 'MULTISET'; element: SqlType }
  | { kind: 'MAP'; key: SqlType; value: SqlType }
  | { kind: 'ROW'; fields: Field[] }
);

export interface Field {
  name: string;
  type: SqlType;
}

/** The length of STRING and BYTES. */
export const MAX_LENGTH = 2 ** 31 - 1;
