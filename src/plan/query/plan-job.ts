/**
 * From checked queries to operators, in Flink's order:
 *
 * 1. `logical/` spreads constants, splits projections around an OVER, moves conditions down and drops unread columns.
 * 2. `physical/` chooses an operator for each step and follows the time attributes.
 * 3. Each node's definition, in `plan/kinds/`, settles which changes its operator sends.
 * 4. Under mini-batch, an assigner is put after each table.
 */
import { scriptFault, type Notice } from '../../values/fault';
import { typeName } from '../../values/type-names';
import type { Field } from '../../values/types';
import { canOmitUpdateBefore, settleUpdateBefore, upsertKeys } from '../kinds/definitions';
import type { PlanNode } from '../nodes';
import { writtenColumns, type Settings, type Sink } from '../program';
import type { Table } from '../table';
import type { SinkRequest } from './context';
import { allColumns, namesOf } from './exprs';
import { includesAll } from './keys';
import { spreadConstants } from './logical/constants';
import { limitFirst } from './logical/limits-first';
import { pruneColumns } from './logical/prune';
import { pushFilters } from './logical/push-filters';
import { pushSemiJoins } from './logical/push-semi-joins';
import { project, type Relation } from './logical/relation';
import { splitOvers } from './logical/split-overs';
import { pushIntoUnions } from './logical/unions';
import { miniBatchNotices, withMiniBatches } from './mini-batch';
import { narrowNormalizes } from './narrow-normalize';
import { noticesFor } from './notices';
import { batchNotice, chooseBatchOperators } from './physical/batch';
import { nodeBase, withClockRead } from './physical/calc';
import { chooseOperators } from './physical/choose-operators';
import { requireInsertOnly } from './physical/operator-input';
import { shareNodes } from './share-nodes';

const REWRITES: ((relation: Relation) => Relation)[] = [
  // Once for the constants that are written, and again for those that a moved condition fixes.
  spreadConstants,
  splitOvers,
  pushFilters,
  spreadConstants,
  pushIntoUnions,
  pruneColumns,
  pushSemiJoins,
  limitFirst,
];

export function planJob(requests: SinkRequest[], settings: Settings, notices: Notice[] = []): Sink[] {
  const trees = requests.map((request) => narrowNormalizes(treeFor(request, settings)));
  const sinks = requests.map((request, at) => sinkFor(request, trees[at], settings));
  const queries = requests.map(({ query }) => query.relation);
  const settled = sinks.map(({ input }) => input);
  const roots = withMiniBatches(settled, queries, settings, requests[0].span);
  const inputs = shareNodes(roots);
  if (settings.batch) notices.push(batchNotice(requests[0].span));
  else notices.push(...roots.flatMap(noticesFor), ...miniBatchNotices(roots, queries, settings));
  return sinks.map((sink, at) => ({ ...sink, input: inputs[at] }));
}

function fieldsOf({ table, query }: SinkRequest): Field[] {
  return table ? writtenColumns(table) : query.columns;
}

function treeFor(request: SinkRequest, settings: Settings): PlanNode {
  const { query, projection, span } = request;
  const relation = projection ? project(query.relation, projection, namesOf(fieldsOf(request)), span) : query.relation;
  const simplified = REWRITES.reduce((current, rewrite) => rewrite(current), relation);
  const choose = settings.batch ? chooseBatchOperators : chooseOperators;
  return withClockRead(choose(simplified, settings), 'the output');
}

function sinkFor(request: SinkRequest, tree: PlanNode, settings: Settings): Sink {
  const { name, table, span } = request;
  const sink = (input: PlanNode, upsertKey?: number[]): Sink => ({
    name,
    table,
    span,
    upsertKey,
    input: named(input, request),
  });
  if (table) checkWrite(table, tree, request, settings);
  if (table?.connector === 'blackhole' && !table.primaryKey && tree.updating && canOmitUpdateBefore(tree)) {
    return sink(settleUpdateBefore(tree, false), upsertKeys(tree).at(0));
  }
  if (!table?.primaryKey || !takesUpserts(table, tree)) return sink(settleUpdateBefore(tree, true));

  const written = writtenColumns(table);
  const primaryKey = table.primaryKey.map((index) => written.indexOf(table.columns[index]));
  const keys = upsertKeys(tree);
  const within = keys.filter((key) => includesAll(primaryKey, key));
  const sameKey = within.some((key) => key.length === primaryKey.length);
  const input = settleUpdateBefore(tree, !(sameKey && canOmitUpdateBefore(tree)));
  const choice = settings.all.get('table.exec.sink.upsert-materialize')?.toUpperCase();
  const materializes = tree.updating && (choice === 'FORCE' || (choice !== 'NONE' && within.length === 0));
  if (!materializes) return sink(input, primaryKey);
  const base = { ...nodeBase([input], input.columns, true, span), updateBefore: false };
  const upsertKey = keys.toSorted((a, b) => a.length - b.length).at(0);
  return sink({ kind: 'materialize', ...base, keys: primaryKey, upsertKey }, primaryKey);
}

function takesUpserts({ changelog, connector }: Table, tree: PlanNode): boolean {
  return changelog === 'upsert' || (tree.updating && (connector === 'other' || connector === 'blackhole'));
}

/** Whether Flink gives each row that it writes its event time as the record's timestamp. */
export function stampsRows({ connector }: Table, settings: Settings): boolean {
  return connector !== 'cloud' && settings.all.get('table.exec.sink.rowtime-inserter')?.toUpperCase() !== 'DISABLED';
}

function checkWrite(table: Table, tree: PlanNode, { span }: SinkRequest, settings: Settings): void {
  if (table.changelog === 'append' && (table.connector === 'kafka' || table.connector === 'filesystem')) {
    const advice = " Write to an 'upsert-kafka' table with a PRIMARY KEY, or use a window.";
    requireInsertOnly(tree, `The table ${table.name}`, span, advice);
  }
  const rowtimes = writtenColumns(table).filter((_, at) => tree.columns[at].time === 'rowtime');
  if (rowtimes.length > 1 && stampsRows(table, settings)) {
    const message = `A row written to ${table.name} can have one event time, but ${namesOf(rowtimes).join(' and ')} are both time attributes. CAST all but one to a plain timestamp.`;
    throw scriptFault('invalid', message, span);
  }
}

/** The node with the output's own names and types. A scan keeps its table's, as others may read it. */
function named(node: PlanNode, request: SinkRequest): PlanNode {
  const fields = fieldsOf(request);
  const columns = node.columns.map((column, at) => ({ ...column, name: fields[at].name, type: fields[at].type }));
  if (node.kind !== 'scan') return { ...node, columns };
  const same = node.columns.every(
    ({ name, type }, at) => name === fields[at].name && typeName(type) === typeName(fields[at].type),
  );
  if (same) return node;
  const projection = allColumns(node.columns, request.span);
  return {
    kind: 'calc',
    ...nodeBase([node], columns, node.updating, request.span),
    updateBefore: node.updateBefore,
    projection,
  };
}
