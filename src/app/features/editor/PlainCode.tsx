import type { ReactElement, ReactNode } from 'react';
import { useApp } from '../../session/state';
import { foldedLabel, longInserts } from './inserts';
import { textOf } from './source-text';
import { tokensOf, type Language } from './tokens';

/** More than fills the pane for the moment that it is shown. */
const MOST_PARTS = 4000;

/** The text as the editor will show it, until the editor has loaded. */
export function PlainCode({ language }: { language: Language }): ReactElement {
  const text = useApp(({ scenario }) => textOf(scenario, language));
  const folds = language === 'script' ? longInserts(text) : [];
  const parts: ReactNode[] = [];
  let written = 0;
  const write = (className: string, content: string): void =>
    void parts.push(
      <span key={parts.length} className={className}>
        {content}
      </span>,
    );
  for (const { kind, start, end } of tokensOf(text, language)) {
    if (start < written) continue;
    if (parts.length > MOST_PARTS) break;
    parts.push(text.slice(written, start));
    write(kind, text.slice(start, end));
    written = end;
    const fold = folds.find((insert) => insert.start === start);
    if (fold) {
      write('comment', foldedLabel(fold));
      written = fold.end;
    }
  }
  return (
    <pre className="plain-code" tabIndex={0}>
      {parts}
    </pre>
  );
}
