import type { PlanNode, ScanNode, ValuesNode } from '../../plan/nodes';
import type { Operator, OperatorContext } from '../operator';
import { createCalc } from './calc';
import { createDeduplicate } from './deduplicate';
import { createExpand } from './expand';
import { createGroupAggregate } from './group-aggregate';
import { IntervalJoin } from './joins/interval-join';
import { createLookupJoin } from './joins/lookup-join';
import { createRegularJoin } from './joins/regular-join';
import { TemporalJoin } from './joins/temporal-join';
import { createWindowJoin } from './joins/window-join';
import { createMatch } from './match/match';
import { createMaterialize } from './materialize';
import { createNormalize } from './normalize';
import { createOver } from './over/over';
import { createLimit, createRank } from './rank/rank';
import { createSort } from './sort';
import { createUnion } from './union';
import { createUnnest } from './unnest';
import { createGroupWindow } from './windows/group-window';
import { createWindowAggregate } from './windows/window-aggregate';
import { createWindowDeduplicate } from './windows/window-deduplicate';
import { createWindowRank } from './windows/window-rank';
import { createWindowTable } from './windows/window-table';

export function createOperator(node: Exclude<PlanNode, ScanNode | ValuesNode>, context: OperatorContext): Operator {
  switch (node.kind) {
    case 'calc':
      return createCalc(node, context);
    case 'union':
      return createUnion(context);
    case 'expand':
      return createExpand(node, context);
    case 'unnest':
      return createUnnest(node, context);
    case 'normalize':
      return createNormalize(node, context);
    case 'materialize':
      return createMaterialize(node, context);
    case 'window-table':
      return createWindowTable(node, context);
    case 'window-aggregate':
      return createWindowAggregate(node, context);
    case 'group-window':
      return createGroupWindow(node, context);
    case 'window-rank':
      return createWindowRank(node, context);
    case 'window-deduplicate':
      return createWindowDeduplicate(node, context);
    case 'window-join':
      return createWindowJoin(node, context);
    case 'sort':
      return createSort(node, context);
    case 'over':
      return createOver(node, context);
    case 'deduplicate':
      return createDeduplicate(node, context);
    case 'rank':
      return createRank(node, context);
    case 'limit':
      return createLimit(node, context);
    case 'group-aggregate':
      return createGroupAggregate(node, context);
    case 'join':
      return createRegularJoin(node, context);
    case 'interval-join':
      return new IntervalJoin(node, context);
    case 'temporal-join':
      return new TemporalJoin(node, context);
    case 'lookup-join':
      return createLookupJoin(node, context);
    case 'match':
      return createMatch(node, context);
  }
}
