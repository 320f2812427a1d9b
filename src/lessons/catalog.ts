import type { Scenario } from '../scenario/scenario';
import { behind } from './behind';
import { carExercise } from './car-exercise';
import { carSort } from './car-sort';
import { cumulate } from './cumulate';
import { dedup } from './dedup';
import { delayCost } from './delay-cost';
import { eventTime } from './event-time';
import { future } from './future';
import { hop } from './hop';
import { idlePartition } from './idle-partition';
import { intervalJoin } from './interval-join';
import { lag } from './lag';
import { lateData } from './late-data';
import { neverFires } from './never-fires';
import { panes } from './panes';
import { session } from './session';
import { sort } from './sort';
import { temporalJoin } from './temporal-join';
import { timeZones } from './time-zones';
import { topN } from './top-n';
import { tumble } from './tumble';
import { watermark } from './watermark';

export const CHAPTERS: { title: string; lessons: Scenario[] }[] = [
  { title: 'Time and the watermark', lessons: [tumble, eventTime, watermark, behind, delayCost] },
  { title: 'When the watermark misleads', lessons: [neverFires, sort, lag, topN, idlePartition, future] },
  { title: 'More kinds of window', lessons: [hop, cumulate, session, timeZones] },
  { title: 'Corrections and joins', lessons: [panes, lateData, dedup, intervalJoin, temporalJoin] },
  { title: 'Under the hood', lessons: [carSort, carExercise] },
];

/** In teaching order. */
export const LESSONS: Scenario[] = CHAPTERS.flatMap(({ lessons }) => lessons);

export const FIRST_LESSON = LESSONS[0];

export function builtInLesson(id: string): Scenario | undefined {
  return LESSONS.find(({ lesson }) => lesson?.id === id);
}
