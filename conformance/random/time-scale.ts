import type { Dice } from './dice';

const MINUTE = 60_000;

export interface TimeColumn {
  declaration: string;
  literal(time: number): string;
  /** Unless it is the record's timestamp, which is never NULL. */
  nullLiteral?: string;
}

/** Where and how finely one scenario's event times lie. Windows and delays are whole numbers of its unit. */
export class TimeScale {
  readonly unit: number;
  readonly origin: number;
  /** Event time is a TIMESTAMP_LTZ. */
  readonly zoned: boolean;
  readonly zone: string | undefined;

  constructor(dice: Dice) {
    this.zoned = dice.chance(0.25);
    this.zone = dice.chance(this.zoned ? 0.7 : 0.1) ? dice.pick(['America/New_York', 'Asia/Kolkata']) : undefined;
    // The assigner's eager rule compares event time with the tick interval, so some units lie below that.
    this.unit = dice.pick(this.zone ? [1000, 20 * MINUTE, 30 * MINUTE] : [1000, 1000, 1000, 100, 10, MINUTE]);
    const clockChanges = [Date.UTC(2024, 2, 10, 7), Date.UTC(2024, 10, 3, 6)];
    const landmark = this.zone ? dice.pick(clockChanges) : dice.pick([0, Date.UTC(2024, 0, 1), Date.UTC(2024, 0, 1)]);
    this.origin = landmark - dice.pick([0, 4, 8]) * this.unit;
  }

  interval(units: number): string {
    const millis = Math.round(units * this.unit);
    if (millis % MINUTE === 0 && millis !== 0) return `INTERVAL '${millis / MINUTE}' MINUTE(3)`;
    return `INTERVAL '${millis / 1000}' SECOND`;
  }

  /** `ts`, as a field of the record or as its timestamp in the topic. */
  timeColumn(fromMetadata: boolean): TimeColumn {
    const metadata = fromMetadata ? " METADATA FROM 'timestamp'" : '';
    if (!this.zoned) {
      const nullLiteral = fromMetadata ? undefined : 'CAST(NULL AS TIMESTAMP(3))';
      return { declaration: `ts TIMESTAMP(3)${metadata}`, literal: timestampLiteral, nullLiteral };
    }
    return fromMetadata
      ? { declaration: `ts TIMESTAMP_LTZ(3)${metadata}`, literal: (time) => `TO_TIMESTAMP_LTZ(${time}, 3)` }
      : {
          declaration: 'ms BIGINT, ts AS TO_TIMESTAMP_LTZ(ms, 3)',
          literal: String,
          nullLiteral: 'CAST(NULL AS BIGINT)',
        };
  }
}

function timestampLiteral(time: number): string {
  return `TIMESTAMP '${new Date(time).toISOString().slice(0, -1).replace('T', ' ')}'`;
}
