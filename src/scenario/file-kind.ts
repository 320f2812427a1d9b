import { withoutFence } from './fence';
import { SCENARIO_VERSION, type Scenario } from './scenario';

export type FileKind = 'script' | 'scenario' | 'data';

export const DATA_EXTENSION = /\.(?:csv|tsv|json|jsonl|ndjson|xlsx|parquet|avro)(?:\.gz|\.zip)?$/i;
const SQL_START = /^(?:--|\/\*|(?:CREATE|INSERT|SELECT|WITH|SET|USE|DROP|ALTER|EXECUTE|BEGIN)(?: +[^\s,;]|\s*[\r\n]))/i;
const SCRIPT_EXTENSION = /\.(?:f?sql|hql|java|scala|kt|py)$/i;
/** A data file can hold SQL too, as a query log does, but it has no fence, call or import, nor SQL that starts a line. */
const SQL_WITHIN = [
  /^[ \t>]*(?:`{3}|~{3})[ \t]*(?:flink|flink-?sql|sql)[ \t\r]*$/im,
  /^[ \t>+]*(?:Flink SQL> *)?(?:CREATE +(?:TEMPORARY +)?(?:TABLE|VIEW)|INSERT +INTO) /im,
  /\.(?:executeSql|execute_sql|sqlQuery|sql_query|sqlUpdate|sql_update|addInsertSql|add_insert_sql)\(/,
  /^(?:package|import) [\w.]+;?\r?$/m,
];

/** What a dropped or pasted text is. A scenario is told from JSON data by its `version` and `script`. */
export function fileKind(name: string, text: string): FileKind {
  const head = withoutFence(text.slice(0, 2 ** 16)).trimStart();
  if (head.startsWith('{')) {
    const isOneObject = !/\}\s*[\r\n]\s*\{/.test(head);
    const isMarked = /"version"\s*:/.test(head + text.slice(-200)) && /"script"\s*:/.test(text);
    return (isOneObject && isMarked) || /\.tidemark\.json$/i.test(name) ? 'scenario' : 'data';
  }
  if (DATA_EXTENSION.test(name)) return 'data';
  const isScript = SCRIPT_EXTENSION.test(name) || SQL_START.test(head) || SQL_WITHIN.some((sign) => sign.test(head));
  return isScript ? 'script' : 'data';
}

export function scriptScenario(text: string): Scenario {
  return { version: SCENARIO_VERSION, script: withoutFence(text).replace(/\r\n?/g, '\n') };
}
