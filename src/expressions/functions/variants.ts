import { UnplacedError } from '../../values/fault';
import { formatDouble } from '../../values/floats';
import { MAX_DECIMAL_PRECISION, type SqlType } from '../../values/types';
import { type FunctionDefinition, orNull, plain, strictly } from '../definition';
import { parseJson, writeJson } from '../json/document';

const VARIANT: SqlType = { kind: 'VARIANT', nullable: true };

/** A number is kept as a decimal if it is written as one and fits, and otherwise as a DOUBLE. */
function numberText(written: string): string {
  const digits = written.replace(/^-?0?|\./g, '');
  if (/e/i.test(written) || digits.length > MAX_DECIMAL_PRECISION) return formatDouble(Number(written));
  const trimmed = written.includes('.') ? written.replace(/0{1,38}$/, '').replace(/\.$/, '') : written;
  return trimmed === '-0' ? '0' : trimmed;
}

function tryParse(text: string, allowsDuplicateKeys = false): string | null {
  const json = parseJson(text, { numberText, uniqueKeys: !allowsDuplicateKeys });
  return json === undefined ? null : writeJson(json);
}

export const VARIANTS: FunctionDefinition[] = [
  plain('PARSE_JSON', 'string, boolean?', strictly(VARIANT), (text: string, allowsDuplicateKeys?: boolean) => {
    const variant = tryParse(text, allowsDuplicateKeys);
    if (variant !== null) return variant;
    throw new UnplacedError(
      'The JSON value for PARSE_JSON is malformed, or repeats a key. TRY_PARSE_JSON gives NULL instead.',
    );
  }),
  plain('TRY_PARSE_JSON', 'string, boolean?', orNull(VARIANT), tryParse),
];
