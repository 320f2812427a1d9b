import type { Scenario } from '../../scenario/scenario';
import type { Outcome } from '../outcome';

type FindingCode =
  | 'waiting-for-later-event'
  | 'stalled-partition'
  | 'stalled-join-input'
  | 'future-timestamp'
  | 'delay-too-small'
  | 'backlog-hides-drops'
  | 'equal-timestamps'
  | 'epoch-unit'
  | 'zone-offset'
  | 'timing-dependent'
  | 'null-watermark-filter'
  | 'tie'
  | 'unflushed-window';

export interface Finding {
  code: FindingCode;
  title: string;
  /** The evidence and the cause. It stands without the title. */
  message: string;
  /** The record to look at, in the output's job. */
  record?: number;
  fix?: Fix;
  /** The ids of the assumptions that can affect it. The message names them. */
  restsOn?: string[];
}

export interface Fix {
  label: string;
  /** What the run with the fix showed. */
  proof: string;
  /** The parts of the scenario that it changes. */
  patch: Pick<Scenario, 'script' | 'feeds' | 'runFor' | 'assumed' | 'samples'>;
}

/** A finding whose fix has not been tried yet, since that takes more runs. */
export interface Diagnosis extends Omit<Finding, 'fix'> {
  tryFix?: () => Promise<Fix | undefined>;
}

export function fixFrom(
  { scenario: { script, feeds, runFor, assumed, samples } }: Pick<Outcome, 'scenario'>,
  label: string,
  proof: string,
): Fix {
  return { label, proof, patch: { script, feeds, runFor, ...(assumed && { assumed }), ...(samples && { samples }) } };
}
