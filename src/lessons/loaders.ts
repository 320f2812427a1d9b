import type { Scenario } from '../scenario/scenario';
import { tumble } from './tumble';

export const LOADERS: Record<string, () => Promise<Scenario>> = {
  tumble: async () => tumble,
  'event-time': async () => (await import('./event-time')).eventTime,
  watermark: async () => (await import('./watermark')).watermark,
  behind: async () => (await import('./behind')).behind,
  'delay-cost': async () => (await import('./delay-cost')).delayCost,
  'never-fires': async () => (await import('./never-fires')).neverFires,
  sort: async () => (await import('./sort')).sort,
  lag: async () => (await import('./lag')).lag,
  'top-n': async () => (await import('./top-n')).topN,
  'idle-partition': async () => (await import('./idle-partition')).idlePartition,
  future: async () => (await import('./future')).future,
  hop: async () => (await import('./hop')).hop,
  cumulate: async () => (await import('./cumulate')).cumulate,
  session: async () => (await import('./session')).session,
  'time-zones': async () => (await import('./time-zones')).timeZones,
  panes: async () => (await import('./panes')).panes,
  'late-data': async () => (await import('./late-data')).lateData,
  dedup: async () => (await import('./dedup')).dedup,
  'interval-join': async () => (await import('./interval-join')).intervalJoin,
  'temporal-join': async () => (await import('./temporal-join')).temporalJoin,
  'car-sort': async () => (await import('./car-sort')).carSort,
  'car-exercise': async () => (await import('./car-exercise')).carExercise,
};

/** In teaching order. */
export const LESSON_IDS = Object.keys(LOADERS);
