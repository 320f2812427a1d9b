import { useApp } from '../../session/state';
import { rangeOf, type Editor } from './monaco';

/** Marks the text that a lesson points at. Unlike a jump to a fault, this leaves the focus where it is. */
export function markPointedCode(editor: Editor): void {
  const marks = editor.createDecorationsCollection();
  const mark = (): void => {
    const code = useApp.getState().pointedCode?.text;
    const model = editor.getModel();
    const start = code && model ? model.getValue().indexOf(code) : -1;
    if (!code || !model || start < 0) return marks.clear();
    const range = rangeOf(model, { start, end: start + code.length });
    marks.set([{ range, options: { className: 'pointed-code' } }]);
    if (!editor.hasTextFocus())
      editor.revealLinesInCenterIfOutsideViewport(range.startLineNumber, range.endLineNumber + 1);
  };
  // A new step changes the editor's height and folds, which takes it a moment.
  let timer: number | undefined;
  const markSoon = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(mark, 150);
  };
  const unsubscribe = useApp.subscribe((now, before) => now.pointedCode !== before.pointedCode && markSoon());
  editor.onDidChangeModel(markSoon);
  editor.onDidLayoutChange(markSoon);
  editor.onDidDispose(() => {
    clearTimeout(timer);
    unsubscribe();
  });
  markSoon();
}
