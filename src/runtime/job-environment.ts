import type { Surroundings } from '../expressions/expr';
import type { Settings } from '../plan/program';
import { seededRandom } from './random';
import type { Recorder } from './recording/recorder';
import type { WorkBudget } from './work-budget';

/** What all of a scenario's jobs start from. */
export interface RunConfig {
  seed: number;
  startTime: number;
  /** Every tick falls this share of an interval sooner, as it might in real Flink. */
  tickLead: number;
  /** The subtasks of each keyed operator; 1 unless given. */
  parallelism?: number;
}

/** What the parts of one running job share. */
export interface JobEnvironment extends RunConfig {
  /** Tells this job's random numbers from another's. */
  name: string;
  settings: Settings;
  recorder: Recorder;
  work: WorkBudget;
  /** Virtual milliseconds since the job began. */
  clock: number;
  /** The clock at which anything is next due but the timers of operators that emit watermarks, or Infinity. */
  nextActivity(): number;
}

/** For expressions that run where there is no watermark. `place` names their stream of random numbers. */
export function surroundingsAt(config: RunConfig, zone: string, place: string, clock: () => number): Surroundings {
  return {
    zone,
    now: () => config.startTime + clock(),
    watermark: () => -Infinity,
    random: seededRandom(config.seed, place),
  };
}

/** For the expressions of one part of a running job. */
export function surroundingsIn(job: JobEnvironment, part: string): Surroundings {
  return {
    ...surroundingsAt(job, job.settings.zone, `${job.name}/${part}`, () => job.clock),
    chargeWork: (operations) => job.work.spend(operations),
  };
}
