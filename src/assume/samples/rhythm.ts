/** The time scale on which a query has something to show. */
import type { WindowShape } from '../../plan/nodes';
import { floorMod, MINUTE, SECOND } from '../../values/calendar';
import type { Needs } from './needs';
import { rowsOfMatch } from './patterns';

export interface Rhythm {
  /** About one window. The rows span a few units. */
  unit: number;
  beatsPerUnit: number;
  beats: number;
  /** From one beat to the next. Before sessions the beats crowd into the start of each unit, and leave a lull. */
  step: number;
  keys: number;
  /** The finest time that every source can hold. */
  grain: number;
  /** The windows and ranges too long to close within the beats. */
  longer: number[];
}

const UNITS = 4;
/** A length more than this many times the shortest would leave the shortest with one row a window. */
const WIDEST_RATIO = 6;
/** With more overlap than this, closing a whole hopping or cumulating window gives too many results to read. */
const MOST_OVERLAP = 12;
const SESSION_UNIT = 3;
const MOST_BEATS = 240;

export function floorTo(time: number, grain: number, offset = 0): number {
  return time - floorMod(time - offset, grain);
}

/** How often the window fires. */
export function sliceOf(shape: WindowShape): number {
  if (shape.kind === 'session') return SESSION_UNIT * shape.gap;
  return shape.kind === 'tumble' ? shape.size : shape.kind === 'hop' ? shape.slide : shape.step;
}

function unitOf(shape: WindowShape): number {
  const slice = sliceOf(shape);
  if (shape.kind === 'session' || shape.size > MOST_OVERLAP * slice) return slice;
  return slice * Math.ceil(shape.size / slice / 2);
}

/** When the last window that holds this time closes. */
export function lastEndOf(shape: WindowShape, time: number): number {
  if (shape.kind === 'session') return time + SESSION_UNIT * shape.gap;
  return floorTo(time, shape.kind === 'hop' ? shape.slide : shape.size, shape.offset) + shape.size;
}

export function rhythmOf(needs: Needs, delay: number, grain: number): Rhythm {
  const { patterns, windows } = needs;
  const keys = patterns.length > 0 ? 2 : Math.min(Math.max(3, needs.rivals), 6);
  const beatsPerUnit = Math.max(3, keys) + 3;
  const matchRows = patterns.map(({ spec }) => (rowsOfMatch(spec).length + 1) * keys);
  const units = Math.min(2 * UNITS, Math.max(UNITS, Math.ceil(needs.filters.length / 2)));
  const beats = Math.min(MOST_BEATS, Math.max(units * beatsPerUnit, 2 * matchRows.reduce((a, b) => a + b, 0)));

  const lengths = [...windows.map(({ shape }) => unitOf(shape)), ...needs.ranges].filter((length) => length > 0);
  const near = lengths.filter((length) => length <= WIDEST_RATIO * Math.min(...lengths));
  // With no window to go by, the delay sets the scale, so that it can be seen.
  const free = beatsPerUnit * Math.max(SECOND, grain, floorTo(delay / 2, SECOND), 0.7 * needs.gap);
  const withins = patterns.map(({ spec }, at) => ((spec.within ?? Infinity) * beatsPerUnit) / (matchRows[at] + 1));
  const unit = Math.max(1, Math.floor(Math.min(near.length > 0 ? Math.max(...near) : free, ...withins)));
  const hasLulls = windows.some(({ shape }) => shape.kind === 'session' && unitOf(shape) === unit);
  const step = unit / beatsPerUnit / (hasLulls ? SESSION_UNIT : 1);
  return { unit, beatsPerUnit, beats, step, keys, grain, longer: lengths.filter((length) => length > unit) };
}

/** A time that reads well beside its neighbours, `apart` from it. */
export function rounded(time: number, apart: number, grain: number): number {
  const round = [MINUTE, SECOND, 100, 10].find((each) => apart >= 2 * each) ?? 1;
  return floorTo(Math.floor(time), Math.max(round, grain));
}

/** The start of the window that holds this time, or else a round time. */
export function windowStartAt(time: number, { windows }: Needs, { unit }: Rhythm): number {
  const shape = windows.find((window) => unitOf(window.shape) === unit)?.shape;
  if (!shape || shape.kind === 'session') return floorTo(time, MINUTE);
  return floorTo(time, shape.kind === 'hop' ? shape.slide : shape.size, shape.offset);
}

/** The first such start that is not before this time. */
export function windowStartFrom(time: number, needs: Needs, rhythm: Rhythm): number {
  const before = windowStartAt(time, needs, rhythm);
  return before + Math.ceil((time - before) / rhythm.unit) * rhythm.unit;
}

/** How long the beats take, closers aside. */
export function spanOf({ unit, beats, beatsPerUnit }: Rhythm): number {
  return (unit * beats) / beatsPerUnit;
}
