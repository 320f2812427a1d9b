import type { Pause } from '../../src/scenario/scenario';
import type { Dice } from './dice';
import type { RowDraft, TableDraft } from './draft';
import type { TimeColumn, TimeScale } from './time-scale';

/** `a` and `b` are streams; `versions` is keyed, for temporal joins; `names` is looked up. */
export function randomTables(dice: Dice, scale: TimeScale): TableDraft[] {
  const bounded = dice.chance(0.4);
  const gaps = dice.pick([[0], [0, 0, 0, 200], [0, 50, 100, 199, 201], [300], [0, 100, 400, 1500], [0, 1, 999, 1000]]);
  const drift = dice.chance(0.12) ? dice.pick([1, 3]) * scale.unit : undefined;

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
    }
    return {
      name,
      columns: `k STRING, v INT, ${time.declaration}${keyed ? ', PRIMARY KEY (k) NOT ENFORCED' : ''}`,
      watermark: `WATERMARK FOR ts AS ${strategy}`,
      fixedOptions: connector ? { connector } : {},
      options,
      declaredBy: connector === 'kafka' && dice.chance(0.2) ? dice.pick(['hint', 'hint', 'LIKE', 'ALTER']) : undefined,
      partitions,
      pauses: pushedDown && dice.chance(0.12) ? [randomPause(dice, partitions, ends)] : undefined,
      rows: randomRows(dice, scale, { count, gaps, partitions, nullKeys: !keyed, time }),
    };
  }

  const names = ['x', 'y', 'x', 'z'].slice(0, dice.between(1, 4)).map((key, at) => ({
    values: `'${key}', ${dice.between(0, 9)}`,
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
      columns: `k STRING, v INT${key}`,
      fixedOptions: { connector: 'jdbc' },
      options: {},
      partitions: 1,
      rows: names,
    },
  ];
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
}

/** Times drift upwards over some twelve units, and crowd on the unit boundaries and the millisecond either side. */
function randomRows(dice: Dice, scale: TimeScale, { count, gaps, partitions, nullKeys, time }: RowPlan): RowDraft[] {
  const disorder = dice.pick([0, 1, 3, 6]);
  const keys = dice.pick([['x'], ['x', 'y'], ['x', 'y'], ['x', 'x', 'y', 'z']]);
  const nulls = dice.pick([0, 0, 0.15]);
  const busyPartitions = dice.chance(0.15) ? Math.max(1, partitions - 1) : partitions;
  let arrival = dice.pick(gaps);
  return Array.from({ length: count }, (_, at) => {
    const units = Math.round((at * 12) / count) - dice.between(0, disorder);
    const stamp = scale.origin + units * scale.unit + dice.pick([0, 0, 0, -1, -1, 1, scale.unit / 2]);
    const key = nullKeys && dice.chance(nulls) ? 'CAST(NULL AS STRING)' : `'${dice.pick(keys)}'`;
    const value = dice.chance(nulls) ? 'CAST(NULL AS INT)' : dice.between(-2, 9);
    const row = { values: `${key}, ${value}, ${time.literal(stamp)}`, arrival };
    arrival += dice.pick(gaps);
    return { ...row, partition: dice.between(0, busyPartitions - 1) };
  });
}
