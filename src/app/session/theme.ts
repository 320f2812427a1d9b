import type { ChartTheme } from '../../chart/props';
import { useApp } from './state';

const STORAGE_KEY = 'tidemark.theme';

function chosenTheme(): ChartTheme | undefined {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    return undefined;
  }
}

function applyTheme(theme: ChartTheme): void {
  document.documentElement.dataset.theme = theme;
  useApp.setState({ theme });
}

/** Follows the system until the user picks a theme. */
export function startTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const follow = (): void => applyTheme(chosenTheme() ?? (system.matches ? 'dark' : 'light'));
  system.addEventListener('change', follow);
  follow();
}

export function switchTheme(): void {
  const theme = useApp.getState().theme === 'dark' ? 'light' : 'dark';
  applyTheme(theme);
  try {
    localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // With storage blocked, the choice lasts until the page is closed.
  }
}
