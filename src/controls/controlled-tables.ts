import { analyseScenario, type AssumedAnalysis } from '../assume/analyse-scenario';
import type { Declaration } from '../plan/catalog/entries';
import { definitionOf } from '../plan/kinds/definitions';
import type { Analysis } from '../plan/plan-script';
import type { Job } from '../plan/program';
import { type Scenario, SCENARIO_VERSION } from '../scenario/scenario';
import { didYouMean, nearName } from '../sql/near-name';
import { FaultError } from '../values/fault';

/** The fields of a scenario that its plan depends on. */
const PLANNED = ['script', 'assume', 'variables', 'assumed', 'standIns', 'process'] as const;

let latest: { key: string; analysis: AssumedAnalysis } | undefined;

/** A drag reads and edits one script again and again, so the last analysis is kept. A bare script assumes nothing. */
export function analysisOf(given: Scenario | string): AssumedAnalysis {
  const scenario: Scenario = typeof given === 'string' ? { version: SCENARIO_VERSION, script: given } : given;
  // A file's first records can make its table a changelog.
  const files = Object.entries(scenario.data ?? {}).map(([table, { text }]) => [table, text.slice(0, 1000)]);
  const key = JSON.stringify([PLANNED.map((field) => scenario[field]), files]);
  if (latest?.key !== key) latest = { key, analysis: analyseScenario(scenario) };
  return latest.analysis;
}

export function usesWatermarks(script: string, job: Job): boolean {
  const nodes = new Set(job.sinks.map(({ input }) => input));
  for (const node of nodes) {
    // An updating deduplication waits for nothing, but orders by a time attribute.
    if (definitionOf(node).time(node) || 'timeColumn' in node) return true;
    for (const input of node.inputs) nodes.add(input);
  }
  return /CURRENT_WATERMARK/i.test(script.slice(job.span.start, job.span.end));
}

/**
 * The tables that the controls act on. Every Confluent Cloud table has a default watermark, so such a table counts
 * only if a job relies on that, or if nothing declares one.
 */
export function watermarkedTables(script: string, { declarations, reads, program }: Analysis): Declaration[] {
  const declared = declarations.filter(({ versions }) => versions.some(({ watermark }) => watermark));
  const readBy = reads.filter((_, job) => declared.length === 0 || usesWatermarks(script, program.jobs[job]));
  const defaulted = declarations.filter(
    (one) => !declared.includes(one) && readBy.some((read) => read.get(one)?.watermark),
  );
  return [...declared, ...defaulted];
}

export function controlFault(message: string, table: string): FaultError {
  return new FaultError({ kind: 'invalid', message, place: { in: 'scenario', path: `feeds.${table}` } });
}

/** There are several when the script drops the table and creates it again, or when two tables share a topic. */
export function tablesNamed({ declarations, program }: Analysis, name: string): Declaration[] {
  const found = declarations.filter(({ table }) => table.name === name || program.topics[table.topic].name === name);
  const exact = found.filter(({ table }) => table.name === name);
  if (found.length > 0) return exact.length > 0 ? exact : found;
  const near = nearName(
    name,
    declarations.map(({ table }) => table.name),
  );
  throw controlFault(`The script has no table ${name}.${didYouMean(near)}`, name);
}
