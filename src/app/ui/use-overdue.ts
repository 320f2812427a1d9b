import { useEffect, useState } from 'react';

/** Longer than any answer about a lesson-sized run takes. */
const PATIENCE = 1200;

/** Whether a wait has lasted too long to keep showing the previous answer. A new `progress` starts it afresh. */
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
