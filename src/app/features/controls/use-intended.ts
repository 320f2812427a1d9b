import { useState } from 'react';
import { runner } from '../../session/runner';

/** A control shows what the user chose at once, and what the script says when the worker has rewritten it. */
export function useIntended<T>(actual: T, apply: (value: T) => void): [T, (value: T) => void] {
  const [intent, setIntent] = useState<{ value: T }>();
  const choose = (value: T): void => {
    const own = { value };
    setIntent(own);
    apply(value);
    void runner.settled().then(() => setIntent((latest) => (latest === own ? undefined : latest)));
  };
  return [intent ? intent.value : actual, choose];
}
