import { FileUp, Play } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { closeDialog, openDialog } from '../../session/dialogs';
import { openOwnJob } from '../../session/own-job';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import './paste-dialog.css';

/** Text that is not known for SQL is still taken for it, so that its mistake is named. Only JSON is surely not. */
function take(text: string): void {
  const isJson = /^\s*[{[]\s*["{[]/.test(text);
  if (isJson) openDialog({ name: 'import', file: new File([text], 'pasted') });
  else openOwnJob(text);
}

export default function PasteDialog(): ReactElement {
  const field = useRef<HTMLTextAreaElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  // The dialog has just given the focus to its first button.
  useEffect(() => field.current?.focus(), []);
  const footer = (
    <>
      <Button icon={FileUp} onClick={() => picker.current?.click()}>
        Choose a file
      </Button>
      {typed.trim() !== '' && (
        <Button variant="primary" icon={Play} onClick={() => take(typed)}>
          Run
        </Button>
      )}
    </>
  );
  return (
    <Dialog title="Paste your own job" onClose={closeDialog} footer={footer}>
      <div className="stack">
        <textarea
          ref={field}
          className="input job-paste"
          aria-label="Your job"
          rows={7}
          spellCheck={false}
          placeholder="Paste Flink SQL here, or Markdown, a SQL client session, or the Java, Scala or Python that holds it."
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            if (typed.trim() !== '' || text.trim() === '') return;
            event.preventDefault();
            take(text);
          }}
        />
        <p className="muted">
          It needs no edits. Tidemark assumes the rows, catalogs, jars and variables that it lacks, and lists what it
          assumed. Your job stays on this computer.
        </p>
        <input
          ref={picker}
          type="file"
          hidden
          onChange={(event) => openDialog({ name: 'import', file: event.target.files?.[0] })}
        />
      </div>
    </Dialog>
  );
}
