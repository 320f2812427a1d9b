import { BOOLEAN } from '../../values/types';
import type { Value } from '../../values/value';
import { neverNull, strictly, type FunctionDefinition } from '../definition';

/** `deciding` settles the result at once; failing that, a NULL operand makes it NULL. */
function connective(name: string, deciding: boolean): FunctionDefinition {
  return {
    name,
    takes: ['boolean...'],
    written: `boolean ${name} boolean`,
    returns: strictly(BOOLEAN),
    compile: (inputs) => (row) => {
      let result: Value = !deciding;
      for (let index = 0; index < inputs.length; index++) {
        const value = inputs[index](row);
        if (value === deciding) return deciding;
        if (value === null) result = null;
      }
      return result;
    },
  };
}

function tests(word: string, family: string, wanted: Value): FunctionDefinition[] {
  return [true, false].map((holds) => {
    const name = holds ? `IS ${word}` : `IS NOT ${word}`;
    return {
      name,
      takes: [family],
      written: `${family} ${name}`,
      returns: neverNull(BOOLEAN),
      compile: (inputs) => (row) => (inputs[0](row) === wanted) === holds,
    };
  });
}

export const LOGIC: FunctionDefinition[] = [
  connective('AND', false),
  connective('OR', true),
  {
    name: 'NOT',
    takes: ['boolean'],
    written: 'NOT boolean',
    returns: strictly(BOOLEAN),
    run: () => (value: boolean) => !value,
  },
  ...tests('NULL', 'any', null),
  ...tests('TRUE', 'boolean', true),
  ...tests('FALSE', 'boolean', false),
];
