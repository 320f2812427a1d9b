import { BOUNDED_MODE, EMIT_STRATEGY, IDLE_TIMEOUT, isGenerated } from '../plan/catalog/connectors';
import type { Declaration } from '../plan/catalog/entries';
import { NUMBER_OF_ROWS } from '../plan/catalog/generator-options';
import { IDLE_TIMEOUT_KEYS, WATERMARK_INTERVAL } from '../plan/catalog/settings';
import type { Analysis } from '../plan/plan-script';
import type { Table } from '../plan/table';
import { entryFor, type Scenario } from '../scenario/scenario';
import { optionSpan } from '../sql/edits/options';
import type { Span } from '../values/fault';
import { analysisOf, watermarkedTables } from './controlled-tables';
import type { Controls, TableControls } from './controls';
import { watermarkClauses } from './delay-edits';
import { optionSites, settingSites } from './option-edits';

export function bucketSpans({ versions }: Declaration): Span[] {
  return [...new Set(versions.flatMap(({ distribution }) => distribution?.buckets?.span ?? []))];
}

function tableControls(
  scenario: Scenario,
  analysis: Analysis,
  declaration: Declaration,
  table: Table,
): TableControls[] {
  const { watermark, read } = table;
  if (!watermark) return [];
  const topic = analysis.program.topics[table.topic];
  const spansOf = (key: string): Span[] => optionSites(declaration, key).map(optionSpan);
  const spans = {
    delay: watermarkClauses(declaration).map(({ expression }) => expression.span),
    emit: spansOf(EMIT_STRATEGY),
    bounded: spansOf(isGenerated(table.connector) ? NUMBER_OF_ROWS : BOUNDED_MODE),
    idleTimeout: [...spansOf(IDLE_TIMEOUT), ...settingSites(analysis, IDLE_TIMEOUT_KEYS).map(optionSpan)],
    partitions: bucketSpans(declaration),
  };
  return [
    {
      name: declaration.table.name,
      feed: topic.name,
      timeColumn: table.columns[watermark.column].name,
      delay: watermark.delay,
      delayAdjustable: table.connector !== 'example',
      emit: read.emit,
      pushedDown: read.pushedDown,
      bounded: read.bounded,
      idleTimeout: read.idleTimeout,
      partitions: entryFor(scenario.feeds, topic.name)?.partitions ?? topic.partitions,
      spans,
    },
  ];
}

/**
 * A table's options can differ from job to job. They are given as the job with that index reads them, else as the
 * last job that reads the table does. Throws a FaultError when the script has a mistake.
 */
export function readControls(scenario: Scenario, job?: number): Controls {
  const analysis = analysisOf(scenario);
  const { reads, program } = analysis;
  const chosen = job === undefined ? undefined : reads.at(job);
  const tables = watermarkedTables(scenario.script, analysis).flatMap((declaration) => {
    const atEnd = program.tables.find(({ span }) => span === declaration.table.span) ?? declaration.table;
    const table =
      chosen?.get(declaration) ?? reads.findLast((read) => read.has(declaration))?.get(declaration) ?? atEnd;
    return tableControls(scenario, analysis, declaration, table);
  });
  const { settings } = program.jobs.at(job ?? -1) ?? program;
  return {
    interval: settings.watermarkInterval,
    intervalSpan: settingSites(analysis, [WATERMARK_INTERVAL]).map(optionSpan).at(-1),
    tables,
  };
}
