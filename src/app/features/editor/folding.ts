import { foldedLabel, longInserts } from './inserts';
import { monaco, rangeOf, type Editor, type Model } from './monaco';

/** Folds the long INSERTs of a script that is opened or pasted, and says on each fold how many rows it hides. */
export function foldLongInserts(editor: Editor, model: Model): monaco.IDisposable[] {
  const labels = editor.createDecorationsCollection();

  const fold = (within: monaco.Range): void => {
    const ranges = longInserts(model.getValue()).map((insert) => rangeOf(model, insert));
    const pasted = ranges.filter((range) => within.containsRange(range));
    const selectionLines = pasted.map(({ startLineNumber }) => startLineNumber - 1);
    if (pasted.length > 0) editor.trigger('tidemark', 'editor.fold', { selectionLines });
  };

  const refold = (pasted: monaco.Range): void => {
    // A fold outlives the text that it was made for, and would hide lines of the new text.
    const { startLineNumber, endLineNumber } = pasted;
    const selectionLines = Array.from({ length: endLineNumber - startLineNumber }, (_, line) => startLineNumber + line);
    if (selectionLines.length > 0) editor.trigger('tidemark', 'editor.unfold', { selectionLines });
    fold(pasted);
  };

  const label = (): void => {
    const isHidden = (line: number): boolean =>
      editor.getTopForLineNumber(line) < editor.getBottomForLineNumber(line - 1);
    const folded = longInserts(model.getValue())
      .map((insert) => ({ insert, line: model.getPositionAt(insert.start).lineNumber }))
      .filter(({ line }) => isHidden(line + 1));
    labels.set(
      folded.map(({ insert, line }) => ({
        range: new monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
        options: { after: { content: foldedLabel(insert), inlineClassName: 'fold-label' } },
      })),
    );
  };

  let timer: number | undefined;
  const labelSoon = (delay: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(label, delay);
  };

  fold(model.getFullModelRange());
  return [
    editor.onDidPaste(({ range }) => refold(range)),
    editor.onDidChangeHiddenAreas(() => labelSoon(0)),
    model.onDidChangeContent(() => labelSoon(300)),
    { dispose: () => clearTimeout(timer) },
  ];
}
