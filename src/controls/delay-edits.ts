import type { Declaration } from '../plan/catalog/entries';
import { ROWTIME } from '../plan/catalog/metadata';
import { insertItem } from '../sql/edits/lists';
import { inserting, lineBreakOf, rewriting, type TextEdit } from '../sql/edits/text-edit';
import { intervalText } from '../sql/interval-text';
import { quoteName } from '../sql/quote';
import type { CreateTable, WatermarkDefinition } from '../sql/statements';

export function watermarkClauses({ versions }: Declaration): WatermarkDefinition[] {
  return [...new Set(versions.flatMap(({ watermark }) => watermark ?? []))];
}

function rewriteDelay(script: string, { column, expression }: WatermarkDefinition, delay: number): TextEdit[] {
  if (expression.kind === 'name' && expression.parts[0].name === column.name) {
    return delay === 0 ? [] : [inserting(expression.span.end, ` - ${intervalText(delay)}`)];
  }
  if (expression.kind === 'binary' && expression.operator === '-') {
    const { left, right } = expression;
    if (left.kind === 'name' && left.parts[0].name === column.name && right.kind === 'interval') {
      const isSame = right.type === 'INTERVAL_DAY_TIME' && right.value === delay;
      return isSame ? [] : [rewriting(script, right.span, intervalText(delay))];
    }
  }
  const name = script.slice(column.span.start, column.span.end);
  const space = /\w/.test(script[expression.span.start - 1]) ? ' ' : '';
  return [rewriting(script, expression.span, `${space}${name} - ${intervalText(delay)}`)];
}

function declareWatermark(script: string, create: CreateTable, delay: number): TextEdit[] {
  const clause = `WATERMARK FOR ${quoteName(ROWTIME)} AS ${quoteName(ROWTIME)} - ${intervalText(delay)}`;
  const { schema, name, columnOrder, span } = create;
  if (columnOrder) {
    return [
      inserting(
        span.end,
        `;${lineBreakOf(script)}ALTER TABLE ${script.slice(name.span.start, name.span.end)} MODIFY ${clause}`,
      ),
    ];
  }
  const last = schema?.columns.at(-1)?.span ?? schema?.primaryKey?.span;
  if (!schema || !last) return [inserting(name.span.end, ` (${clause})`)];
  const endsSchema = !/\w/.test(script.slice(last.end, schema.span.end).replace(/--.*|\/\*[^]*?\*\//g, ''));
  return endsSchema ? insertItem(script, [last], 1, clause) : [inserting(schema.span.end - 1, `, ${clause}`)];
}

export function delayEdits(script: string, declaration: Declaration, delay: number): TextEdit[] {
  const { create, table } = declaration;
  const clauses = watermarkClauses(declaration);
  if (clauses.length > 0) return clauses.flatMap((clause) => rewriteDelay(script, clause, delay));
  return create && table.watermark && table.watermark.delay !== delay ? declareWatermark(script, create, delay) : [];
}
