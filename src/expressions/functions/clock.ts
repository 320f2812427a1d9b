import { DAY, SECOND, floorMod } from '../../values/calendar';
import { DATE, timeType, timestampLtzType, timestampType, type SqlType } from '../../values/types';
import { toLocal } from '../../values/zone';
import { firstType, neverNull, orNull, type FunctionDefinition } from '../definition';

function reading(name: string, type: SqlType, read: (now: number, zone: string) => number): FunctionDefinition {
  return {
    name,
    takes: [''],
    written: /^(NOW|PROCTIME|CURRENT_ROW_TIMESTAMP)$/.test(name) ? undefined : name,
    returns: neverNull(type),
    volatile: true,
    compile:
      (_, { surroundings, zone }) =>
      () =>
        read(surroundings.now(), zone),
  };
}

function timeOfDay(now: number, zone: string): number {
  return Math.floor(floorMod(toLocal(now, zone), DAY) / SECOND) * SECOND;
}

/** Flink's last watermark, the largest long, which no number holds exactly; this is as late as a date can be. */
const END_OF_TIME = 8.64e15;

export const CLOCK: FunctionDefinition[] = [
  ...['CURRENT_TIMESTAMP', 'NOW', 'CURRENT_ROW_TIMESTAMP', 'PROCTIME'].map((name) =>
    reading(name, timestampLtzType(3), (now) => now),
  ),
  reading('LOCALTIMESTAMP', timestampType(3), toLocal),
  reading('CURRENT_DATE', DATE, (now, zone) => Math.floor(toLocal(now, zone) / DAY)),
  reading('CURRENT_TIME', timeType(0), timeOfDay),
  reading('LOCALTIME', timeType(0), timeOfDay),
  {
    name: 'CURRENT_WATERMARK',
    takes: ['timestamp'],
    returns: orNull(firstType),
    volatile: true,
    compile:
      (_, { surroundings }) =>
      () => {
        const watermark = surroundings.watermark();
        return watermark === -Infinity ? null : Math.min(watermark, END_OF_TIME);
      },
  },
];
