import { parseScenario } from '../../../scenario/parse-scenario';
import type { Scenario } from '../../../scenario/scenario';
import { read, write } from './local-entries';
import type { ByStep, Session } from './session';

const PLACES = 'tidemark:lesson-places';
const MOST_PLACES = 100;

/** How a piece of saved work stands in its lesson. The work itself holds only the scenario that was last on screen. */
export interface Place extends Pick<Session, 'at' | 'attempts' | 'solved'> {
  /** A teacher's steps start from the lesson as it was handed out. */
  original?: Scenario;
}

function eachStep<From, To>(byStep: ByStep<From>, change: (each: From) => To): ByStep<To> {
  return Object.fromEntries(Object.entries(byStep).map(([step, each]) => [step, each && change(each)]));
}

export function savePlace(work: string, { at, original, builtIn, attempts, solved }: Session): void {
  const others = [...read(PLACES)].filter(([key]) => key !== `work/${work}`);
  // Attached files can be large, and the work has them and the lesson.
  const bare = (scenario: Scenario): Scenario => ({ ...scenario, data: undefined, lesson: undefined });
  const place: Place = {
    at,
    original: builtIn ? undefined : { ...original, data: undefined },
    attempts: eachStep(attempts, bare),
    solved: eachStep(solved, bare),
  };
  write(PLACES, [...others.slice(1 - MOST_PLACES), [`work/${work}`, place]]);
}

export function readPlace(work: string, { data, lesson }: Scenario): Place | undefined {
  const { at, original, attempts = {}, solved = {} } = (read(PLACES).get(`work/${work}`) ?? {}) as Partial<Place>;
  if (typeof at !== 'number') return undefined;
  try {
    const whole = (stored: unknown): Scenario => ({ lesson, ...parseScenario(stored), ...(data && { data }) });
    return {
      at,
      original: original && whole(original),
      attempts: eachStep(attempts, whole),
      solved: eachStep(solved, whole),
    };
  } catch {
    return undefined;
  }
}
