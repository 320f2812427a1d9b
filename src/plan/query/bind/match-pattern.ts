import type { Identifier, Pattern } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import type { PatternVariable } from '../../match-spec';
import { notFound } from './scope';

/** Flink's patterns are a plain sequence of distinct variables, each with its own quantifier. */
export function bindPattern(pattern: Pattern): PatternVariable[] {
  const parts = sequenceOf(pattern);
  const variables: PatternVariable[] = [];
  for (const part of parts) variables.push(bindVariable(part, variables));
  if (variables.every(({ min }) => min === 0)) {
    throw scriptFault(
      'invalid',
      'This pattern could match no rows at all. At least one variable must be required.',
      pattern.span,
    );
  }
  if (variables.at(-1)?.greedy) {
    const message =
      'A pattern cannot end with a greedy quantifier, which would never know when to stop. Add ? after it, or end with one more variable.';
    throw scriptFault('invalid', message, parts[parts.length - 1].span);
  }
  return variables;
}

function sequenceOf(pattern: Pattern): Pattern[] {
  return pattern.kind === 'sequence' ? pattern.items.flatMap(sequenceOf) : [pattern];
}

function bindVariable(part: Pattern, earlier: PatternVariable[]): PatternVariable {
  const { min, max, reluctant } = part.kind === 'repeat' ? part : { min: 1, max: 1, reluctant: false };
  const inner = part.kind === 'repeat' ? part.pattern : part;
  const refuse = (message: string): Error => scriptFault('invalid', message, part.span);
  if (inner.kind === 'alternation') throw refuse('Flink has no | in patterns. Define one variable with OR.');
  if (inner.kind !== 'variable') throw refuse('In Flink a quantifier applies to one variable, not to a group.');
  const { name } = inner.name;
  if (earlier.some((other) => other.name === name))
    throw refuse(`${name} is in the pattern twice. Give each place its own variable.`);
  if (max === 0 || max < min) throw refuse('This quantifier allows no number of rows above 0.');
  const isOptional = min === 0 && max === 1;
  if (isOptional && reluctant) throw refuse('Flink has no reluctant ??. Write a single ?.');
  if (min === 0 && (isOptional || max === Infinity) && earlier.at(-1)?.greedy) {
    throw refuse(
      `An optional variable cannot follow a greedy one. Make ${earlier[earlier.length - 1].name}'s quantifier reluctant with ?.`,
    );
  }
  return { name, min, max, greedy: !reluctant && !isOptional && min !== max };
}

export function variableNamed(name: Identifier, variables: PatternVariable[]): number {
  const names = variables.map((variable) => variable.name);
  if (names.includes(name.name)) return names.indexOf(name.name);
  throw notFound(`There is no variable ${name.name} in the PATTERN.`, name, names, 'variables');
}
