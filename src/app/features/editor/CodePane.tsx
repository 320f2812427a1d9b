import { lazy, Suspense, useEffect, useState, type ReactElement } from 'react';
import { useApp } from '../../session/state';
import './editor.css';
import { PlainCode } from './PlainCode';
import type { Language } from './tokens';

const CodeEditor = lazy(() => import('./CodeEditor'));

/** Lets the smaller parts of the first screen load before the editor's script takes the thread. */
const EDITOR_DELAY = 200;

export function CodePane({ text }: { text: Language }): ReactElement {
  const drawn = useApp((state) => state.drawn);
  const opened = useApp((state) => state.opened);
  const [wanted, setWanted] = useState(false);

  useEffect(() => {
    if (!drawn) return;
    const timer = setTimeout(() => setWanted(true), EDITOR_DELAY);
    return () => clearTimeout(timer);
  }, [drawn]);

  const plain = <PlainCode language={text} />;
  return (
    <div className="code-pane" onPointerDown={() => setWanted(true)}>
      <Suspense fallback={plain}>
        {wanted ? <CodeEditor key={opened} language={text} loading={plain} /> : plain}
      </Suspense>
    </div>
  );
}
