import { lazy, Suspense, type ReactElement } from 'react';
import { useApp } from '../../session/state';
import { DropZone } from '../data/DropZone';
import { fullAddress, parseAddress } from './address';
import { useDialog } from './dialogs';
import './overlays.css';

const FlinkDialog = lazy(() => import('../export/FlinkDialog'));
const GifDialog = lazy(() => import('../export/GifDialog'));
const ImportDialog = lazy(() => import('../data/ImportDialog'));
const ShareDialog = lazy(() => import('./ShareDialog'));
const WorkDialog = lazy(() => import('./WorkDialog'));

export function WorkspaceOverlays(): ReactElement {
  const open = useDialog((state) => state.open);
  const embed = useApp((state) => state.embed);
  if (embed) return <EmbedCredit />;
  return (
    <>
      <DropZone />
      <Suspense>
        {open?.name === 'import' && <ImportDialog file={open.file} from={open.from} />}
        {open?.name === 'work' && <WorkDialog />}
        {open?.name === 'share' && <ShareDialog />}
        {open?.name === 'gif' && <GifDialog />}
        {open?.name === 'flink' && <FlinkDialog />}
      </Suspense>
    </>
  );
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
