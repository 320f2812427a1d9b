import { useEffect, type ReactElement } from 'react';
import { useApp } from '../session/state';
import { Toasts } from '../ui/Toasts';
import { useMedia } from '../ui/use-media';
import { ChartColumn } from './ChartColumn';
import { Columns } from './Columns';
import { Header } from './Header';
import { Overlays } from './Overlays';
import { ResultsColumn } from './ResultsColumn';
import { LessonArea, SourceColumn } from './SourceColumn';

export function App(): ReactElement {
  const presenting = useApp((state) => state.presenting);
  const embed = useApp((state) => state.embed);
  const bare = presenting || embed;
  const stacked = useMedia(bare ? '(width < 760px)' : '(width < 1000px)');

  useEffect(() => {
    document.documentElement.classList.toggle('presenting', presenting);
    // With `html:has(…)` in its place, every change to the page would restyle the root.
    document.documentElement.classList.toggle('scrolls', stacked);
  }, [presenting, stacked]);

  return (
    <div className={stacked ? 'app stacked' : 'app'}>
      {!bare && <Header />}
      <Main>{stacked ? <Stack bare={bare} /> : <SideBySide bare={bare} />}</Main>
      <Overlays />
      <Toasts />
    </div>
  );
}

function Main({ children }: { children: ReactElement }): ReactElement {
  const busy = useApp((state) => state.busy || state.busyHolds > 0);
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
      <ChartColumn />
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
      <ChartColumn />
    </Columns>
  );
}
