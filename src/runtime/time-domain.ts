import type { EngineNode } from './engine-plan';

/** The time by which an operator waits or groups, if it does. */
export function timeDomainOf(node: EngineNode): 'event' | 'processing' | undefined {
  const time = timeAttributeOf(node);
  return time && (time === 'rowtime' ? 'event' : 'processing');
}

function timeAttributeOf(node: EngineNode): 'rowtime' | 'proctime' | undefined {
  switch (node.kind) {
    case 'process':
      return 'rowtime';
    case 'window-aggregate':
      return 'timeColumn' in node.window ? node.window.timeColumn.time : node.window.time;
    case 'window-rank':
      return node.window.time;
    case 'window-join':
      return node.leftWindow.time;
    case 'interval-join':
    case 'temporal-join':
      return node.leftTime.time;
    case 'over':
      return 'time' in node.orderBy ? node.orderBy.time : undefined;
    case 'deduplicate':
      return node.updating ? undefined : node.timeColumn.time;
    default:
      return 'timeColumn' in node ? node.timeColumn.time : undefined;
  }
}
