import { litBy, type Lit, type Selection } from '../../trace/selection';
import type { Span } from '../../values/fault';
import { tableOfRecord, useApp, type AppState, type View } from './state';

export function select(selection: Selection | null): void {
  const { view, table } = useApp.getState();
  const ofRecord = view && selection?.kind === 'record' ? tableOfRecord(view, selection.record) : undefined;
  useApp.setState({ selection, table: ofRecord ?? table });
}

/** Brings a place into sight in its editor, with the cursor on it. */
export function revealCode(text: 'script' | 'process', span: Span): void {
  useApp.setState({ leftTab: text === 'script' ? 'sql' : 'process', revealed: { in: text, span } });
}

const known = new WeakMap<View, { selection: Selection; lit: Lit }>();

export function litIn({ view, selection }: AppState): Lit | undefined {
  if (!view || !selection) return undefined;
  if (known.get(view)?.selection !== selection) {
    known.set(view, { selection, lit: litBy(view.trace, view.output, selection) });
  }
  return known.get(view)?.lit;
}

/** What goes with the selection, worked out once for all the panels. */
export function useLit(): Lit | undefined {
  return useApp(litIn);
}
