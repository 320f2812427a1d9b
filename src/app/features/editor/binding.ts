import { redo, undo } from '../../session/editing';
import { useApp, type AppState } from '../../session/state';
import { annotate } from './annotations';
import { foldLongInserts } from './folding';
import { monaco, rangeOf, type Editor, type Model } from './monaco';
import { faultsIn, replaceSpan, textOf, typeText } from './source-text';
import { changeBetween } from './text-change';
import type { Language } from './tokens';

/** Keeps an editor and the store in step, until the returned function is called. */
export function bindEditor(editor: Editor, language: Language): () => void {
  const model = editor.getModel();
  if (!model) return () => undefined;
  // No bracket has a colour, yet they would be parsed before each change is drawn.
  model.updateOptions({ bracketColorizationOptions: { enabled: false, independentColorPoolPerBracketType: false } });
  let known: string | undefined;
  let following = false;

  const follow = (text: string): void => {
    known = text;
    following = true;
    writeInto(editor, model, text);
    following = false;
  };
  const onStoreChange = (state: AppState, before: AppState): void => {
    // Another scenario gets an editor of its own.
    if (state.opened !== opened) return;
    const text = textOf(state.scenario, language);
    if (text !== known) follow(text);
    if (state.revealed !== before.revealed && state.revealed?.in === language) {
      const range = rangeOf(model, state.revealed.span);
      // Its tab may only now be coming into sight.
      requestAnimationFrame(() => {
        editor.setSelection(range);
        editor.revealRangeInCenterIfOutsideViewport(range);
        editor.focus();
      });
    }
  };

  const { opened, scenario } = useApp.getState();
  follow(textOf(scenario, language));
  const unsubscribe = useApp.subscribe(onStoreChange);
  const parts = [
    model.onDidChangeContent(() => following || typeText(language, (known = model.getValue()))),
    ...bindKeys(editor, language),
    annotate(editor, model, language),
    ...(language === 'script' ? foldLongInserts(editor, model) : []),
  ];
  return () => {
    unsubscribe();
    for (const part of parts) part.dispose();
  };
}

/** Changes only what differs, so that the cursor, the scroll position and the folds stay. */
function writeInto(editor: Editor, model: Model, text: string): void {
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  if (model.getEOL() !== lineEnd) model.setEOL(monaco.editor.EndOfLineSequence[lineEnd === '\n' ? 'LF' : 'CRLF']);
  if (model.getValue() === text) return;
  const change = changeBetween(model.getValue(), text);
  model.applyEdits([{ range: rangeOf(model, change), text: change.text }]);
  if (!editor.hasTextFocus()) return;
  const cursor = model.getPositionAt(change.start + change.text.length);
  editor.setPosition(cursor);
  editor.revealPositionInCenterIfOutsideViewport(cursor);
}

function bindKeys(editor: Editor, language: Language): monaco.IDisposable[] {
  const { CtrlCmd, Shift } = monaco.KeyMod;
  const { KeyZ, KeyY, Period, Escape, Tab } = monaco.KeyCode;
  const takeSuggestion = (): void => {
    const state = useApp.getState();
    const [fault] = state.busy ? [] : faultsIn(state);
    if (fault?.suggestion !== undefined && fault.place.in === language) {
      replaceSpan(language, fault.place.span, fault.suggestion);
    }
  };
  const action = (id: string, keybindings: number[], run: () => void): monaco.IDisposable =>
    editor.addAction({ id, label: id, keybindings, keybindingContext: 'editorTextFocus', run });
  return [
    // The scenario has one history, whether text, control or chart made the change.
    action('tidemark.undo', [CtrlCmd | KeyZ], undo),
    action('tidemark.redo', [CtrlCmd | Shift | KeyZ, CtrlCmd | KeyY], redo),
    action('tidemark.takeSuggestion', [CtrlCmd | Period], takeSuggestion),
    editor.addAction({
      id: 'tidemark.takeFirstCompletion',
      label: 'Take the first completion',
      keybindings: [Tab],
      keybindingContext: 'editorTextFocus && suggestWidgetVisible && !suggestWidgetHasFocusedSuggestion',
      run: () => editor.trigger('tidemark', 'focusAndAcceptSuggestion', {}),
    }),
    // Tab indents, but not straight after Escape or on the way through, so the editor is no trap.
    editor.onDidFocusEditorText(() => editor.updateOptions({ tabFocusMode: true })),
    editor.onMouseUp(() => editor.updateOptions({ tabFocusMode: false })),
    editor.onKeyDown(({ keyCode }) => {
      if (keyCode === Tab || keyCode === monaco.KeyCode.Shift) return;
      editor.updateOptions({ tabFocusMode: keyCode === Escape });
    }),
  ];
}
