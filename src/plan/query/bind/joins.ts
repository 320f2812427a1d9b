import { castTo } from '../../../expressions/coerce';
import type { Expr } from '../../../expressions/expr';
import { makeCall } from '../../../expressions/make-call';
import { rewriteExpr } from '../../../expressions/walk';
import type { DerivedTable, Expression, Identifier, Join, Unnest } from '../../../sql/ast';
import { allExpressions } from '../../../sql/walk';
import { scriptFault } from '../../../values/fault';
import { withNullable } from '../../../values/types';
import { allColumns, columnOf, conjuncts, isCall, namesOf } from '../exprs';
import { filter, join, project, type Relation } from '../logical/relation';
import { isCorrelated, joinCorrelated } from './correlation';
import { bindFrom } from './from';
import { lateralTopN } from './lateral-top-n';
import { bindQuery, type Environment } from './query';
import { aliased, resolveName, sourceOf, unknownName, type ScopeColumn, type Source } from './scope';
import { SelectInput } from './select-input';
import { asUnnest, bindUnnest } from './unnest';

export function bindJoin(written: Join, environment: Environment): Source {
  const left = bindFrom(written.left, environment);
  if (written.right.kind === 'function' && written.right.user) {
    return joinUnnest(left, written, asUnnest(written.right), environment);
  }
  if (written.right.kind === 'unnest' && followsRows(written.right, left)) {
    return joinUnnest(left, written, written.right, environment);
  }
  if (written.right.kind === 'derived' && written.right.lateral && !written.right.asOf) {
    return joinLateral(left, written, written.right, environment);
  }
  if (written.right.kind === 'derived' && written.right.asOf && !written.right.lateral) {
    throw scriptFault(
      'invalid',
      'FOR SYSTEM_TIME AS OF follows a table or a view. Make this subquery a view.',
      written.right.span,
    );
  }
  const asOf = 'asOf' in written.right ? written.right.asOf : undefined;
  const right = bindFrom(
    asOf && 'asOf' in written.right ? { ...written.right, asOf: undefined } : written.right,
    environment,
  );
  checkAliases(left, right, written);
  if (!asOf) return joinSources(left, right, written, environment);
  if (!readsClockOf(right, left, asOf)) {
    if (asOf.kind === 'name' && !resolveName(left.scope, asOf.parts) && resolveName(right.scope, asOf.parts)) {
      const message =
        'FOR SYSTEM_TIME AS OF needs a time attribute of the left table, which says what version each of its rows joins. This column is of the right one.';
      throw scriptFault('invalid', message, asOf.span);
    }
    return joinSources(
      left,
      right,
      written,
      environment,
      new SelectInput(left, environment).bind(asOf, 'FOR SYSTEM_TIME AS OF'),
    );
  }
  const { columns } = left.relation;
  const clocked = project(
    left.relation,
    [...allColumns(columns, asOf.span), makeCall('PROCTIME', [], asOf.span)],
    [...namesOf(columns), 'clock'],
    asOf.span,
  );
  return joinSources(
    { ...left, relation: clocked },
    right,
    written,
    environment,
    columnOf(clocked.columns, columns.length, asOf.span),
  );
}

/**
 * Flink joins an UNNEST like any table if it names its columns and does not read the left side. It then moves a window
 * aggregation below that join, which gives the windows that following the rows gives.
 */
function followsRows({ args, alias }: Unnest, { relation, scope }: Source): boolean {
  if (!alias?.columns || relation.kind === 'window-table') return true;
  return args.flatMap(allExpressions).some((part) => part.kind === 'name' && resolveName(scope, part.parts));
}

/** Flink also takes the looked-up table's own processing time after AS OF. */
function readsClockOf({ relation, scope }: Source, left: Source, asOf: Expression): boolean {
  if (asOf.kind !== 'name' || relation.kind !== 'scan' || resolveName(left.scope, asOf.parts)) return false;
  const read = resolveName(scope, asOf.parts)?.expr;
  const column = read?.kind === 'column' ? relation.table.columns[read.index] : undefined;
  return column?.kind === 'computed' && isCall(column.expr, 'PROCTIME');
}

function joinSources(left: Source, right: Source, written: Join, environment: Environment, asOf?: Expr): Source {
  const joinType = written.type === 'cross' ? 'inner' : written.type;
  const unpadded = join(left.relation, right.relation, 'inner', [], written.clauseSpan);
  const sides = sideScopes(left, right, unpadded);
  const selectInput = new SelectInput({ relation: unpadded, scope: sides.flat() }, environment);
  const shared = written.natural ? commonNames(sides, written) : (written.using ?? []);
  const conditions = written.on
    ? conjuncts(selectInput.bindCondition(written.on, 'ON'))
    : shared.map((name) =>
        makeCall(
          '=',
          sides.map((side) => usingColumn(side, name)),
          name.span,
        ),
      );
  const relation = {
    ...join(left.relation, right.relation, joinType, conditions, written.clauseSpan),
    asOf,
    stateTtls: environment.ttlFor && [written.left, written.right].map(environment.ttlFor),
  };
  return { relation, scope: mergedScope(sideScopes(left, right, relation), shared, written.type) };
}

