/** The course's part in the editors. It loads with them. */
import { useApp } from '../../session/state';
import { monaco, rangeOf, type Editor } from '../editor/monaco';
import { usePointedCode } from './pointing';
import { completionsAt } from './process-completions';

export function aidEditors(processLanguage: string): void {
  monaco.editor.onDidCreateEditor((editor) => markPointedCode(editor as Editor));
  monaco.languages.registerCompletionItemProvider(processLanguage, {
    triggerCharacters: ['.'],
    provideCompletionItems(model, position) {
      const { scenario, view } = useApp.getState();
      const table = view?.run.jobs.at(-1)?.trace.sources.at(0);
      const end = model.getOffsetAt(position);
      const { start, items } = completionsAt(model.getValue(), end, {
        fields: table?.columns.map(({ name }) => name) ?? [],
        sideOutputs: scenario.process?.sideOutputs ?? [],
      });
      const { Method, Field } = monaco.languages.CompletionItemKind;
      const suggestions = items.map(({ name, parameters, snippet, about }) => ({
        label: { label: name, detail: parameters, description: about },
        kind: parameters ? Method : Field,
        insertText: snippet ?? name,
        insertTextRules: snippet ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
        range: rangeOf(model, { start, end }),
      }));
      return { suggestions };
    },
  });
}

/** Unlike a jump to a fault, this leaves the focus where it is. */
function markPointedCode(editor: Editor): void {
  const marks = editor.createDecorationsCollection();
  const mark = (): void => {
    const { code } = usePointedCode.getState();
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
  const unsubscribe = usePointedCode.subscribe(markSoon);
  editor.onDidChangeModel(markSoon);
  editor.onDidLayoutChange(markSoon);
  editor.onDidDispose(() => {
    clearTimeout(timer);
    unsubscribe();
  });
  markSoon();
}
