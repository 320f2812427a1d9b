import type { ChartTheme } from './props';

/** Plain colours, not CSS variables, because an exported picture has no page around it. */
export interface Palette {
  surface: string;
  grid: string;
  text: string;
  muted: string;
  ghost: string;
  record: string;
  unused: string;
  watermark: string;
  pane: string;
  behind: string;
  behindText: string;
  drop: string;
  match: string;
  focus: string;
  /** For tables, partitions and keys. None is near the red of drops, the amber of lateness or the watermark's teal. */
  series: string[];
}

export const PALETTES: Record<ChartTheme, Palette> = {
  light: {
    surface: '#ffffff',
    grid: '#e5e9ef',
    text: '#1b2433',
    muted: '#586577',
    ghost: '#a3adbc',
    record: '#243049',
    unused: '#8591a2',
    watermark: '#0a7f8f',
    pane: '#4a55d2',
    behind: '#dc8700',
    behindText: '#9a5b00',
    drop: '#d1273b',
    match: '#17733f',
    focus: '#2563eb',
    series: ['#1d66d6', '#9340c4', '#3f7d20', '#7d5a36', '#4d5d75'],
  },
  dark: {
    surface: '#161d28',
    grid: '#273040',
    text: '#e5eaf2',
    muted: '#9ba8ba',
    ghost: '#5f6c80',
    record: '#dfe6f1',
    unused: '#7b889c',
    watermark: '#45c4d4',
    pane: '#9aa3ff',
    behind: '#f0b04a',
    behindText: '#f0b04a',
    drop: '#ff6475',
    match: '#62d192',
    focus: '#7fb0ff',
    series: ['#6aaaff', '#cf94f7', '#9ad16c', '#cdb08e', '#a9b8cf'],
  },
};

export function seriesColour(palette: Palette, index: number): string {
  return palette.series[index % palette.series.length];
}
