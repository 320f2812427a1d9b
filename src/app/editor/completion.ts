import { WorkerGone } from '../store/connection';
import { mainWorker } from '../store/main-worker';
import { monaco, rangeOf, type Model } from './monaco';

const { Struct, Field, Keyword, Function: Callable, TypeParameter, Property } = monaco.languages.CompletionItemKind;
const KINDS = {
  column: Field,
  table: Struct,
  option: Property,
  keyword: Keyword,
  function: Callable,
  type: TypeParameter,
};

export async function provideCompletionItems(
  model: Model,
  position: monaco.Position,
): Promise<monaco.languages.CompletionList> {
  try {
    const { replace, items } = await mainWorker().call((api) =>
      api.complete(model.getValue(), model.getOffsetAt(position)),
    );
    if (model.isDisposed()) return { suggestions: [] };
    const range = rangeOf(model, replace);
    const suggestions = items.map(({ label, insert, kind, detail }) => ({
      label: { label, description: detail },
      insertText: insert,
      kind: KINDS[kind],
      sortText: `${Object.keys(KINDS).indexOf(kind)}${label}`,
      range,
    }));
    return { suggestions };
  } catch (error) {
    if (error instanceof WorkerGone) return { suggestions: [] };
    throw error;
  }
}
