import { lazy, Suspense, type ReactElement } from 'react';
import { DropZone } from '../features/data/DropZone';
import { useApp, type OpenDialog } from '../session/state';
import { fullAddress, parseAddress } from '../session/workspace/address';
import { Boundary } from '../ui/Boundary';
import './overlays.css';

const ImportDialog = lazy(() => import('../features/data/ImportDialog'));
const ShareDialog = lazy(() => import('../features/workspace/ShareDialog'));
const DIALOGS = {
  flink: lazy(() => import('../features/export/FlinkDialog')),
  gallery: lazy(() => import('../features/course/Gallery')),
  gif: lazy(() => import('../features/export/GifDialog')),
  glossary: lazy(() => import('../features/course/Glossary')),
  paste: lazy(() => import('../features/assumptions/PasteDialog')),
  shortcuts: lazy(() => import('./ShortcutsDialog')),
  work: lazy(() => import('../features/workspace/WorkDialog')),
  write: lazy(() => import('../features/course/WriteLesson')),
};

export function Overlays(): ReactElement {
  const open = useApp((state) => state.dialog);
  const embed = useApp((state) => state.embed);
  return (
    <>
      {embed ? <EmbedCredit /> : <DropZone />}
      <Boundary retryOn={open}>
        <Suspense key={open?.name}>{open && dialogFor(open)}</Suspense>
      </Boundary>
    </>
  );
}

function dialogFor(open: OpenDialog): ReactElement {
  if (open.name === 'import') return <ImportDialog file={open.file} from={open.from} />;
  if (open.name === 'share') return <ShareDialog handout={open.handout} />;
  const Dialog = DIALOGS[open.name];
  return <Dialog />;
}

function EmbedCredit(): ReactElement {
  const { title } = useApp((state) => state.scenario);
  return (
    <footer className="embed-credit">
      <span>{title}</span>
      <a href={fullAddress({ ...parseAddress(location.hash), embed: false })} target="_blank" rel="noreferrer">
        Open in Tidemark
      </a>
    </footer>
  );
}
