import type { ChartTheme } from '../../../chart/props';
import { completeProcessFunction, completeSql } from './completion';
import { longInserts } from './inserts';
import { monaco, rangeOf, type Editor } from './monaco';
import { markPointedCode } from './pointed-code';
import { GRAMMARS, type Language } from './tokens';

export const LANGUAGE_IDS: Record<Language, string> = { script: 'flink-sql', process: 'process-function' };

function register(language: Language): void {
  const id = LANGUAGE_IDS[language];
  const { rules, keywords, ignoreCase, lineComment } = GRAMMARS[language];
  monaco.languages.register({ id });
  monaco.languages.setMonarchTokensProvider(id, {
    ignoreCase,
    keywords,
    tokenizer: {
      root: [
        [/\/\*/, 'comment', '@comment'],
        ...rules.map(([kind, rule]): monaco.languages.IMonarchLanguageRule =>
          kind === 'name' ? [rule, { cases: { '@keywords': 'keyword', '@default': kind } }] : [rule, kind],
        ),
      ],
      comment: [
        [/\*\//, 'comment', '@pop'],
        [/[^*]+|\*/, 'comment'],
      ],
    },
  });
  monaco.languages.setLanguageConfiguration(id, {
    comments: { lineComment, blockComment: ['/*', '*/'] },
    brackets: [
      ['(', ')'],
      ['[', ']'],
      ['{', '}'],
    ],
    colorizedBracketPairs: [],
    wordPattern: /[\p{L}\p{N}_$]+/gu,
  });
}

register('script');
register('process');
monaco.editor.onDidCreateEditor((editor) => markPointedCode(editor as Editor));
monaco.languages.registerCompletionItemProvider(LANGUAGE_IDS.process, {
  triggerCharacters: ['.'],
  provideCompletionItems: completeProcessFunction,
});
monaco.languages.registerCompletionItemProvider(LANGUAGE_IDS.script, {
  triggerCharacters: ['.'],
  provideCompletionItems: completeSql,
});
monaco.languages.registerFoldingRangeProvider(LANGUAGE_IDS.script, {
  provideFoldingRanges: (model) =>
    longInserts(model.getValue()).map((insert) => {
      const { startLineNumber, endLineNumber } = rangeOf(model, insert);
      return { start: startLineNumber, end: endLineNumber };
    }),
});

/** Gives every editor the page's current colours. */
export function applyEditorTheme(theme: ChartTheme): void {
  const style = getComputedStyle(document.documentElement);
  // The build shortens #ffffff to #fff, which Monaco refuses.
  const colour = (name: string): string =>
    style
      .getPropertyValue(`--${name}`)
      .trim()
      .replace(/^#(.)(.)(.)$/, '#$1$1$2$2$3$3');
  monaco.editor.defineTheme('tidemark', {
    base: theme === 'dark' ? 'vs-dark' : 'vs',
    inherit: false,
    rules: [
      { token: '', foreground: colour('text') },
      ...['keyword', 'string', 'number', 'comment'].map((token) => ({ token, foreground: colour(`code-${token}`) })),
    ],
    colors: {
      'editor.background': colour('surface'),
      'editor.foreground': colour('text'),
      'editor.foldBackground': `${colour('surface')}00`,
      'editor.placeholder.foreground': colour('muted'),
      'editorLineNumber.foreground': colour('muted'),
      'editorLineNumber.activeForeground': colour('text'),
      'editorError.foreground': colour('drop'),
      'editorInfo.foreground': colour('behind'),
      'editorWidget.background': colour('surface'),
      'editorWidget.border': colour('border'),
      'scrollbarSlider.background': `${colour('border-strong')}55`,
      'scrollbar.shadow': `${colour('surface')}00`,
    },
  });
  monaco.editor.setTheme('tidemark');
}
