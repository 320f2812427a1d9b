import type { Expr } from '../../../expressions/expr';
import type { TableFunction, Unnest } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { bareTypeName } from '../../../values/type-names';
import { INT, notNull, withNullable, type Field, type SqlType } from '../../../values/types';
import type { Relation } from '../logical/relation';
import type { Environment } from './query';
import { aliased, sourceOf, type Source } from './scope';
import { SelectInput } from './select-input';

/** A user's table function gives an array of rows, so joining it is an UNNEST. */
export function asUnnest({ name, nameSpan, args, user, alias, span }: TableFunction): Unnest {
  const values = args.map((argument) => {
    if (argument.kind === 'expression') return argument.expression;
    throw scriptFault(
      'unsupported',
      `Tidemark lacks table functions that take a table, such as ${name}.`,
      argument.span,
    );
  });
  const call = { kind: 'call' as const, name, nameSpan, args: values, user, span };
  return { kind: 'unnest', args: [call], ordinality: false, alias, span };
}

export function bindUnnest(
  left: Source,
  { args, ordinality, alias, span }: Unnest,
  outer: boolean,
  environment: Environment,
): Source {
  if (args.length !== 1) throw scriptFault('invalid', 'UNNEST takes one ARRAY, MAP or MULTISET.', span);
  const collection = new SelectInput(left, environment).bind(args[0], 'UNNEST');
  const fields = elementFields(collection, alias?.name.name);
  if (ordinality) fields.push({ name: 'ORDINALITY', type: notNull(INT) });
  const added = fields.map(({ name, type }, at) => ({
    name: alias?.columns?.[at]?.name ?? name,
    type: withNullable(type, type.nullable || outer),
  }));
  const columns = [...left.relation.columns, ...added];
  const relation: Relation = { kind: 'unnest', inputs: [left.relation], columns, collection, outer, ordinality, span };
  const own = sourceOf(relation).scope.slice(left.relation.columns.length);
  return { relation, scope: [...left.scope, ...aliased({ relation, scope: own }, alias).scope] };
}

function elementFields({ type, span }: Expr, name = 'EXPR$0'): Field[] {
  if (type.kind === 'MAP') {
    return [
      { name: 'KEY', type: type.key },
      { name: 'VALUE', type: type.value },
    ];
  }
  if (type.kind !== 'ARRAY' && type.kind !== 'MULTISET') {
    throw scriptFault('invalid', `UNNEST takes an ARRAY, MAP or MULTISET, not ${bareTypeName(type)}.`, span);
  }
  const element: SqlType = type.element;
  if (element.kind !== 'ROW') return [{ name, type: element }];
  return element.fields.map((field) => ({
    ...field,
    type: withNullable(field.type, field.type.nullable || element.nullable),
  }));
}
