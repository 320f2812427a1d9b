import type { Column, PlanNode, ScanNode } from '../../nodes';
import type { Settings } from '../../program';
import { isCall, namesOf } from '../exprs';
import type { Relation, Scan, Unnest } from '../logical/relation';
import { chooseAggregate } from './aggregates';
import { calc, filtered, nodeBase } from './calc';
import { chooseJoin } from './joins';
import { chooseMatch } from './match';
import { OperatorInput } from './operator-input';
import { chooseOver } from './over';
import { chooseRank } from './ranks';
import { chooseSort } from './sorts';
import { chooseUnion } from './union';
import { chooseWindowTable } from './windows';

/** The operators that Flink would choose, as a tree whose top has the relation's columns in their places. */
export function chooseOperators(relation: Relation, settings: Settings): PlanNode {
  const inputs = relation.inputs.map((input) => chooseOperators(input, settings));
  return chooseOperator(relation, inputs, settings);
}

export function chooseOperator(relation: Relation, inputs: PlanNode[], settings: Settings): PlanNode {
  const [input] = inputs;
  switch (relation.kind) {
    case 'scan':
      return chooseScan(relation);
    case 'values':
      return { kind: 'values', ...nodeBase([], relation.columns, false, relation.span), rows: relation.rows };
    case 'project':
      return calc(input, relation.projection, namesOf(relation.columns), relation.span);
    case 'filter':
      return filtered(input, relation.condition, relation.span);
    case 'union':
      return chooseUnion(relation, inputs);
    case 'unnest':
      return chooseUnnest(relation, input);
    case 'window-table':
      return chooseWindowTable(relation, input);
    case 'aggregate':
      return chooseAggregate(relation, input, settings);
    case 'over':
      return chooseOver(relation, input);
    case 'rank':
      return chooseRank(relation, input, settings);
    case 'sort':
      return chooseSort(relation, input, settings);
    case 'join':
      return chooseJoin(relation, input, inputs[1]);
    case 'match':
      return chooseMatch(relation, input);
  }
}

function chooseScan({ table, span, columns: fields }: Scan): PlanNode {
  const columns = table.columns.map((column, index): Column => {
    const { name, type } = fields[index];
    if (index === table.watermark?.column) return { name, type, time: 'rowtime' };
    const isClock = column.kind === 'computed' && isCall(column.expr, 'PROCTIME');
    return isClock ? { name, type, time: 'proctime' } : { name, type };
  });
  const scan: ScanNode = { kind: 'scan', ...nodeBase([], columns, table.changelog !== 'append', span), table };
  if (table.changelog !== 'upsert' || !table.primaryKey) return scan;
  return { kind: 'normalize', ...nodeBase([scan], columns, true, span), keys: table.primaryKey };
}

function chooseUnnest(unnest: Unnest, source: PlanNode): PlanNode {
  const { outer, ordinality, span } = unnest;
  const input = new OperatorInput(source, 'harmless');
  const collection = input.value(unnest.collection);
  const from = input.node();
  const columns = [...from.columns, ...unnest.columns.slice(source.columns.length)];
  const base = nodeBase([from], columns, from.updating, span);
  return input.restore({ kind: 'unnest', ...base, collection, outer, ordinality }, unnest);
}
