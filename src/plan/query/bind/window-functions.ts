import { sameExpr } from '../../../expressions/walk';
import type { DerivedTable, NamedTable, TableArgument, TableFunction } from '../../../sql/ast';
import { didYouMean, nearName } from '../../../sql/near-name';
import { scriptFault } from '../../../values/fault';
import { windowFields, type Relation } from '../logical/relation';
import { bindFrom } from './from';
import type { Environment } from './query';
import { notFound, sourceOf, type Source } from './scope';
import { SelectInput } from './select-input';
import { checkTimestamp, fixedDuration, shapeOf } from './window-shapes';

/** The durations that each takes, in order; OFFSET may be left out. */
const DURATIONS: Partial<Record<string, string[]>> = {
  TUMBLE: ['SIZE', 'OFFSET'],
  HOP: ['SLIDE', 'SIZE', 'OFFSET'],
  CUMULATE: ['STEP', 'SIZE', 'OFFSET'],
  SESSION: ['GAP'],
};

export function bindWindowFunction(written: TableFunction, environment: Environment): Source {
  const { name, span } = written;
  const durationNames = DURATIONS[name];
  if (!durationNames) throw unknownFunction(written);
  const usage = `${name}(TABLE t, DESCRIPTOR(time column), ${durationNames.map(describeDuration).join(', ')})`;
  const args = argumentsByName(written, ['DATA', 'TIMECOL', ...durationNames], usage);
  const [data, timecol] = [args.get('DATA'), args.get('TIMECOL')];
  if (data?.kind !== 'table')
    throw scriptFault('invalid', `The first argument is the table: ${usage}.`, data?.span ?? span);
  if (timecol?.kind !== 'descriptor' || timecol.columns.length !== 1) {
    throw scriptFault('invalid', `The second argument names one column: ${usage}.`, timecol?.span ?? span);
  }
  if (name !== 'SESSION' && data.partitionBy.length > 0) {
    throw scriptFault(
      'invalid',
      `Only SESSION takes PARTITION BY. For ${name}, put the key in GROUP BY.`,
      data.partitionBy[0].span,
    );
  }

  if (data.table.kind === 'derived' && data.table.query.kind === 'set-operation' && data.partitionBy.length === 0) {
    const message = `Tidemark refuses ${data.table.query.operator} here, since Flink 2.2.1 silently reads only its first query. Put it in a view, or in (SELECT * FROM (…)).`;
    throw scriptFault('unsupported', message, data.table.span);
  }
  const source = bindFrom(data.table, environment);
  checkHints(data.table, source.relation);
  const selectInput = new SelectInput(source, environment);
  const time = selectInput.bind({ kind: 'name', parts: timecol.columns, span: timecol.columns[0].span }, name);
  checkTimestamp(time, name);
  const partitionBy = data.partitionBy.map((key) => selectInput.bind(key, 'PARTITION BY'));
  const durations = durationNames.map((parameter) => {
    const argument = args.get(parameter);
    if (!argument && parameter === 'OFFSET') return 0;
    if (argument?.kind !== 'expression') {
      throw scriptFault('invalid', `${name} needs its ${parameter.toLowerCase()}: ${usage}.`, argument?.span ?? span);
    }
    const duration = fixedDuration(
      selectInput.bind(argument.expression, name),
      parameter.toLowerCase(),
      parameter === 'OFFSET' ? -Infinity : 1,
    );
    if (argument.expression.kind === 'interval') return duration;
    throw scriptFault(
      'invalid',
      `The ${parameter.toLowerCase()} must be written out as one INTERVAL, with its number in quotes: INTERVAL '10' MINUTE.`,
      argument.span,
    );
  });
  const shape = shapeOf(name, durations, span);
  const columns = [...source.relation.columns, ...windowFields(time.type)];
  const relation: Relation = {
    kind: 'window-table',
    inputs: [source.relation],
    columns,
    shape,
    partitionBy,
    time,
    span,
  };
  const passed = source.scope.map((column) => (sameExpr(column.expr, time) ? { ...column, hidden: false } : column));
  return { relation, scope: [...passed, ...sourceOf(relation).scope.slice(-3)] };
}

/** An example table has no WITH clause, so the controls can only hint it, wherever it stands. */
function checkHints(written: NamedTable | DerivedTable, relation: Relation): void {
  if (written.kind !== 'table' || written.hints.length === 0) return;
  if (relation.kind === 'scan' && relation.table.connector === 'example') return;
  const message = 'Flink takes no hint after TABLE t. Write (SELECT * FROM t /*+ … */) in its place.';
  throw scriptFault('invalid', message, written.hints[0].span);
}

function describeDuration(parameter: string): string {
  return parameter === 'OFFSET' ? '[offset]' : parameter.toLowerCase();
}

function unknownFunction({ name, nameSpan }: TableFunction): Error {
  const near = nearName(name, Object.keys(DURATIONS));
  if (near) return scriptFault('invalid', `There is no table function ${name}.${didYouMean(near)}`, nameSpan, near);
  const message = `Tidemark lacks the table function ${name}. It has TUMBLE, HOP, CUMULATE, SESSION and UNNEST.`;
  return scriptFault('unsupported', message, nameSpan);
}

function argumentsByName(
  { args, name }: TableFunction,
  parameters: string[],
  usage: string,
): Map<string, TableArgument> {
  const byName = new Map<string, TableArgument>();
  args.forEach((argument, at) => {
    if (!argument.name !== !args[0].name) {
      throw scriptFault('invalid', 'Name all of the arguments with =>, or none.', argument.span);
    }
    const parameter = argument.name?.name ?? parameters.at(at);
    if (parameter === undefined)
      throw scriptFault('invalid', `This is one argument too many for ${usage}.`, argument.span);
    if (argument.name && !parameters.includes(parameter)) {
      throw notFound(`${name} has no parameter ${argument.name.name}.`, argument.name, parameters, 'parameters');
    }
    if (byName.has(parameter)) throw scriptFault('invalid', `${parameter} is given twice.`, argument.span);
    byName.set(parameter, argument);
  });
  return byName;
}
