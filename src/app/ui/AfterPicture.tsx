import { Suspense, type ReactNode } from 'react';
import { useApp } from '../session/state';
import { Boundary } from './Boundary';

/** For lazy parts of the first screen: their scripts must not share the line with those that the chart waits for. */
export function AfterPicture({ retryOn, children }: { retryOn?: unknown; children: ReactNode }): ReactNode {
  const drawn = useApp((state) => state.drawn);
  return (
    drawn && (
      <Boundary retryOn={retryOn}>
        <Suspense>{children}</Suspense>
      </Boundary>
    )
  );
}
