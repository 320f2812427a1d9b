import type { Call, Expression, JsonBehaviour } from '../../sql/ast';
import { scriptFault } from '../../values/fault';
import { STRING } from '../../values/types';
import { nullLiteral, textLiteral } from '../build';
import type { Expr } from '../expr';

/**
 * A call's arguments with its JSON clauses among them, defaults included: a clause is its keyword as text, and
 * RETURNING is a NULL of that type. Other calls keep their arguments.
 */
export function jsonClauseArguments(call: Call, args: Expr[], bind: (ast: Expression) => Expr): Expr[] {
  const { name, span, json = {} } = call;
  const word = (text: string): Expr => textLiteral(text, span);
  if (name === 'JSON_OBJECT' || name === 'JSON_OBJECTAGG') return [word(json.onNull ?? 'NULL'), ...args];
  if (name === 'JSON_ARRAY' || name === 'JSON_ARRAYAGG') return [word(json.onNull ?? 'ABSENT'), ...args];
  if (name !== 'JSON_EXISTS' && name !== 'JSON_VALUE' && name !== 'JSON_QUERY') return args;
  if (args.length !== 2) throw scriptFault('invalid', `${name} takes two arguments: a JSON text and a path.`, span);
  if (name === 'JSON_EXISTS') return [...args, word(json.onError?.kind ?? 'FALSE')];
  const behaviour = (clause?: JsonBehaviour): Expr[] => [
    word(clause?.kind ?? 'NULL'),
    clause?.kind === 'DEFAULT' ? bind(clause.value) : nullLiteral(span),
  ];
  const returning = nullLiteral(span, json.returning?.type ?? STRING);
  return [...args, returning, ...behaviour(json.onEmpty), ...behaviour(json.onError), word(json.wrapper ?? 'WITHOUT')];
}
