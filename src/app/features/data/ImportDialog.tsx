import { FileUp, Play } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { ImportRequest } from '../../../worker/importer';
import { closeDialog, openDialog } from '../../session/dialogs';
import { openScenario } from '../../session/editing';
import { openOwnJob } from '../../session/own-job';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { toast } from '../../ui/toast';
import '../../ui/dialogs.css';
import { applyImport } from './apply-import';
import { pastedFile } from './DropZone';
import './import.css';
import { ImportPreview } from './ImportPreview';
import { useImporter } from './use-importer';

const choose = (file: File | undefined): void => openDialog({ name: 'import', file });

export default function ImportDialog({ file, from }: { file?: File; from?: string }): ReactElement {
  if (!file) return <ChooseDialog />;
  return <FileDialog key={`${file.name}/${file.size}/${file.lastModified}`} file={file} from={from} />;
}

function ChooseDialog(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const footer = (
    <Button variant="primary" onClick={() => choose(pastedFile(typed))}>
      Preview
    </Button>
  );
  return (
    <Dialog title="Open data" onClose={closeDialog} footer={typed.trim() !== '' && footer}>
      <div className="stack">
        <div className="import-target">
          <Button variant="primary" icon={FileUp} onClick={() => picker.current?.click()}>
            Choose a file
          </Button>
          <p>or drop one anywhere on the page</p>
          <p className="hint">
            A Kafka dump, CSV, JSON, Excel, Parquet, Avro, SQL or a scenario. It stays on this computer.
          </p>
          <input ref={picker} type="file" hidden onChange={(event) => choose(event.target.files?.[0])} />
        </div>
        <label className="field">
          <span className="field-label">Or paste rows</span>
          <textarea
            className="input import-paste"
            rows={4}
            wrap="off"
            placeholder={'page,ts\n/home,2026-03-02 12:00:41'}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            onPaste={(event) => {
              if (typed !== '') return;
              event.preventDefault();
              choose(pastedFile(event.clipboardData.getData('text/plain')));
            }}
          />
        </label>
      </div>
    </Dialog>
  );
}

/** A file that is opened again starts from the choices that it has. */
function firstRequest(from: string | undefined): ImportRequest {
  const { data, feeds } = useApp.getState().scenario;
  if (from === undefined || !data) return { answers: {} };
  const { header, firstLine, totalsRow, dateOrder, decimalMark, timeUnit } = data[from];
  const [arrivalColumn, partitionColumn] = [feeds?.[from]?.arrival, feeds?.[from]?.placement].map((part) =>
    part && 'column' in part ? part.column : undefined,
  );
  const inFileOrder = feeds?.[from]?.arrival?.mode !== 'recorded';
  const answers = { header, firstLine, totalsRow, dateOrder, decimalMark, timeUnit };
  return { into: from, arrivalColumn, inFileOrder, partitionColumn, answers };
}

function FileDialog({ file, from }: { file: File; from?: string }): ReactElement {
  const [request, setRequest] = useState(() => firstRequest(from));
  const { examined, isPending, progress, text } = useImporter(file, request);

  useEffect(() => {
    if (examined?.kind !== 'scenario' && examined?.kind !== 'script') return;
    closeDialog();
    if (examined.kind === 'scenario') openScenario(examined.scenario);
    else openOwnJob(examined.text, file.name === 'pasted' ? undefined : file.name.replace(/\.sql$/i, ''));
    if (examined.notice) toast(examined.notice, { tone: 'error' });
  }, [examined, file]);

  const preview = examined?.kind === 'data' ? examined : undefined;
  const run = async (): Promise<void> => {
    if (!preview) return;
    const data = { name: file.name, text: await text(), ...request.answers };
    closeDialog();
    await applyImport(preview.plan, data, from);
  };
  const footer = (
    <>
      {isPending && <progress className="progress import-progress" aria-label="Reading the file" value={progress} />}
      {!isPending && <Button onClick={() => choose(undefined)}>Another file</Button>}
      <Button onClick={closeDialog}>Cancel</Button>
      {preview && (
        <Button
          variant="primary"
          icon={Play}
          disabled={isPending || preview.plan.problem !== undefined}
          onClick={() => void run()}
        >
          Run
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      title={`Open ${file.name === 'pasted' ? 'pasted data' : file.name}`}
      wide={preview !== undefined}
      onClose={closeDialog}
      footer={footer}
    >
      {!examined && <p className="muted">Reading the file…</p>}
      {examined?.kind === 'problem' && (
        <p className="callout" role="alert">
          {examined.message}
        </p>
      )}
      {preview && <ImportPreview preview={preview} request={request} onChange={setRequest} />}
    </Dialog>
  );
}
