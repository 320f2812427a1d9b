/** The hints after SELECT. They name inputs of its joins and its aggregation, by alias where there is one. */
import type { Hint, Identifier, Select, TableReference } from '../../../sql/ast';
import { scriptFault } from '../../../values/fault';
import { durationOf } from '../../catalog/options';
import type { Environment } from './query';
import { notFound } from './scope';

function nameOf(input: TableReference): string | undefined {
  if (input.kind === 'join') return undefined;
  return input.alias?.name.name ?? (input.kind === 'table' ? input.name.parts.at(-1)?.name : undefined);
}

function joinedInputs(from: TableReference): TableReference[] {
  return from.kind === 'join' ? [from.left, from.right].flatMap(joinedInputs) : [from];
}

/** A hint may give a table's catalog and database too. */
function lastPart(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

function namesIn({ name, options, args }: Hint): Identifier[] {
  if (name === 'STATE_TTL') return options.map(({ key, keySpan }) => ({ name: key, span: keySpan }));
  if (name !== 'LOOKUP') return args;
  return options.filter(({ key }) => key === 'table').map(({ value, valueSpan }) => ({ name: value, span: valueSpan }));
}

/** Flink looks at a hint's names only where there is a step that the hint could apply to. */
export function checkQueryHints({ hints, from }: Select, aggregates: boolean): void {
  const inputs = from ? joinedInputs(from) : [];
  const known = inputs.flatMap((input) => nameOf(input) ?? []);
  const joins = inputs.filter(({ kind }) => kind !== 'unnest').length > 1;
  for (const hint of hints) {
    const isTtl = hint.name === 'STATE_TTL';
    if (isTtl && (hint.args.length > 0 || hint.options.length === 0)) {
      throw scriptFault('invalid', "STATE_TTL takes pairs, as in STATE_TTL('orders' = '1 d').", hint.span);
    }
    if (isTtl) hint.options.forEach(durationOf);
    const applies = joins || (isTtl && aggregates);
    const stray = applies ? namesIn(hint).find(({ name }) => !known.includes(lastPart(name))) : undefined;
    if (stray) throw notFound(`No table or alias in this FROM is called ${stray.name}.`, stray, known, 'names');
  }
}

/** What STATE_TTL gives the step that reads an input. The first hint to name it counts, and in that the last pair. */
export function hintedTtls(hints: Hint[]): Environment['ttlFor'] {
  const options = hints.flatMap((hint) => (hint.name === 'STATE_TTL' ? hint.options.toReversed() : []));
  return (input) => durationOf(options.find(({ key }) => lastPart(key) === nameOf(input)));
}
