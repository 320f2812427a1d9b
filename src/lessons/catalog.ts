import type { Scenario } from '../scenario/scenario';
import { carSort } from './car-sort';
import { lag } from './lag';
import { lateData } from './late-data';
import { sort } from './sort';
import { topN } from './top-n';

/** In teaching order. The first is what a new visitor sees. */
export const LESSONS: Scenario[] = [sort, lag, topN, lateData, carSort];
