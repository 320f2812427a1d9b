import { Dice } from './dice';
import { type Draft, orderOf, type Stage } from './draft';
import { JOIN_STAGES } from './join-stages';
import { ROW_STAGES } from './row-stages';
import { randomTables } from './tables';
import { TimeScale } from './time-scale';
import { WINDOW_STAGES } from './window-stages';

export const STAGE_KINDS = [...WINDOW_STAGES, ...ROW_STAGES, ...JOIN_STAGES];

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
  // A second job would turn an unpromised order into offsets and watermarks.
  const chains = orderOf(stages.slice(0, -1)) === 'exact' && dice.chance(0.12);
  return { settings, tables, stages, assembly: chains ? 'chained' : dice.pick(['with', 'views']) };
}

function randomStages(dice: Dice, scale: TimeScale): Stage[] {
  const stages: Stage[] = [];
  for (let left = dice.pick([1, 1, 2, 2, 2, 3]); left > 0; left--) {
    const timed = stages.at(-1)?.timed ?? true;
    const ordered = orderOf(stages) === 'exact';
    const kinds = STAGE_KINDS.filter((kind) => (timed || !kind.needsTime) && (ordered || kind.takesAnyOrder));
    const kind = dice.pick(kinds);
    stages.push({ name: kind.name, order: 'exact', ...kind.make({ dice, scale, ordered, timed }) });
  }
  return stages;
}
