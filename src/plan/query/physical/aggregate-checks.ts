import { canMerge, canRetract } from '../../../expressions/aggregates/registry';
import type { AggregateCall } from '../../../expressions/expr';
import { scriptFault } from '../../../values/fault';
import type { WindowShape } from '../../nodes';
import type { GroupWindow } from '../logical/relation';
import type { TimeKind } from './time-attributes';

/** `because` ends the sentence. */
export function requireRetractable(calls: AggregateCall[], because: string): void {
  const call = calls.find((each) => !canRetract(each));
  if (call)
    throw scriptFault('invalid', `${call.name} cannot take a row out again, which it must ${because}.`, call.span);
}

export function refuseDistinctSums(calls: AggregateCall[]): void {
  const call = calls.find(({ name, distinct }) => distinct && (name === 'SUM' || name === 'LISTAGG'));
  if (!call) return;
  const message = `Flink 2.2.1 fails to compile ${call.name}(DISTINCT …) over the table function HOP. The older GROUP BY HOP(…) can.`;
  throw scriptFault('invalid', message, call.span);
}

export function checkHelpers({ helpers }: GroupWindow, kind: TimeKind): void {
  for (const { name, span } of helpers) {
    if (kind === 'proctime' && name.endsWith('ROWTIME')) {
      throw scriptFault('invalid', `This window is on processing time, so it has no ${name}.`, span);
    }
    if (kind === 'rowtime' && name.endsWith('PROCTIME')) {
      throw scriptFault(
        'unsupported',
        `Tidemark lacks ${name} of an event-time window, which is always NULL in Flink.`,
        span,
      );
    }
  }
}

export function requireMergeable(calls: AggregateCall[], shape: WindowShape): void {
  const call = calls.find((each) => !canMerge(each));
  if (!call || shape.kind === 'tumble') return;
  const message = `${call.name} cannot combine two partial results, which it must in a ${shape.kind.toUpperCase()} window.`;
  throw scriptFault('invalid', message, call.span);
}
