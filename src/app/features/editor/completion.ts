import type { Completions } from '../../../controls/completions';
import { WorkerGone } from '../../session/connection';
import { mainWorker } from '../../session/main-worker';
import { useApp } from '../../session/state';
import { monaco, rangeOf, type Model } from './monaco';
import { completionsAt } from './process-completions';

const { Struct, Field, Keyword, Function: Callable, TypeParameter, Property } = monaco.languages.CompletionItemKind;
const KINDS = {
  column: Field,
  table: Struct,
  option: Property,
  keyword: Keyword,
  function: Callable,
  type: TypeParameter,
};

/** A worker is replaced when it is slow over a superseded run, and takes the question with it. */
const TRIES = 3;

export async function completeSql(model: Model, position: monaco.Position): Promise<monaco.languages.CompletionList> {
  const answer = await askWorker(model.getValue(), model.getOffsetAt(position));
  // Monaco would offer a late answer for whatever word is being typed by then. Given none, it asks again.
  if (!answer || model.isDisposed() || !isCursorInWordAt(model, position)) return { suggestions: [] };
  const range = rangeOf(model, answer.replace);
  const suggestions = answer.items.map(({ label, insert, kind, detail }) => ({
    label: { label, description: detail },
    insertText: insert,
    kind: KINDS[kind],
    sortText: `${Object.keys(KINDS).indexOf(kind)}${label}`,
    range,
  }));
  return { suggestions };
}

async function askWorker(script: string, offset: number): Promise<Completions | undefined> {
  for (let tried = 0; tried < TRIES; tried++) {
    try {
      return await mainWorker.connect().call((api) => api.complete(script, offset));
    } catch (error) {
      if (!(error instanceof WorkerGone)) throw error;
    }
  }
  return undefined;
}

function isCursorInWordAt(model: Model, position: monaco.Position): boolean {
  const editor = monaco.editor.getEditors().find((candidate) => candidate.getModel() === model);
  const cursor = editor?.getPosition();
  return (
    cursor?.lineNumber === position.lineNumber &&
    model.getWordUntilPosition(cursor).startColumn === model.getWordUntilPosition(position).startColumn
  );
}

export function completeProcessFunction(model: Model, position: monaco.Position): monaco.languages.CompletionList {
  const { scenario, view } = useApp.getState();
  const table = view?.run.jobs
    .flatMap(({ trace }) => trace.sources)
    .find(({ table }) => table === scenario.process?.table);
  const end = model.getOffsetAt(position);
  const { start, items } = completionsAt(model.getValue(), end, {
    fields: table?.columns.map(({ name }) => name) ?? [],
    sideOutputs: scenario.process?.sideOutputs ?? [],
  });
  const suggestions = items.map(({ name, parameters, snippet, about }) => ({
    label: { label: name, detail: parameters, description: about },
    kind: parameters ? monaco.languages.CompletionItemKind.Method : Field,
    insertText: snippet ?? name,
    insertTextRules: snippet ? monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet : undefined,
    range: rangeOf(model, { start, end }),
  }));
  return { suggestions };
}
