import { casterFor } from '../../values/cast';
import { UnplacedError } from '../../values/fault';
import { typeName } from '../../values/type-names';
import { STRING } from '../../values/types';
import type { Value } from '../../values/value';
import { orNull, type FunctionDefinition } from '../definition';

// The binder gives a cast the type that was written, so no list of arguments makes one.
export const CONVERSION: FunctionDefinition[] = [
  {
    name: 'CAST',
    takes: [],
    written: 'CAST(any AS type)',
    returns: () => undefined,
    run: ({ args, type, zone }) => casterFor(args[0].type, type, zone),
  },
  {
    name: 'TRY_CAST',
    takes: [],
    written: 'TRY_CAST(any AS type)',
    returns: () => undefined,
    run: ({ args, type, zone }) => {
      const cast = casterFor(args[0].type, type, zone);
      return (value: Value) => {
        try {
          return cast(value);
        } catch (error) {
          if (error instanceof UnplacedError && error.kind === 'failed') return null;
          throw error;
        }
      };
    },
  },
  {
    name: 'TYPEOF',
    takes: ['any, boolean?'],
    returns: orNull(STRING),
    compile: (_, { args }) => {
      const name = typeName(args[0].type);
      return () => name;
    },
  },
];