function checkAliases(left: Source, right: Source, written: Join): void {
  const table = right.scope.find(
    (column) => column.table && left.scope.some((other) => other.table === column.table),
  )?.table;
  if (table) {
    throw scriptFault(
      'invalid',
      `Two tables in this FROM are called ${table}. Give one another name with AS.`,
      written.right.span,
    );
  }
}

/** Each side's names, with their places and types in the joined row. */
function sideScopes(left: Source, right: Source, joined: Relation): ScopeColumn[][] {
  return [left, right].map(({ scope }, side) => {
    const shift = side * left.relation.columns.length;
    const move = (expr: Expr): Expr => {
      const moved = rewriteExpr(expr, (part) =>
        part.kind === 'column' ? columnOf(joined.columns, part.index + shift, part.span) : undefined,
      );
      const padded = joined.kind === 'join' && joined.joinType !== 'inner' && moved.kind === 'call';
      return padded ? { ...moved, type: withNullable(moved.type, true) } : moved;
    };
    return scope.map((column) => ({ ...column, expr: move(column.expr) }));
  });
}

function commonNames(sides: ScopeColumn[][], { clauseSpan }: Join): Identifier[] {
  const [ours, theirs] = sides.map((side) => side.filter((column) => !column.hidden && !column.qualifiedOnly));
  return ours
    .filter(({ name }) => theirs.some((other) => other.name === name))
    .map(({ name }) => ({ name, span: clauseSpan }));
}

function usingColumn(side: ScopeColumn[], name: Identifier): Expr {
  const resolved = resolveName(side, [name]);
  if (!resolved) throw unknownName(side, [name]);
  return resolved.expr;
}

/** Each USING column stands once, first. */
function mergedScope(sides: ScopeColumn[][], shared: Identifier[], type: Join['type']): ScopeColumn[] {
  const merged = shared.map((name): ScopeColumn => {
    const [ours, theirs] = sides.map((side) => usingColumn(side, name));
    if (type === 'full') return { name: name.name, expr: makeCall('COALESCE', [ours, theirs], name.span) };
    const { type: common } = makeCall('COALESCE', [ours, theirs], name.span);
    return { name: name.name, expr: { ...castTo(type === 'right' ? theirs : ours, common), type: common } };
  });
  const isShared = (column: ScopeColumn): boolean => shared.some(({ name }) => name === column.name);
  return [...merged, ...sides.flat().map((column) => (isShared(column) ? { ...column, qualifiedOnly: true } : column))];
}

function checkFollowsLeft(written: Join, what: string): void {
  if (written.type === 'right' || written.type === 'full') {
    throw scriptFault(
      'invalid',
      `${what} follows the left side's rows, so it cannot be in a ${written.type.toUpperCase()} join.`,
      written.clauseSpan,
    );
  }
  if (written.using ?? written.natural) {
    throw scriptFault(
      'unsupported',
      `Tidemark lacks USING and NATURAL with ${what}. Write the condition with ON.`,
      written.clauseSpan,
    );
  }
}

function joinLateral(left: Source, written: Join, lateral: DerivedTable, environment: Environment): Source {
  checkFollowsLeft(written, 'A LATERAL subquery');
  const subquery = bindQuery(lateral.query, { ...environment, outer: new SelectInput(left, environment) });
  const right = aliased(sourceOf(subquery), lateral.alias);
  checkAliases(left, right, written);
  const scopeWith = (values: Expr[]): ScopeColumn[] => [
    ...left.scope,
    ...right.scope.map((column, at) => ({ ...column, expr: values[at] })),
  ];
  const topN = written.type === 'cross' ? lateralTopN(left.relation, subquery) : undefined;
  if (topN) return { relation: topN, scope: scopeWith(allColumns(topN.columns, topN.span).slice(1)) };
  const { relation, values } = joinCorrelated(left.relation, subquery, {
    joinType: written.type === 'left' ? 'left' : 'inner',
    span: written.clauseSpan,
    conditionsFor: (inner) => {
      const selectInput = new SelectInput({ relation: left.relation, scope: scopeWith(inner) }, environment);
      return written.on ? conjuncts(selectInput.bindCondition(written.on, 'ON')) : [];
    },
  });
  return { relation: { ...relation, lateral: isCorrelated(subquery) }, scope: scopeWith(values) };
}

function joinUnnest(left: Source, written: Join, unnest: Unnest, environment: Environment): Source {
  checkFollowsLeft(written, 'UNNEST');
  const source = bindUnnest(left, unnest, written.type === 'left', environment);
  const conditions = written.on ? conjuncts(new SelectInput(source, environment).bindCondition(written.on, 'ON')) : [];
  const tests = conditions.filter((condition) => !(isCall(condition, '=') && isOneEqualsOne(condition)));
  if (written.type === 'left' && tests.length > 0) {
    throw scriptFault('unsupported', 'Tidemark has LEFT JOIN UNNEST only with ON TRUE.', tests[0].span);
  }
  return { ...source, relation: filter(source.relation, tests) };
}

function isOneEqualsOne(condition: Expr): boolean {
  return condition.kind === 'call' && condition.args.every((arg) => arg.kind === 'literal' && arg.value === 1);
}
