import type { WindowAggregateNode } from '../../../plan/nodes';
import type { Operator, OperatorContext } from '../../operator';
import type * as Finished from './finished-sessions';
import type * as Merging from './session-aggregate';
import { SlicedAggregate } from './sliced-aggregate';

let sessions: [typeof Merging, typeof Finished] | undefined;

/** The first picture is of a tumbling window, so the code for sessions is fetched only for nodes that have them. */
export async function loadWindowAggregate(nodes: WindowAggregateNode[]): Promise<typeof createWindowAggregate> {
  if (nodes.some(({ window }) => window.shape.kind === 'session')) {
    sessions ??= await Promise.all([import('./session-aggregate'), import('./finished-sessions')]);
  }
  return createWindowAggregate;
}

function createWindowAggregate(node: WindowAggregateNode, context: OperatorContext): Operator {
  const { window } = node;
  const { shape } = window;
  if (shape.kind !== 'session') return new SlicedAggregate(node, shape, context);
  if (!sessions) throw new Error('The session operators have not been loaded.');
  const [{ createSessionAggregate }, { aggregateFinishedSessions }] = sessions;
  if ('timeColumn' in window) return createSessionAggregate(node, shape.gap, window.timeColumn, context);
  return aggregateFinishedSessions(node, window, context);
}
