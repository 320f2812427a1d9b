import { Editor as MonacoEditor } from '@monaco-editor/react';
import { useEffect, useState, type ReactElement, type ReactNode } from 'react';
import { useApp } from '../../session/state';
import { bindEditor } from './binding';
import { applyEditorTheme, LANGUAGE_IDS } from './languages';
import { monaco, type Editor } from './monaco';
import { EDITOR_NAMES, textOf } from './source-text';
import type { Language } from './tokens';

const BASE_OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  fontFamily: "'JetBrains Mono Variable', ui-monospace, monospace",
  fontSize: 12,
  lineHeight: 20,
  padding: { top: 10, bottom: 10 },
  tabSize: 2,
  wordWrap: 'on',
  wrappingIndent: 'indent',
  lineNumbers: 'off',
  lineDecorationsWidth: 0,
  showFoldingControls: 'always',
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  overviewRulerBorder: false,
  hideCursorInOverviewRuler: true,
  renderWhitespace: 'none',
  renderLineHighlight: 'none',
  guides: { indentation: false },
  scrollBeyondLastLine: false,
  scrollbar: { verticalScrollbarSize: 6, horizontalScrollbarSize: 8, alwaysConsumeMouseWheel: false },
  fixedOverflowWidgets: true,
  wordBasedSuggestions: 'off',
  // No suggestion is chosen until the user chooses one, so Enter makes a new line.
  suggest: { selectionMode: 'never' },
  acceptSuggestionOnEnter: 'smart',
  editContext: false,
};

const OPTIONS: Record<Language, typeof BASE_OPTIONS> = {
  script: { ...BASE_OPTIONS, ariaLabel: EDITOR_NAMES.script, placeholder: 'Paste Flink SQL here' },
  process: { ...BASE_OPTIONS, ariaLabel: EDITOR_NAMES.process, folding: false, lineDecorationsWidth: 16 },
};

applyEditorTheme(useApp.getState().theme);
useApp.subscribe(({ theme }, before) => theme !== before.theme && applyEditorTheme(theme));
document.fonts.addEventListener('loadingdone', () => monaco.editor.remeasureFonts());

export default function CodeEditor({ language, loading }: { language: Language; loading: ReactNode }): ReactElement {
  const [editor, setEditor] = useState<Editor>();
  const [firstText] = useState(() => textOf(useApp.getState().scenario, language));
  useEffect(() => editor && bindEditor(editor, language), [editor, language]);
  return (
    <MonacoEditor
      defaultLanguage={LANGUAGE_IDS[language]}
      defaultValue={firstText}
      theme="tidemark"
      options={OPTIONS[language]}
      loading={loading}
      onMount={setEditor}
    />
  );
}
