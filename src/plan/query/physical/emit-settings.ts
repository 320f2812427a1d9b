import { parseDuration } from '../../../values/duration';
import { scriptFault, type Span } from '../../../values/fault';
import type { GroupWindowNode, WindowShape } from '../../nodes';
import type { Settings } from '../../program';
import type { TimeKind } from './time-attributes';

type Firing = 'early-fire' | 'late-fire';

const PREFIX = 'table.exec.emit.';

function isOn(settings: Settings, firing: Firing): boolean {
  return settings.all.get(`${PREFIX}${firing}.enabled`)?.toLowerCase() === 'true';
}

function durationOf(settings: Settings, name: string, span: Span): number | undefined {
  const text = settings.all.get(PREFIX + name);
  if (text === undefined) return undefined;
  const duration = parseDuration(text);
  if (duration !== undefined) return duration;
  throw scriptFault('invalid', `'${PREFIX}${name}' is set to '${text}', which is not a duration such as '5 s'.`, span);
}

function delayOf(settings: Settings, firing: Firing, span: Span): number | undefined {
  if (!isOn(settings, firing)) return undefined;
  const delay = durationOf(settings, `${firing}.delay`, span);
  if (delay !== undefined) return delay;
  throw scriptFault('invalid', `This window needs '${PREFIX}${firing}.delay' too; '0 s' fires at every record.`, span);
}

/** When a legacy group window fires besides on time. */
export function emitSettings(
  settings: Settings,
  shape: WindowShape,
  time: TimeKind,
  span: Span,
): Pick<GroupWindowNode, 'earlyFireDelay' | 'lateFireDelay' | 'allowedLateness'> {
  if (shape.kind === 'session' && (isOn(settings, 'early-fire') || isOn(settings, 'late-fire'))) {
    throw scriptFault(
      'invalid',
      `A SESSION window cannot fire early or late. Turn the '${PREFIX}…' settings off.`,
      span,
    );
  }
  const earlyFireDelay = delayOf(settings, 'early-fire', span);
  const lateFireDelay = delayOf(settings, 'late-fire', span);
  if (lateFireDelay === undefined) return { earlyFireDelay, allowedLateness: 0 };
  const allowedLateness = durationOf(settings, 'allow-lateness', span) ?? settings.stateTtl;
  if (time === 'rowtime' && allowedLateness === 0) {
    throw scriptFault('invalid', `Late firing needs '${PREFIX}allow-lateness', or a state TTL, above 0.`, span);
  }
  if (lateFireDelay > allowedLateness) {
    throw scriptFault(
      'invalid',
      'The late-fire delay is longer than the allowed lateness, so it could never fire.',
      span,
    );
  }
  return time === 'rowtime'
    ? { earlyFireDelay, lateFireDelay, allowedLateness }
    : { earlyFireDelay, allowedLateness: 0 };
}

export function refuseEarlyAndLateFire(settings: Settings, span: Span): void {
  if (!isOn(settings, 'early-fire') && !isOn(settings, 'late-fire')) return;
  const message =
    'An aggregation over a window function cannot fire early or late. Only the older form can: GROUP BY TUMBLE(time, size).';
  throw scriptFault('invalid', message, span);
}
