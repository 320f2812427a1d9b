import { useCallback, useLayoutEffect, useRef } from 'react';

/** A handler that keeps its identity and calls the newest one, so that the child it goes to need not render again. */
export function useStableCallback<Args extends unknown[]>(handler: (...args: Args) => void): (...args: Args) => void {
  const newest = useRef(handler);
  useLayoutEffect(() => {
    newest.current = handler;
  });
  return useCallback((...args) => newest.current(...args), []);
}
