import { NONE } from '../../../trace/trace';
import type { Span } from '../../../values/fault';
import { ask } from '../../session/answers';
import { litIn, select } from '../../session/selection';
import { useApp, type AppState } from '../../session/state';
import { monaco, rangeOf, type Editor, type Model } from './monaco';
import { faultsIn } from './source-text';
import type { Language } from './tokens';

/** Underlines faults and notices; in the script, also tints the controls' clauses and what lies behind the selection. */
export function annotate(editor: Editor, model: Model, language: Language): monaco.IDisposable {
  const controlled = editor.createDecorationsCollection();
  const selected = editor.createDecorationsCollection();
  const tinted = (spans: Span[], className: string): monaco.editor.IModelDeltaDecoration[] =>
    spans.map((span) => ({ range: rangeOf(model, span), options: { className } }));

  const tintSelection = async (state: AppState): Promise<void> => {
    const spans = await spansBehindSelection(state);
    const now = useApp.getState();
    if (model.isDisposed() || now.selection !== state.selection || now.scenario !== state.scenario) return;
    selected.set(tinted(spans, 'lit-clause'));
  };
  const update = (state: AppState, before?: AppState): void => {
    const changed = (...keys: (keyof AppState)[]): boolean => keys.some((key) => state[key] !== before?.[key]);
    if (model.isDisposed()) return;
    if (!state.busy && changed('busy', 'fault', 'run')) underline(model, language, state);
    if (language !== 'script') return;
    const current = state.controlsScript === state.scenario.script;
    if (state.fault && !current) controlled.clear();
    else if (current && changed('controls', 'controlsScript', 'fault')) {
      const wanted = tinted(controlledSpans(state), 'controlled-clause');
      // Tints move along with the text. Setting them anew makes the editor draw again.
      const unmoved = wanted.every(({ range }, index) => controlled.getRange(index)?.equalsRange(range));
      if (!unmoved || wanted.length !== controlled.length) controlled.set(wanted);
    }
    if (changed('selection', 'view', 'fault')) void tintSelection(state);
  };

  update(useApp.getState());
  const unsubscribe = useApp.subscribe(update);
  const clicks = editor.onMouseUp(({ target }) => {
    const onText = target.type === monaco.editor.MouseTargetType.CONTENT_TEXT && editor.getSelection()?.isEmpty();
    if (language === 'script' && onText && target.position) void selectRecordAt(model.getOffsetAt(target.position));
  });
  return {
    dispose() {
      unsubscribe();
      clicks.dispose();
    },
  };
}

function underline(model: Model, language: Language, state: AppState): void {
  const marker = (span: Span, message: string, severity: monaco.MarkerSeverity): monaco.editor.IMarkerData => {
    // A fault at the end of the text has no width of its own.
    const range = rangeOf(
      model,
      span.end > span.start ? span : { start: Math.max(0, span.start - 1), end: span.start + 1 },
    );
    return { ...range, message, severity };
  };
  const faults = faultsIn(state).flatMap(({ place, message }) =>
    place.in === language ? marker(place.span, message, monaco.MarkerSeverity.Error) : [],
  );
  const notices = (language === 'script' && !state.fault && !state.stopped && state.run?.notices) || [];
  const noted = notices.flatMap(({ span, message }) => (span ? marker(span, message, monaco.MarkerSeverity.Hint) : []));
  monaco.editor.setModelMarkers(model, 'tidemark', [...faults, ...noted]);
}

function controlledSpans({ controls }: AppState): Span[] {
  if (!controls) return [];
  const spans = [controls.intervalSpan ?? [], ...controls.tables.flatMap((table) => Object.values(table.spans))];
  return spans.flat();
}

async function spansBehindSelection(state: AppState): Promise<Span[]> {
  const { view, selection, scenario } = state;
  if (!view || !selection || view.scenario.script !== scenario.script) return [];
  if (selection.kind !== 'record') return [litIn(state)?.span ?? []].flat();
  const { operators, drops } = view.trace;
  const drop = view.fates.drop[selection.record];
  const place = await ask('recordPlace', selection.record);
  return [place?.span ?? [], drop === NONE ? [] : operators[drops.operator[drop]].span].flat();
}

async function selectRecordAt(offset: number): Promise<void> {
  const { view, scenario } = useApp.getState();
  if (view?.scenario !== scenario) return;
  const record = await ask('recordWrittenAt', offset);
  if (record !== undefined && record !== NONE) select({ kind: 'record', record });
}
