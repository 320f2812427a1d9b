import { lazy, Suspense, useEffect, type ReactElement } from 'react';
import { StageColumn } from '../features/player/StageColumn';
import { ResultsColumn } from '../features/results/ResultsColumn';
import { useApp } from '../session/state';
import { Boundary } from '../ui/Boundary';
import { Toasts } from '../ui/Toasts';
import { useMedia } from '../ui/use-media';
import { Columns } from './Columns';
import { useLaterParts } from './first-picture';
import './frame.css';
import { Header } from './Header';
import { Overlays } from './mounts';
import { LessonArea, SourceColumn } from './SourceColumn';

const ShortcutsDialog = lazy(() => import('./ShortcutsDialog'));

export function App(): ReactElement {
  const presenting = useApp((state) => state.presenting);
  const embed = useApp((state) => state.embed);
  const showingShortcuts = useApp((state) => state.showingShortcuts);
  const bare = presenting || embed;
  const stacked = useMedia(bare ? '(width < 760px)' : '(width < 1000px)');

  const { listenForShortcuts } = useLaterParts();
  useEffect(() => listenForShortcuts?.(), [listenForShortcuts]);
  useEffect(() => {
    document.documentElement.classList.toggle('presenting', presenting);
    // With `html:has(…)` in its place, every change to the page would restyle the root.
    document.documentElement.classList.toggle('scrolls', stacked);
  }, [presenting, stacked]);

  return (
    <div className={stacked ? 'app stacked' : 'app'}>
      {!bare && <Header />}
      <Main>{stacked ? <Stack bare={bare} /> : <SideBySide bare={bare} />}</Main>
      <Boundary>
        <Suspense>
          <Overlays />
          {showingShortcuts && <ShortcutsDialog />}
        </Suspense>
      </Boundary>
      <Toasts />
    </div>
  );
}

function Main({ children }: { children: ReactElement }): ReactElement {
  const busy = useApp((state) => state.busy || !state.drawn || state.catchingUp > 0);
  const title = useApp(({ scenario }) => scenario.title);
  return (
    <main aria-busy={busy}>
      <h1 className="visually-hidden">{title || 'Tidemark'}</h1>
      {children}
    </main>
  );
}

function Stack({ bare }: { bare: boolean }): ReactElement {
  return (
    <>
      <LessonArea />
      <StageColumn />
      <ResultsColumn />
      {!bare && <SourceColumn />}
    </>
  );
}

function SideBySide({ bare }: { bare: boolean }): ReactElement {
  const source = (
    <>
      <LessonArea />
      <SourceColumn />
    </>
  );
  const results = (
    <>
      {bare && <LessonArea />}
      <ResultsColumn />
    </>
  );
  return (
    <Columns left={!bare && source} right={results}>
      <StageColumn />
    </Columns>
  );
}
