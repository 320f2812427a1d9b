import type { Span } from '../values/fault';
import { entryFor, type Feed, type SamplePreset, type Scenario } from './scenario';

/** A source that has no rows of its own, and the sample rows that it got. */
export interface SampledTable {
  /** The name that its feed goes by. */
  table: string;
  span: Span;
  preset: SamplePreset;
  /** Those that would have their effect on this table. */
  presets: SamplePreset[];
  /** The scenario's preset acts on this table. The tables that it meets stay in order unless they have their own. */
  leads: boolean;
  rows: number;
  /** The watermark delay that the rows were made for. */
  delay?: number;
  /** How the rows arrive, where the scenario's own feed does not say. */
  feed?: Feed;
  /** One sentence. */
  summary: string;
}

export const PRESET_LABELS: Record<SamplePreset, string> = {
  typical: 'Some out of order, one late',
  'in-order': 'In order',
  'out-of-order': 'Out of order',
  'late-straggler': 'A late straggler',
  'quiet-partition': 'A quiet partition',
  'future-clock': 'A clock in the future',
  burst: 'A burst',
  empty: 'Leave it empty',
};

/** For one table, or else for all. The rows are made anew, for the watermark delays as they are now. */
export function withPreset(scenario: Scenario, preset: SamplePreset, table?: string): Scenario {
  if (table === undefined) return { ...scenario, samples: { preset } };
  return {
    ...scenario,
    samples: { ...scenario.samples, tables: { ...scenario.samples?.tables, [table]: { preset } } },
  };
}

/** Rows that were made anew for each delay would always have one late, so a change of delay must keep the old ones. */
export function withDelaysKept(scenario: Scenario, sampled: Pick<SampledTable, 'table' | 'delay'>[]): Scenario {
  return sampled.reduce((kept, { table, delay }) => {
    const own = entryFor(kept.samples?.tables, table);
    if (delay === undefined || own?.delay !== undefined) return kept;
    return { ...kept, samples: { ...kept.samples, tables: { ...kept.samples?.tables, [table]: { ...own, delay } } } };
  }, scenario);
}
