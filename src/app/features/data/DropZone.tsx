import { useEffect, useState, type ReactNode } from 'react';
import { fileKind } from '../../../scenario/file-kind';
import { openDialog } from '../../session/dialogs';
import { openOwnJob } from '../../session/own-job';
import { toast } from '../../ui/toast';

export function pastedFile(text: string): File {
  return new File([text], 'pasted');
}

/** Takes a file dropped anywhere on the page, and anything pasted outside a field. */
export function DropZone(): ReactNode {
  const [depth, setDepth] = useState(0);

  useEffect(() => {
    const listening = new AbortController();
    // Capturing, so that the editor does not take the drop first.
    const options = { capture: true, signal: listening.signal };
    const onFileDrag = (type: 'dragenter' | 'dragover' | 'dragleave' | 'drop', act?: (files: FileList) => void): void =>
      addEventListener(
        type,
        (event) => {
          if (!event.dataTransfer?.types.includes('Files')) return;
          event.preventDefault();
          event.stopPropagation();
          act?.(event.dataTransfer.files);
        },
        options,
      );
    onFileDrag('dragenter', () => setDepth((count) => count + 1));
    onFileDrag('dragleave', () => setDepth((count) => Math.max(0, count - 1)));
    onFileDrag('dragover');
    onFileDrag('drop', (files) => {
      setDepth(0);
      if (files.length > 1) toast(`Files open one at a time, so only ${files[0].name} was opened.`);
      openDialog({ name: 'import', file: files[0] });
    });
    addEventListener('paste', takePaste, options);
    return () => listening.abort();
  }, []);

  if (depth === 0) return null;
  return (
    <div className="drop-zone">
      <strong>Drop to open</strong>
      <span className="muted">
        A Kafka dump, CSV, JSON, Excel, Parquet, Avro, SQL or a scenario. It stays on this computer.
      </span>
    </div>
  );
}

function takePaste(event: ClipboardEvent): void {
  const fields = 'textarea, input:not([type=range], [type=radio], [type=checkbox]), [contenteditable], .monaco-editor';
  if (document.activeElement?.closest(fields) || !event.clipboardData) return;
  // A spreadsheet also puts a picture of the cells on the clipboard, so text comes first.
  const text = event.clipboardData.getData('text/plain');
  const file = /\n./.test(text) || /^\s*[{[]/.test(text) ? pastedFile(text) : event.clipboardData.files[0];
  if (!file) return;
  event.preventDefault();
  // A script needs no preview, and so does not wait for its code.
  if (fileKind('', text) === 'script') openOwnJob(text);
  else openDialog({ name: 'import', file });
}
