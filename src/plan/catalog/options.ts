import type { Option } from '../../sql/ast';
import { didYouMean, nearName } from '../../sql/near-name';
import { quoteString } from '../../sql/quote';
import { parseDuration } from '../../values/duration';
import { type FaultError, scriptFault } from '../../values/fault';

/** Options or settings by key, each with its place in the script. */
export type Options = ReadonlyMap<string, Option>;

/** Later options win. */
export function withOptions(base: Iterable<Option>, added: Iterable<Option> = []): Options {
  return new Map([...base, ...added].map((option) => [option.key, option]));
}

export function optionTexts(options: Options): ReadonlyMap<string, string> {
  return new Map([...options].map(([key, { value }]) => [key, value]));
}

export function badValue(option: Option, wanted: string, near?: string): FaultError {
  const suggestion = near && quoteString(near);
  const message = `'${option.key}' takes ${wanted}, not '${option.value}'.${didYouMean(suggestion)}`;
  return scriptFault('invalid', message, option.valueSpan, suggestion);
}

export function unknownOption(option: Option, owner: string, known: Iterable<string>): FaultError {
  const near = nearName(option.key, known);
  const suggestion = near && quoteString(near);
  return scriptFault(
    'invalid',
    `${owner} has no option '${option.key}'.${didYouMean(suggestion)}`,
    option.keySpan,
    suggestion,
  );
}

export function durationOf(option: Option | undefined): number | undefined {
  if (!option) return undefined;
  const millis = parseDuration(option.value);
  if (millis === undefined || !Number.isSafeInteger(millis))
    throw badValue(option, "a duration such as '200 ms', '5 s' or '1 h'");
  return millis;
}

export function choiceOf<Choice extends string>(
  option: Option | undefined,
  choices: readonly Choice[],
): Choice | undefined {
  if (!option) return undefined;
  const choice = choices.find((candidate) => candidate === option.value.toLowerCase());
  if (choice) return choice;
  const quoted = choices.map(quoteString);
  throw badValue(option, `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`, nearName(option.value, choices));
}

export function isOn(option: Option | undefined): boolean {
  return choiceOf(option, ['true', 'false']) === 'true';
}

export function countOf(option: Option | undefined, least: number): number | undefined {
  if (!option) return undefined;
  if (!/^\s*[+-]?\d+\s*$/.test(option.value) || Number(option.value) < least)
    throw badValue(option, `a whole number from ${least} up`);
  return Number(option.value);
}
