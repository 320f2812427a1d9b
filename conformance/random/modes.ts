import type { Dice } from './dice';
import type { Draft } from './draft';

/** Their final rows do not depend on how ties are broken, or on the order of arrival, which a batch does not keep. */
const FIT_FOR_BATCH = [
  'UNION ALL',
  'set operation',
  'interval join',
  'regular join',
  'subquery',
  'filter',
  'UNNEST',
  'GROUP BY',
  'bare window',
  'window join',
];
const GOES_BY_ARRIVAL = /FIRST_VALUE|LAST_VALUE|LISTAGG|ARRAY_AGG|COLLECT/;

export function withRandomMode(draft: Draft, dice: Dice): Draft {
  if (fitsBatch(draft) && dice.chance(0.3)) return inBatchMode(draft);
  return dice.chance(0.12) ? withMiniBatch(draft, dice) : draft;
}

export function fitsBatch({ queries, source, sink, valueType }: Draft): boolean {
  const fit = queries.every(
    ({ name, sql }) => (FIT_FOR_BATCH.includes(name) || name.endsWith(' aggregate')) && !GOES_BY_ARRIVAL.test(sql),
  );
  return fit && source === 'a' && valueType !== 'DOUBLE' && !sink?.startsWith('by ');
}

export function inBatchMode(draft: Draft): Draft {
  const tables = draft.tables.map((table) => {
    const isFile = table.fixedOptions.connector === 'filesystem';
    return { ...table, options: isFile ? {} : { ...table.options, 'scan.bounded.mode': 'latest-offset' } };
  });
  return { ...draft, tables, settings: { ...draft.settings, 'execution.runtime-mode': 'batch' } };
}

export function withMiniBatch(draft: Draft, dice: Dice): Draft {
  const settings: Draft['settings'] = {
    ...draft.settings,
    'table.exec.mini-batch.enabled': 'true',
    'table.exec.mini-batch.allow-latency': dice.pick(['100 ms', '700 ms', '5 s']),
    'table.exec.mini-batch.size': dice.pick(['2', '3', '5', '1000', '1000']),
  };
  if (dice.chance(0.3)) settings['table.exec.deduplicate.mini-batch.compact-changes-enabled'] = 'true';
  return { ...draft, settings };
}
