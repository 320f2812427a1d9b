import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { useApp } from '../../session/state';
import './editor.css';
import { PlainCode } from './PlainCode';
import type { Language } from './tokens';

const CodeEditor = lazy(() => import('./CodeEditor'));

/** The editor's script is large, so it waits until the first picture has been drawn. */
const EDITOR_DELAY = 200;

export function CodePane({ text }: { text: Language }): ReactElement {
  const started = useApp(({ run, busy, progress }) => run !== undefined || !busy || progress !== undefined);
  const opened = useApp((state) => state.opened);
  const [wanted, setWanted] = useState(false);

  useEffect(() => {
    if (!started) return;
    const timer = setTimeout(() => setWanted(true), EDITOR_DELAY);
    return () => clearTimeout(timer);
  }, [started]);

  const plain = <PlainCode language={text} />;
  return (
    <div className="code-pane" onPointerDown={() => setWanted(true)}>
      <Suspense fallback={plain}>
        {wanted ? <CodeEditor key={opened} language={text} loading={plain} /> : plain}
      </Suspense>
    </div>
  );
}
