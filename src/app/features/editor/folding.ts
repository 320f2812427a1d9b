import { foldedLabel, longInserts, type LongInsert } from './inserts';
import { monaco, rangeOf, type Editor, type Model } from './monaco';

/**
 * Folds the long INSERTs of a script that is opened, and says on each fold how many rows it hides. Monaco keeps a fold
 * on its lines when their text is replaced, so this opens any that has come to hide a paste, or anything but rows.
 */
export function foldLongInserts(editor: Editor, model: Model): monaco.IDisposable[] {
  const labels = editor.createDecorationsCollection();

  const inserts = (): { insert: LongInsert; range: monaco.Range }[] =>
    longInserts(model.getValue()).map((insert) => ({ insert, range: rangeOf(model, insert) }));
  const isHidden = (line: number): boolean =>
    editor.getTopForLineNumber(line) < editor.getBottomForLineNumber(line - 1);
  const setFolded = (action: 'fold' | 'unfold', lines: number[], levels = 1): void => {
    const selectionLines = lines.map((line) => line - 1);
    if (lines.length > 0) editor.trigger('tidemark', `editor.${action}`, { selectionLines, levels, direction: 'up' });
  };
  const show = (lines: number[]): void => setFolded('unfold', lines, Infinity);

  const review = (): void => {
    const found = inserts();
    const ends = [1, ...found.map(({ range }) => range.endLineNumber)];
    const starts = [...found.map(({ range }) => range.startLineNumber), model.getLineCount()];
    show(ends.flatMap((end, index) => linesFrom(end + 1, starts[index])).filter(isHidden));
    labels.set(
      found
        .filter(({ range }) => isHidden(range.startLineNumber + 1))
        .map(({ insert, range: { startLineNumber: line } }) => ({
          range: new monaco.Range(line, 1, line, model.getLineMaxColumn(line)),
          options: { after: { content: foldedLabel(insert), inlineClassName: 'fold-label' } },
        })),
    );
  };

  let timer: number | undefined;
  const reviewSoon = (delay: number): void => {
    clearTimeout(timer);
    timer = window.setTimeout(review, delay);
  };

  setFolded(
    'fold',
    inserts().map(({ range }) => range.startLineNumber),
  );
  return [
    editor.onDidPaste(({ range }) => show(linesFrom(range.startLineNumber + 1, range.endLineNumber))),
    editor.onDidChangeHiddenAreas(() => reviewSoon(0)),
    model.onDidChangeContent(() => reviewSoon(300)),
    { dispose: () => clearTimeout(timer) },
  ];
}

function linesFrom(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}
