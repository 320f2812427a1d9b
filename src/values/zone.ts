import { DAY, HOUR, MINUTE, SECOND } from './calendar';
import { UnplacedError } from './fault';

/** The milliseconds to add to an instant to get the time on the zone's clocks. */
type Offsets = (instant: number) => number;

const FIXED_ZONE = /^(?:GMT|UTC|UT)?([+-])(\d\d?)(?::?(\d\d))?(?::?(\d\d))?$/;
const LAST_DATE = 8.64e15;
const MOST_CACHED = 50_000;

const known = new Map<string, Offsets | undefined>();

/** A region such as `Europe/Berlin`, `UTC`, or an offset such as `GMT+08:00`. */
export function isZone(zone: string): boolean {
  return offsetsOf(zone) !== undefined;
}

export function zoneOffset(instant: number, zone: string): number {
  if (zone === 'UTC') return 0;
  const offsets = offsetsOf(zone);
  if (!offsets) throw new UnplacedError(`'${zone}' is not a time zone. Write one like 'Europe/Berlin' or 'GMT+08:00'.`);
  return offsets(instant);
}

/** What the zone's clocks show at an instant, as milliseconds since their 1970-01-01 00:00. */
export function toLocal(instant: number, zone: string): number {
  return instant + zoneOffset(instant, zone);
}

/** As in Java: a skipped time moves later by the length of the gap, and a repeated one means its first occurrence. */
export function toInstant(local: number, zone: string): number {
  if (zone === 'UTC') return local;
  return instantsOf(local, zone)[0] ?? local - zoneOffset(local - DAY, zone);
}

/** When the zone's clocks show this time, in order: never in a gap, twice in an overlap. */
export function instantsOf(local: number, zone: string): number[] {
  const [before, after] = [zoneOffset(local - DAY, zone), zoneOffset(local + DAY, zone)];
  if (before === after) return [local - before];
  return [local - before, local - after].filter((instant) => toLocal(instant, zone) === local);
}

function offsetsOf(zone: string): Offsets | undefined {
  const found = known.get(zone);
  if (found || known.has(zone)) return found;
  if (known.size > MOST_CACHED) known.clear();
  const offsets = fixedOffsets(zone) ?? regionOffsets(zone);
  known.set(zone, offsets);
  return offsets;
}

function fixedOffsets(zone: string): Offsets | undefined {
  if (['UTC', 'GMT', 'UT', 'Z'].includes(zone)) return () => 0;
  const offset = parseOffset(zone);
  return offset === undefined ? undefined : () => offset;
}

/** Reads `+08:00`, `GMT-8` and their kin. */
export function parseOffset(text: string): number | undefined {
  const match = FIXED_ZONE.exec(text);
  if (!match) return undefined;
  const [, sign, hours, minutes = '0', seconds = '0'] = match;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * SECOND;
  if (size > 18 * HOUR || Number(minutes) > 59) return undefined;
  return sign === '-' ? 0 - size : size;
}

function regionOffsets(zone: string): Offsets | undefined {
  if (!/^[A-Z]/.test(zone)) return undefined;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
  return cachedByDay((instant) => {
    const text = format.format(Math.max(-LAST_DATE, Math.min(LAST_DATE, instant)));
    return parseOffset(text.slice(text.indexOf('GMT')).replace('\u2212', '-')) ?? 0;
  });
}

/** Intl is slow, so each day is asked about once. No zone changes twice in a day. */
function cachedByDay(ask: Offsets): Offsets {
  const days = new Map<number, { before: number; change: number; after: number }>();
  return (instant) => {
    if (!Number.isFinite(instant)) return 0;
    const start = Math.floor(Math.max(-LAST_DATE, Math.min(LAST_DATE, instant)) / DAY) * DAY;
    let day = days.get(start);
    if (!day) {
      const [before, after] = [ask(start), ask(start + DAY)];
      let [low, change] = [start, start + DAY];
      while (before !== after && change - low > 1) {
        const middle = low + Math.floor((change - low) / 2);
        if (ask(middle) === before) low = middle;
        else change = middle;
      }
      if (days.size > MOST_CACHED) days.clear();
      days.set(start, (day = { before, change, after }));
    }
    return instant < day.change ? day.before : day.after;
  };
}
