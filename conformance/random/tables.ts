import type { Pause } from '../../src/scenario/scenario';
import type { Dice } from './dice';
import type { RowDraft, TableDraft, ValueType } from './draft';
import type { TimeColumn, TimeScale } from './time-scale';

/** `a` and `b` are streams; `versions` is keyed, for temporal joins; `names` is looked up. */
export function randomTables(dice: Dice, scale: TimeScale, valueType: ValueType): TableDraft[] {
  const bounded = dice.chance(0.4);
  const gaps = dice.pick([[0], [0, 0, 0, 200], [0, 50, 100, 199, 201], [300], [0, 100, 400, 1500], [0, 1, 999, 1000]]);
  const drift = dice.chance(0.12) ? dice.pick([1, 3]) * scale.unit : undefined;
  const alignEvery = dice.maybe(0.3, dice.pick(['300 ms', '2 s']));

  function stream(name: string, count: number, keyed: boolean): TableDraft {
    const connector = keyed
      ? 'upsert-kafka'
      : dice.chance(0.06)
        ? undefined
        : dice.pick(['kafka', 'kafka', 'kafka', 'filesystem']);
    const pushedDown = connector !== 'filesystem';
    const ends = dice.chance(0.1) ? !bounded : bounded;
    const partitions = dice.pick(pushedDown && !keyed ? [1, 1, 1, 2, 2, 3] : [1]);
    const delay = dice.pick([0, 0, 1, 2, 4]);
    const strategy = connector ? `ts${delay > 0 ? ` - ${scale.interval(delay)}` : ''}` : 'SOURCE_WATERMARK()';
    const time = scale.timeColumn(pushedDown && dice.chance(0.08));
    const options: Record<string, string> = {};
    if (pushedDown && ends) options['scan.bounded.mode'] = 'latest-offset';
    if (!pushedDown && !ends) options['source.monitor-interval'] = '1 s';
    if (pushedDown && dice.chance(0.55)) options['scan.watermark.emit.strategy'] = 'on-event';
    if (pushedDown && dice.chance(0.2)) options['scan.watermark.idle-timeout'] = dice.pick(['100 ms', '400 ms', '1 s']);
    if (pushedDown && drift !== undefined) {
      options['scan.watermark.alignment.group'] = 'g';
      options['scan.watermark.alignment.max-drift'] = `${drift} ms`;
      if (alignEvery) options['scan.watermark.alignment.update-interval'] = alignEvery;
    }
    return {
      name,
      columns: `k STRING, v ${valueType}, ${time.declaration}${keyed ? ', PRIMARY KEY (k) NOT ENFORCED' : ''}`,
      watermark: `WATERMARK FOR ts AS ${strategy}`,
      fixedOptions: connector ? { connector } : {},
      options,
      declaredBy: connector === 'kafka' && dice.chance(0.2) ? dice.pick(['hint', 'hint', 'LIKE', 'ALTER']) : undefined,
      partitions,
      pauses: pushedDown && dice.chance(0.12) ? [randomPause(dice, partitions, ends)] : undefined,
      rows: randomRows(dice, scale, { count, gaps, partitions, nullKeys: !keyed, time, valueType }),
    };
  }

  const names = ['x', 'y', 'x', 'z'].slice(0, dice.between(1, 4)).map((key, at) => ({
    values: `'${key}', ${randomValue(dice, valueType)}`,
    arrival: at * dice.pick(gaps),
    partition: 0,
  }));
  const key = dice.maybe(0.5, ', PRIMARY KEY (k) NOT ENFORCED');
  return [
    stream('a', dice.between(6, 24), false),
    stream('b', dice.between(3, 16), false),
    stream('versions', dice.between(2, 10), true),
    {
      name: 'names',
      columns: `k STRING, v ${valueType}${key}`,
      fixedOptions: { connector: 'jdbc' },
      options: {},
      partitions: 1,
      rows: names,
    },
  ];
}

/** Tenths have no exact DOUBLE, so the order of a sum shows. */
function randomValue(dice: Dice, type: ValueType): string {
  const whole = dice.between(-2, 9);
  return type === 'INT' ? `${whole}` : `${whole}.${dice.pick([0, 0, 1, 7])}${type === 'DOUBLE' ? 'E0' : '5'}`;
}

/** A job fills it with each key's running total, so it has updates. Where a filter cuts those off, it has deletes too. */
export function randomChanges(dice: Dice, scale: TimeScale, valueType: ValueType, b: TableDraft): string {
  // When a job over open input has nothing more to do is a convention of each simulator, not Flink's answer.
  const mayEnd = 'scan.bounded.mode' in b.options;
  const time = scale.zoned ? 'TIMESTAMP_LTZ(3)' : 'TIMESTAMP(3)';
  const options =
    `'connector' = 'kafka', 'format' = '${dice.pick(['debezium-json', 'canal-json'])}'` +
    dice.maybe(0.5, ", 'scan.watermark.emit.strategy' = 'on-event'") +
    dice.maybe(0.4, mayEnd ? ", 'scan.bounded.mode' = 'latest-offset'" : '');
  return (
    `CREATE TABLE changes (k STRING, v ${valueType}, ts ${time}, PRIMARY KEY (k) NOT ENFORCED, ` +
    `WATERMARK FOR ts AS ts - ${scale.interval(dice.pick([1, 4]))})\n  WITH (${options});\n` +
    `INSERT INTO changes SELECT k, SUM(v), MAX(ts) FROM b WHERE k IS NOT NULL GROUP BY k${dice.maybe(0.4, ' HAVING SUM(v) < 12')};`
  );
}

function randomPause(dice: Dice, partitions: number, mustEnd: boolean): Pause {
  const from = dice.pick([0, 200, 500, 1500]);
  const until = mustEnd || dice.chance(0.7) ? from + dice.pick([100, 600, 3000]) : undefined;
  return { partition: dice.between(0, partitions - 1), from, until };
}

interface RowPlan {
  count: number;
  gaps: readonly number[];
  partitions: number;
  nullKeys: boolean;
  time: TimeColumn;
  valueType: ValueType;
}

/** Times drift upwards over some twelve units, and crowd on the unit boundaries and the millisecond either side. */
function randomRows(dice: Dice, scale: TimeScale, plan: RowPlan): RowDraft[] {
  const { count, gaps, partitions, nullKeys, time, valueType } = plan;
  const disorder = dice.pick([0, 1, 3, 6]);
  const keys = dice.pick([['x'], ['x', 'y'], ['x', 'y'], ['x', 'x', 'y', 'z']]);
  const nulls = dice.pick([0, 0, 0.15]);
  const nullTimes = dice.chance(0.05) ? 0.15 : 0;
  const busyPartitions = dice.chance(0.15) ? Math.max(1, partitions - 1) : partitions;
  let arrival = dice.pick(gaps);
  return Array.from({ length: count }, (_, at) => {
    const units = Math.round((at * 12) / count) - dice.between(0, disorder);
    const stamp = scale.origin + units * scale.unit + dice.pick([0, 0, 0, -1, -1, 1, scale.unit / 2]);
    const key = nullKeys && dice.chance(nulls) ? 'CAST(NULL AS STRING)' : `'${dice.pick(keys)}'`;
    const value = dice.chance(nulls) ? `CAST(NULL AS ${valueType})` : randomValue(dice, valueType);
    const ts = dice.chance(nullTimes) && time.nullLiteral ? time.nullLiteral : time.literal(stamp);
    const row = { values: `${key}, ${value}, ${ts}`, arrival };
    arrival += dice.pick(gaps);
    return { ...row, partition: dice.between(0, busyPartitions - 1) };
  });
}
