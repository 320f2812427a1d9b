import { definitionOf } from '../plan/kinds/definitions';
import type { ScanNode, ValuesNode } from '../plan/nodes';
import type { Vertex } from '../runtime/vertex';
import type { OperatorSnapshot } from '../trace/run';
import type { OperatorInfo } from '../trace/trace';

/** A vertex that the clock drives. */
export interface Source extends Vertex {
  /** When its next record, or its end, is due; Infinity if neither is. */
  readonly nextDue: number;
  /** Of two that are due together, the lower goes first. */
  readonly nextRank: number;
  /** When its watermark generator next has something to do, or Infinity. */
  readonly nextTick: number;
  /** Takes one whole step, and may go on up to `lastStep` with records that are due before its tick and `before`. */
  proceed(before: number, lastStep: number): void;
}

export function describeSource(node: ScanNode | ValuesNode, label: string, series: number): OperatorInfo {
  const { kind, span } = node;
  return {
    kind,
    wording: definitionOf(node).wording,
    label,
    inputs: [],
    exchanges: [],
    span,
    watermark: series,
    outputWatermark: series,
    keyLabels: [],
    keyCount: 0,
    keyNames: [],
  };
}

export function snapshotSource(watermark: number, rowsIn: number, rowsOut: number): OperatorSnapshot {
  return { watermark, rowsIn, rowsOut, dropped: 0, state: [], stateCount: 0, timers: [], timerCount: 0 };
}
