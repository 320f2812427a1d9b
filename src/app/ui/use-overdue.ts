import { useEffect, useState } from 'react';

/** Long enough that a lesson's answers never get there. */
const PATIENCE = 1200;

/** Whether a wait has lasted too long for the answer before to stand in. A new `progress` starts it afresh. */
export function useOverdue(waiting: boolean, progress?: unknown): boolean {
  const [overdue, setOverdue] = useState(false);
  useEffect(() => {
    if (!waiting) return;
    const timer = setTimeout(() => setOverdue(true), PATIENCE);
    return () => {
      clearTimeout(timer);
      setOverdue(false);
    };
  }, [waiting, progress]);
  return waiting && overdue;
}
