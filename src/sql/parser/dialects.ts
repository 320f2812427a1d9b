/** Names the dialect of a statement that Flink's parser refuses, with what Flink has in its place. */
import { type FaultError, scriptFault } from '../../values/fault';
import type { Token } from '../lexer';

const HIVE = "Hive's dialect, which Flink's default dialect refuses too";
const DATABASE = "a database's own dialect, not Flink's";

const HIVE_OPTIONS = "Write WITH ('connector' = 'filesystem', 'path' = '…', 'format' = '…') in its place.";

/** Words in a row, where `_` is any one token and `?` a word; the dialect that they show; and the mend. */
const MARKS: [words: string, dialect: string, mend: string][] = [
  ['CREATE EXTERNAL TABLE', HIVE, 'Write CREATE TABLE, with a WITH clause that names the connector.'],
  [
    'PARTITIONED BY ( _ ?',
    HIVE,
    "Declare the partition columns with the others, and only name them in PARTITIONED BY. In place of STORED AS and TBLPROPERTIES, write WITH ('connector' = 'filesystem', …).",
  ],
  ['STORED AS', HIVE, HIVE_OPTIONS],
  ['ROW FORMAT DELIMITED', HIVE, HIVE_OPTIONS],
  ['ROW FORMAT SERDE', HIVE, HIVE_OPTIONS],
  ['TBLPROPERTIES (', HIVE, 'Write WITH in place of TBLPROPERTIES.'],
  ['CLUSTERED BY', HIVE, 'Write DISTRIBUTED BY (…) INTO n BUCKETS.'],
  ['LATERAL VIEW', HIVE, 'Write CROSS JOIN UNNEST(…) AS t (…).'],
  ['INSERT INTO TABLE', HIVE, 'Write INSERT INTO without the word TABLE.'],
  ['DISTRIBUTE BY', HIVE, 'Remove this clause.'],
  ['CLUSTER BY', HIVE, 'Remove this clause.'],
  ['SORT BY', HIVE, 'Write ORDER BY, on the time attribute.'],
  ['AUTO_INCREMENT', DATABASE, 'Run it on the database, and declare the table here with its connector.'],
  [') ENGINE =', DATABASE, 'Run it on the database, and declare the table here with its connector.'],
  [
    'WATERMARK _ FOR',
    "Blink's dialect, not Flink's",
    "Write WATERMARK FOR ts AS ts - INTERVAL '5' SECOND, with no name before FOR.",
  ],
];

function matches(word: string, token: Token | undefined): boolean {
  return word === '_' || (word === '?' ? token?.kind === 'word' : token?.key === word);
}

/** `tokens` are those of one statement that does not parse. */
export function otherDialect(tokens: Token[]): FaultError | undefined {
  const marks = MARKS.map(([words, dialect, mend]) => ({ words: words.split(' '), dialect, mend }));
  for (const [at, { start }] of tokens.entries()) {
    const mark = marks.find(({ words }) => words.every((word, ahead) => matches(word, tokens[at + ahead])));
    if (!mark) continue;
    const { end } = tokens[Math.min(at + mark.words.length, tokens.length) - 1];
    return scriptFault('invalid', `This is ${mark.dialect}. ${mark.mend}`, { start, end });
  }
  return undefined;
}
