import { Dice } from './dice';
import { type Draft, type Stage } from './draft';
import { JOIN_STAGES } from './join-stages';
import { ROW_STAGES } from './row-stages';
import { randomTables } from './tables';
import { TimeScale } from './time-scale';
import { WINDOW_STAGES } from './window-stages';

const STAGE_KINDS = [...WINDOW_STAGES, ...ROW_STAGES, ...JOIN_STAGES];

/** Flink's Top-N caches its state by the real clock, so under a TTL it has no one answer to record. */
const RANKS = ['Top-N', 'LIMIT', 'deduplication', 'processing time'];

/** Scenario `index` of a seed's series. It does not depend on how long the series is. */
export function generate(seed: number, index: number): Draft {
  const dice = new Dice(seed, index);
  const scale = new TimeScale(dice);
  const tables = randomTables(dice, scale);
  const settings: Draft['settings'] = {};
  if (scale.zone) settings['table.local-time-zone'] = scale.zone;
  if (dice.chance(0.2)) settings['pipeline.auto-watermark-interval'] = dice.pick(['0 ms', '50 ms', '1 s']);
  if (dice.chance(0.15)) settings['table.exec.source.idle-timeout'] = dice.pick(['150 ms', '500 ms', '2 s']);
  const stages = randomStages(dice, scale);
  if (dice.chance(0.12) && !stages.some(({ name }) => RANKS.includes(name))) {
    settings['table.exec.state.ttl'] = dice.pick(['200 ms', '1 s']);
  }
  const assembly = dice.chance(0.12) ? 'chained' : dice.pick(['with', 'views']);
  const sink =
    dice.chance(0.15) && !stages.at(-1)?.beats
      ? dice.pick(['by k', 'by k', 'by k and v', 'print', 'blackhole'])
      : undefined;
  return { settings, tables, stages, assembly, sink };
}

function randomStages(dice: Dice, scale: TimeScale): Stage[] {
  const stages: Stage[] = [];
  for (let left = dice.pick([1, 1, 2, 2, 2, 3]); left > 0 && !stages.at(-1)?.beats; left--) {
    const timed = stages.at(-1)?.timed ?? true;
    const kind = dice.pick(STAGE_KINDS.filter(({ needsTime }) => timed || !needsTime));
    stages.push({ name: kind.name, ...kind.make({ dice, scale, timed }) });
  }
  // Firing settings hold for the whole job, so they would reach any earlier window too.
  return stages.at(-1)?.beats ? stages.filter(({ name }) => name !== 'legacy window') : stages;
}
