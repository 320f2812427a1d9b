import { constantValue } from '../../expressions/compile';
import type { Expr } from '../../expressions/expr';
import type { Expression } from '../../sql/ast';
import { quoteName } from '../../sql/quote';
import type { WatermarkDefinition } from '../../sql/statements';
import { scriptFault, type Span } from '../../values/fault';
import { bareTypeName } from '../../values/type-names';
import { isNumeric, isText, isTimestamp } from '../../values/types';
import type { Connector, TableColumn, WatermarkSpec } from '../table';
import { bindOver } from './bind-over';
import { indexOfColumn } from './definition';
import { ROWTIME } from './metadata';

/** How far behind its time column a Confluent Cloud source keeps the watermark that it makes itself. */
const SOURCE_DELAY = 180;

export function isSourceWatermark(expression: Expression): boolean {
  return expression.kind === 'call' && expression.name === 'SOURCE_WATERMARK' && expression.args.length === 0;
}

export function defaultWatermark(span: Span): WatermarkDefinition {
  return {
    column: { name: ROWTIME, span },
    expression: { kind: 'call', name: 'SOURCE_WATERMARK', nameSpan: span, args: [], span },
    span,
  };
}

function sourceExpression({ column, expression: { span } }: WatermarkDefinition, connector: Connector): Expression {
  const time: Expression = { kind: 'name', parts: [column], span };
  if (connector === 'example') return time;
  if (connector !== 'cloud' && connector !== 'other') {
    const suggestion = `${quoteName(column.name)} - INTERVAL '5' SECOND`;
    const message = `The ${connector} source has no watermark of its own, so Flink fails on SOURCE_WATERMARK(). Write one, such as ${suggestion}.`;
    throw scriptFault('invalid', message, span, suggestion);
  }
  return {
    kind: 'binary',
    operator: '-',
    left: time,
    right: { kind: 'interval', type: 'INTERVAL_DAY_TIME', value: SOURCE_DELAY, span },
    span,
  };
}

function delayOf(expr: Expr, column: number): number | undefined {
  if (expr.kind === 'column') return expr.index === column ? 0 : undefined;
  if (expr.kind !== 'call' || (expr.name !== '-' && expr.name !== '+')) return undefined;
  const [time, interval] = expr.args;
  const before = delayOf(time, column);
  const shift = interval.type.kind === 'INTERVAL_DAY_TIME' ? constantValue(interval) : undefined;
  if (before === undefined || typeof shift !== 'number') return undefined;
  return expr.name === '-' ? before + shift : before - shift;
}

function checkTimeColumn(column: TableColumn, span: Span): void {
  const { name, type } = column;
  if (column.kind === 'computed' && column.expr.kind === 'call' && column.expr.name === 'PROCTIME') {
    throw scriptFault('invalid', `${name} is processing time, which has no watermark.`, span);
  }
  if (isTimestamp(type) && type.precision <= 3) return;
  let advice = '';
  if (isTimestamp(type)) advice = ` Declare it as ${type.kind}(3).`;
  if (isNumeric(type))
    advice = ` Add a column such as event_time AS TO_TIMESTAMP_LTZ(${quoteName(name)}, 3), and name that.`;
  if (isText(type)) advice = ` Add a column such as event_time AS TO_TIMESTAMP(${quoteName(name)}), and name that.`;
  throw scriptFault(
    'invalid',
    `A WATERMARK needs a timestamp of precision 0 to 3, but ${name} is ${bareTypeName(type)}.${advice}`,
    span,
  );
}

export function buildWatermark(
  definition: WatermarkDefinition,
  columns: TableColumn[],
  connector: Connector,
): WatermarkSpec {
  const column = indexOfColumn(
    columns.map(({ name }) => name),
    definition.column,
  );
  const { name, type } = columns[column];
  checkTimeColumn(columns[column], definition.column.span);
  const expression = isSourceWatermark(definition.expression)
    ? sourceExpression(definition, connector)
    : definition.expression;
  const expr = bindOver(expression, columns);
  if (!isTimestamp(expr.type) || expr.type.kind !== type.kind || expr.type.precision > 3) {
    const message = `The watermark must be a ${type.kind} of precision 0 to 3, like ${name}, but this is ${bareTypeName(expr.type)}.`;
    throw scriptFault('invalid', message, expression.span);
  }
  return { column, expr, delay: delayOf(expr, column), span: definition.span };
}
