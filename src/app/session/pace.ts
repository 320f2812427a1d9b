/** A lesson-sized run is narrated, one step at a time. */
const SLOWEST_STEP = 900;
/** A longer one takes about this long in all. */
const LONGEST_PLAY = 45_000;
/** Below this, a step is too short to animate or to read about. */
export const QUICK_STEP = 120;

export const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 16];

/** Milliseconds a step. */
export function stepInterval(steps: number, speed: number): number {
  return Math.min(SLOWEST_STEP, LONGEST_PLAY / Math.max(1, steps)) / speed;
}
