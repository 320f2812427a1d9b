import RandExp from 'randexp';
import { UnplacedError } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { type Random, wholeBetween } from './field-maker';

/** How often `*` and `+` repeat at most. */
const OPEN_REPEATS = 10;

/** No text that the pattern makes is longer than this. */
function lengthBound(pattern: string): number {
  const enclosing: number[] = [];
  let total = 0;
  let last = 0;
  for (const [piece, least, comma, most] of pattern.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]|\{(\d+)(,?)(\d*)\}|[^]/g)) {
    if (piece === '(') {
      enclosing.push(total);
      total = 0;
    } else if (piece === ')') {
      last = total;
      total += enclosing.pop() ?? 0;
    } else if (least || piece === '*' || piece === '+') {
      const repeats = most ? Number(most) : Number(least ?? 1) + (comma === '' ? 0 : OPEN_REPEATS);
      total += Math.max(last, 1) * Math.max(repeats - 1, 0);
    } else {
      last = 1;
      total++;
    }
  }
  return total;
}

export function regexify(pattern: string, random: Random): () => string {
  if (lengthBound(pattern) > LIMITS.generatedLength.most) throw limitError('generatedLength');
  let generator: RandExp;
  try {
    generator = new RandExp(new RegExp(pattern));
  } catch {
    throw new UnplacedError('That is not a regular expression.', 'invalid');
  }
  generator.max = OPEN_REPEATS;
  generator.randInt = (least, most) => wholeBetween(random, least, most);
  return () => generator.gen();
}
