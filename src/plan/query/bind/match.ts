import type { Expr } from '../../../expressions/expr';
import type { Expression, MatchRecognize } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { sameType, type Field } from '../../../values/types';
import type { MatchSpec, PatternVariable } from '../../match-spec';
import { columnsRead } from '../exprs';
import type { Relation } from '../logical/relation';
import { bindFrom } from './from';
import { bindPattern, variableNamed } from './match-pattern';
import { MatchSlots } from './match-slots';
import { orderingOf } from './ordering';
import type { Environment } from './query';
import { SelectInput } from './select-input';
import { fixedDuration } from './window-shapes';

export function bindMatch(written: MatchRecognize, environment: Environment): Relation {
  const span = written.clauseSpan;
  if (written.allRows) throw scriptFault('invalid', 'Flink has only ONE ROW PER MATCH.', written.allRows);
  if (written.orderBy.length === 0)
    throw scriptFault('invalid', 'MATCH_RECOGNIZE needs ORDER BY a time attribute.', span);
  if (written.measures.length === 0)
    throw scriptFault('invalid', 'MATCH_RECOGNIZE needs MEASURES, to say what a match emits.', span);
  const source = bindFrom(written.input, environment);
  const selectInput = new SelectInput(source, { ...environment, outer: undefined });
  const partitionBy = written.partitionBy.map((key) => bindColumn(key, selectInput, 'PARTITION BY'));
  checkKeyOrder(partitionBy);
  const orderBy = written.orderBy.map((item) => orderingOf(item, bindColumn(item.expression, selectInput, 'ORDER BY')));

  const variables = bindPattern(written.pattern);
  const slots = new MatchSlots(selectInput, variables);
  for (const { variable: name, condition } of written.define) {
    const variable = variables.find((each) => each.name === name.name);
    if (!variable) continue;
    if (variable.condition) throw scriptFault('invalid', `${name.name} is defined twice.`, name.span);
    variable.condition = slots.bindCondition(condition, variables.indexOf(variable));
  }
  const measures = written.measures.map(({ expression }) => slots.bindMeasure(expression));
  const within =
    (written.within && fixedDuration(selectInput.bind(written.within, 'WITHIN'), 'time limit', 0)) || undefined;
  const spec: MatchSpec = { variables, slots: slots.slots, measures, skip: bindSkip(written, variables), within };

  const columns: Field[] = partitionBy.map(({ type }, at) => ({ name: lastName(written.partitionBy[at]), type }));
  written.measures.forEach(({ alias }, at) => {
    if (columns.some(({ name }) => name === alias.name)) {
      throw scriptFault(
        'invalid',
        `A match already has a column ${alias.name}. Its PARTITION BY columns come first.`,
        alias.span,
      );
    }
    columns.push({ name: alias.name, type: measures[at].type });
  });
  return { kind: 'match', inputs: [source.relation], columns, partitionBy, orderBy, spec, span };
}

/** Flink fills the key columns in the input's order, whatever order names them. */
function checkKeyOrder(keys: Expr[]): void {
  const filled = keys.toSorted((a, b) => columnsRead(a)[0] - columnsRead(b)[0]);
  const moved = keys.find((key, at) => key !== filled[at]);
  if (!moved) return;
  const runs = keys.every((key, at) => sameType(key.type, filled[at].type));
  const message = `List these columns in the order in which the table has them. Otherwise Flink 2.2.1 ${runs ? 'swaps their values' : 'fails to compile the query'}.`;
  throw scriptFault(runs ? 'unsupported' : 'invalid', message, moved.span);
}

function lastName(expression: Expression): string {
  return expression.kind === 'name' ? expression.parts[expression.parts.length - 1].name : '';
}

function bindColumn(expression: Expression, selectInput: SelectInput, clause: string): Expr {
  const expr = selectInput.bind(expression, clause);
  if (expr.kind === 'column') return expr;
  throw scriptFault(
    'invalid',
    `The ${clause} of MATCH_RECOGNIZE takes plain columns. Compute this in a view.`,
    expression.span,
  );
}

function bindSkip({ after }: MatchRecognize, variables: PatternVariable[]): MatchSpec['skip'] {
  if (!after) return { kind: 'to-next-row' };
  if (!('variable' in after)) return { kind: after.kind };
  return { kind: after.kind, variable: variableNamed(after.variable, variables), span: after.span };
}
