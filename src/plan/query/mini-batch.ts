/** Where Flink puts the operators that end mini-batches, and by which time each goes. */
import { someExpr } from '../../expressions/walk';
import { type Notice, scriptFault, type Span } from '../../values/fault';
import { definitionOf } from '../kinds/definitions';
import type { MiniBatchNode, PlanNode } from '../nodes';
import type { Settings } from '../program';
import { conjuncts, isCall } from './exprs';
import type { Relation } from './logical/relation';
import { nodeBase } from './physical/calc';

export const MINI_BATCH = {
  enabled: 'table.exec.mini-batch.enabled',
  latency: 'table.exec.mini-batch.allow-latency',
  size: 'table.exec.mini-batch.size',
};
const CHECKPOINT_INTERVAL = 'execution.checkpointing.interval';
const SPLITS_DISTINCT = 'table.optimizer.distinct-agg.split.enabled';

type Time = MiniBatchNode['time'];

/** The trees of a job's sinks with an assigner after each table, if the settings ask for that. */
export function withMiniBatches(trees: PlanNode[], queries: Relation[], settings: Settings, span: Span): PlanNode[] {
  const { miniBatch } = settings;
  if (!miniBatch) return trees;
  const missing = (key: string, example: string): Error =>
    scriptFault(
      'invalid',
      `Mini-batch needs '${key}' above 0. Add SET '${key}' = '${example}'; before the query.`,
      span,
    );
  const isSkipped = queries.every(needsNoMiniBatch);
  if (!isSkipped && miniBatch.latency <= 0) throw missing(MINI_BATCH.latency, '1 s');
  if (miniBatch.size <= 0 && trees.flatMap(allNodes).some(collectsRows)) throw missing(MINI_BATCH.size, '1000');
  return isSkipped ? trees : trees.map((tree) => assigned(tree, 'proctime', miniBatch.latency));
}

/** Flink looks at the query as written, and so overlooks that reading an upsert table collects rows. */
function needsNoMiniBatch(relation: Relation): boolean {
  if (relation.kind === 'scan') return !relation.table.watermark;
  const isPlain =
    relation.kind === 'over'
      ? relation.aggregates.every(({ name }) => name !== 'ROW_NUMBER')
      : ['values', 'project', 'filter', 'union'].includes(relation.kind);
  return isPlain && relation.inputs.every(needsNoMiniBatch);
}

function assigned(node: PlanNode, time: Time, interval: number): PlanNode {
  if (node.kind === 'scan') {
    const base = { ...nodeBase([node], node.columns, node.updating, node.span), updateBefore: node.updateBefore };
    return { kind: 'mini-batch', ...base, interval, time };
  }
  // A window in GROUP BY turns mini-batch's watermarks off for all that it reads.
  if (node.kind === 'group-window') return node;
  const exchanges = definitionOf(node).exchanges(node);
  const below = needsWatermarks(node) ? 'rowtime' : time;
  const inputs = node.inputs.map((input, at) =>
    exchanges[at].kind === 'lookup' ? input : assigned(input, below, interval),
  );
  return { ...node, inputs };
}

/** As Flink's planner has it, which is not quite which operators go by event time. */
function needsWatermarks(node: PlanNode): boolean {
  const input = node.inputs.at(0)?.columns ?? [];
  switch (node.kind) {
    case 'sort':
      return false;
    case 'deduplicate':
    case 'window-table':
      return node.timeColumn.time === 'rowtime';
    case 'rank':
      return !node.fromLimit && node.orderBy.some(({ index }) => input[index].time === 'rowtime');
    case 'match':
      return input.some(({ time }) => time === 'rowtime');
    default:
      return definitionOf(node).time(node) === 'rowtime';
  }
}

function collectsRows(node: PlanNode): boolean {
  if (node.kind === 'join') return node.joinType !== 'semi' && node.joinType !== 'anti';
  return node.kind === 'group-aggregate' || node.kind === 'deduplicate' || node.kind === 'normalize';
}

function allNodes(node: PlanNode): PlanNode[] {
  return [node, ...node.inputs.flatMap(allNodes)];
}

/** What mini-batch does to the job that its author would not expect, and what Tidemark leaves out of it. */
export function miniBatchNotices(trees: PlanNode[], queries: Relation[], settings: Settings): Notice[] {
  if (!settings.miniBatch) return [];
  const nodes = trees.flatMap(allNodes);
  const notices = nodes.flatMap((node) => {
    const message = surpriseIn(node, settings);
    return message ? [{ message, span: node.span }] : [];
  });
  const collector = nodes.find(collectsRows);
  if (collector && settings.all.has(CHECKPOINT_INTERVAL)) {
    const message =
      'In Flink each checkpoint also ends a mini-batch. Tidemark takes no checkpoints, so updates here may come later and be fewer.';
    notices.push({ message, span: collector.span });
  }
  for (const { span } of queries.flatMap(lateralJoins)) {
    const message =
      'Flink takes this subquery’s rows with a NULL key out before the join, and Tidemark counts them in its mini-batch. A full one may end sooner here.';
    notices.push({ message, span });
  }
  return notices;
}

function lateralJoins(relation: Relation): Relation[] {
  const own = relation.kind === 'join' && relation.lateral ? [relation] : [];
  return [...own, ...relation.inputs.flatMap(lateralJoins)];
}

function surpriseIn(node: PlanNode, settings: Settings): string | undefined {
  const assigners = (): MiniBatchNode[] => allNodes(node).filter((each) => each.kind === 'mini-batch');
  if (readsWatermark(node) && assigners().some(({ time }) => time === 'proctime')) {
    return 'Under mini-batch, Flink 2.2.1 gives this step watermarks from the wall clock and not from its table, so it no longer goes by event time.';
  }
  if (node.kind === 'normalize' && assigners().length === 0) {
    return 'Under mini-batch, Flink 2.2.1 collects this table’s changes, but in this query sets no timer for them. They wait for a watermark, a full batch or a checkpoint.';
  }
  if (node.kind !== 'group-aggregate') return undefined;
  if (settings.all.get(SPLITS_DISTINCT)?.toLowerCase() === 'true' && node.aggregates.some(({ distinct }) => distinct)) {
    return 'Tidemark does not split a DISTINCT aggregate into two. Flink reaches the same rows, but may send other updates on the way.';
  }
  return undefined;
}

function readsWatermark(node: PlanNode): boolean {
  if (node.kind === 'sort') return node.timeColumn.time === 'rowtime';
  const exprs = node.kind === 'calc' ? [...node.projection, ...conjuncts(node.filter)] : [];
  return exprs.some((expr) => someExpr(expr, (part) => isCall(part, 'CURRENT_WATERMARK')));
}
