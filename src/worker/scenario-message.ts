import type { AttachedData, Scenario } from '../scenario/scenario';

/** A scenario on its way to a worker. Attached files can be huge, so null stands for one that the worker has. */
export interface ScenarioMessage extends Omit<Scenario, 'data'> {
  data?: [table: string, data: AttachedData | null][];
}

/** `known` is the data of the scenario last sent to the same worker. */
export function pack({ data, ...rest }: Scenario, known: Scenario['data']): ScenarioMessage {
  if (!data) return rest;
  return { ...rest, data: Object.entries(data).map(([table, file]) => [table, known?.[table] === file ? null : file]) };
}

export function unpack({ data, ...rest }: ScenarioMessage, known: Scenario['data'] = {}): Scenario {
  if (!data) return rest;
  return { ...rest, data: Object.fromEntries(data.map(([table, file]) => [table, file ?? known[table]])) };
}
