import { useApp } from './state';

/** The page does not count as settled until the returned function is called. */
export function holdBusy(): () => void {
  const count = (change: number): void => useApp.setState(({ catchingUp }) => ({ catchingUp: catchingUp + change }));
  count(1);
  return () => count(-1);
}
