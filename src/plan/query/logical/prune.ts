/**
 * Drops what nothing reads. It shows in results: an aggregate or a Top-N whose row has not changed emits nothing,
 * and a join orders a row's partners by the hash of the columns that it keeps.
 */
import type { Expr } from '../../../expressions/expr';
import { remapColumns } from '../../../expressions/walk';
import { columnsRead, range } from '../exprs';
import { distinctBeforeJoin, leavesWindowApart, withoutNeedlessGrouping } from './aggregations';
import { preservedSide, withoutOuterJoin } from './outer-joins';
import { emitsRight, exprsOf, mapExprs, select, type Aggregate, type Join, type Rank, type Relation } from './relation';
import { withoutInnerDistincts } from './unions';
import { uniqueKeys } from './unique-keys';

interface Pruned {
  relation: Relation;
  /** The old places of its columns: those that were needed, and perhaps more. */
  kept: number[];
}

export function pruneColumns(relation: Relation): Relation {
  return exactly(relation, range(relation.columns.length)).relation;
}

function sorted(indices: number[]): number[] {
  return [...new Set(indices)].sort((a, b) => a - b);
}

function pick<Item>(items: Item[], indices: number[]): Item[] {
  return indices.map((index) => items[index]);
}

function exactly(relation: Relation, wanted: number[]): Pruned {
  const needed = sorted(wanted);
  return narrow(prune(relation, needed), needed);
}

function narrow({ relation, kept }: Pruned, needed: number[]): Pruned {
  if (kept.length === needed.length) return { relation, kept };
  const places = needed.map((index) => kept.indexOf(index));
  return { relation: select(relation, places, relation.span), kept: needed };
}

function onto<Kind extends Relation>(relation: Kind, input: Pruned): Kind {
  const move = (expr: Expr): Expr => remapColumns(expr, (index) => input.kept.indexOf(index));
  return { ...mapExprs(relation, move), inputs: [input.relation] };
}

function read(relation: Relation): number[] {
  return sorted(columnsRead(...exprsOf(relation)));
}

function prune(relation: Relation, needed: number[]): Pruned {
  const whole = { relation, kept: range(relation.columns.length) };
  switch (relation.kind) {
    case 'scan':
      // An upsert that changes only unread columns is no change.
      return relation.table.changelog === 'upsert' ? narrow(whole, needed) : whole;
    case 'values':
      return whole;
    case 'match':
    case 'over':
    case 'unnest':
      return { ...whole, relation: { ...relation, inputs: relation.inputs.map(pruneColumns) } };
    case 'project': {
      const narrowed = { ...relation, projection: pick(relation.projection, needed) };
      const pruned = onto(narrowed, prune(relation.inputs[0], read(narrowed)));
      return { relation: { ...pruned, columns: pick(relation.columns, needed) }, kept: needed };
    }
    case 'union': {
      const inputs = relation.inputs.map((input) => exactly(input, needed).relation);
      return { relation: { ...relation, inputs, columns: pick(relation.columns, needed) }, kept: needed };
    }
    case 'aggregate':
      return pruneAggregate(relation, needed);
    case 'join':
      return pruneJoin(relation, needed);
    case 'rank':
      return pruneRank(relation, needed);
    case 'sort':
      // Nothing is dropped through a LIMIT, or from the projection that is sorted.
      return relation.limit === undefined && relation.inputs[0].kind !== 'project'
        ? passThrough(relation, needed, prune)
        : passThrough(relation, whole.kept, exactly);
    case 'window-table': {
      const carries = sorted([
        ...needed.filter((index) => index < relation.inputs[0].columns.length),
        ...read(relation),
      ]);
      return passThrough({ ...relation, carries }, needed, prune);
    }
    default:
      return passThrough(relation, needed, prune);
  }
}

/** For a relation that emits its input's columns and then `added`, by default all of its own. */
function passThrough(relation: Relation, needed: number[], pruneInput: typeof prune, added?: number[]): Pruned {
  const width = relation.inputs[0].columns.length;
  const input = pruneInput(relation.inputs[0], sorted([...needed.filter((index) => index < width), ...read(relation)]));
  const kept = [...input.kept, ...(added ?? range(relation.columns.length - width, width))];
  return { relation: { ...onto(relation, input), columns: pick(relation.columns, kept) }, kept };
}

function pruneRank(rank: Rank, needed: number[]): Pruned {
  const added = needed.filter((index) => index === rank.inputs[0].columns.length);
  const keys = uniqueKeys(rank.inputs[0], true).flat();
  return passThrough({ ...rank, emitsRank: added.length > 0 }, [...needed, ...keys], narrowOnly, added);
}

/** Flink narrows a Top-N's input too late to drop the aggregates behind the spare columns. */
function narrowOnly(input: Relation, needed: number[]): Pruned {
  return narrow({ relation: pruneColumns(input), kept: range(input.columns.length) }, needed);
}

function pruneAggregate(aggregate: Aggregate, needed: number[]): Pruned {
  const keyCount = aggregate.keys.length;
  const isCall = (index: number): boolean => index >= keyCount && index < keyCount + aggregate.aggregates.length;
  const kept = range(aggregate.columns.length).filter((index) => !isCall(index) || needed.includes(index));
  if (kept.length === 0 && aggregate.aggregates.length > 0) kept.push(0);
  const aggregates = kept.filter(isCall).map((index) => aggregate.aggregates[index - keyCount]);
  const narrowed = { ...aggregate, aggregates, columns: pick(aggregate.columns, kept) };
  // Flink drops an unread aggregate, but not the columns that it was to read.
  const [source] = aggregate.inputs;
  const ignoresRepeats = aggregates.every((call) => call.distinct);
  const input = prune(ignoresRepeats ? withoutOuterJoin(source, exprsOf(aggregate)) : source, read(aggregate));
  if (aggregates.length === 0 && !aggregate.groupWindow) input.relation = withoutInnerDistincts(input.relation);
  const windowApart = aggregates.length < aggregate.aggregates.length && leavesWindowApart(aggregate, narrowed);
  const pruned = { ...onto(narrowed, input), windowApart };
  return { relation: distinctBeforeJoin(pruned) ?? withoutNeedlessGrouping(pruned, source), kept };
}

function pruneJoin(join: Join, needed: number[]): Pruned {
  const alone = preservedSide(join, needed, false);
  if (alone) return prune(alone, needed);
  const width = join.inputs[0].columns.length;
  const wanted = sorted([...needed, ...read(join)]);
  const ofLeft = wanted.filter((index) => index < width);
  const ofRight = wanted.filter((index) => index >= width).map((index) => index - width);
  const left = (join.asOf ? prune : exactly)(join.inputs[0], ofLeft);
  // A versioned table's time and key are read without being named.
  const right = exactly(join.inputs[1], join.asOf ? range(join.inputs[1].columns.length) : ofRight);
  const both = [...left.kept, ...right.kept.map((index) => index + width)];
  const kept = emitsRight(join.joinType) ? both : left.kept;
  const moved = mapExprs(join, (expr) => remapColumns(expr, (index) => both.indexOf(index)));
  return { relation: { ...moved, inputs: [left.relation, right.relation], columns: pick(join.columns, kept) }, kept };
}
