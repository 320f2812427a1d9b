import { useEffect, useRef, useState, type ReactElement } from 'react';
import { closeDialog } from '../../session/dialogs';
import { pause } from '../../session/playback';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { download, fileStem } from '../../ui/download';
import { toast } from '../../ui/toast';
import '../../ui/dialogs.css';
import { makeGif } from './make-gif';

export default function GifDialog(): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [progress, setProgress] = useState(0);

  useEffect(() => {
    const { view } = useApp.getState();
    if (!view || !canvas.current) return;
    pause();
    const making = new AbortController();
    void makeGif(view, canvas.current, making.signal, setProgress)
      .then((gif) => gif && download(`${fileStem(view.scenario)}-playback.gif`, gif))
      .catch((error: unknown) => toast(`The GIF could not be made. ${String(error)}`, { tone: 'error' }))
      .finally(() => making.signal.aborted || closeDialog());
    return () => making.abort();
  }, []);

  return (
    <Dialog title="Making the GIF" onClose={closeDialog} footer={<Button onClick={closeDialog}>Cancel</Button>}>
      <div className="stack">
        <canvas ref={canvas} className="card frame-preview" role="img" aria-label="The frame being drawn" />
        <progress className="progress" aria-label="Frames drawn" value={progress} />
      </div>
    </Dialog>
  );
}
