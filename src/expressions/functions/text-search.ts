import { UnplacedError } from '../../values/fault';
import { formatHex } from '../../values/format';
import { BOOLEAN, INT } from '../../values/types';
import { characterCount, sliceCharacters } from '../../values/utf8';
import { plain, strictly, type FunctionDefinition } from '../definition';

export function reverse(text: string): string {
  return [...text].reverse().join('');
}

/** From 1; 0 when it is not there. Occurrences may overlap. */
function position(sought: string, text: string, from = 1, occurrence = 1): number {
  if (sought === '') return 1;
  let index = text.indexOf(sought, sliceCharacters(text, 0, Math.max(0, from - 1)).length);
  for (let seen = 1; seen < occurrence && index >= 0; seen++) index = text.indexOf(sought, index + 1);
  return index < 0 ? 0 : characterCount(text.slice(0, index)) + 1;
}

function instr(text: string, sought: string, from = 1, occurrence = 1): number {
  if (occurrence <= 0) throw new UnplacedError('The occurrence that INSTR looks for must be 1 or more.');
  if (from >= 0) return from && position(sought, text, from, occurrence);
  const found = position(reverse(sought), reverse(text), -from, occurrence);
  return found && characterCount(text) + 2 - found - characterCount(sought);
}

function affixTest(name: string, test: 'startsWith' | 'endsWith'): FunctionDefinition {
  const textOf = (value: string | Uint8Array): string => (typeof value === 'string' ? value : formatHex(value));
  return {
    name,
    takes: ['string, string', 'binary, binary'],
    returns: strictly(BOOLEAN),
    run: () => (whole: string | Uint8Array, part: string | Uint8Array) => textOf(whole)[test](textOf(part)),
  };
}

export const TEXT_SEARCH: FunctionDefinition[] = [
  {
    ...plain('POSITION', 'string, string, int?', strictly(INT), position),
    written: 'POSITION(string IN string [FROM int])',
  },
  plain('LOCATE', 'string, string, int?', strictly(INT), position),
  plain('INSTR', 'string, string, int?, int?', strictly(INT), instr),
  affixTest('STARTSWITH', 'startsWith'),
  affixTest('ENDSWITH', 'endsWith'),
];
