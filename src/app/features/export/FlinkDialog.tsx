import { Check, Copy, Download } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import type { FlinkExport } from '../../../export/flink/export-script';
import type { FlinkTarget } from '../../../export/flink/stores';
import { inBackground } from '../../session/background';
import { closeDialog } from '../../session/dialogs';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { copyText } from '../../ui/clipboard';
import { Dialog } from '../../ui/Dialog';
import { download, fileStem } from '../../ui/download';
import { Segmented } from '../../ui/Segmented';
import '../../ui/dialogs.css';

const USUAL_TARGET: FlinkTarget = { connector: 'kafka', brokers: 'localhost:9092', folder: '/tmp/tidemark' };
const VERDICTS = {
  same: 'It should give the rows that you see here.',
  different: 'It will give other rows than you see here.',
  timing: 'Its rows can depend on timing there.',
};
const CONNECTORS = [
  { value: 'kafka', label: 'Kafka' },
  { value: 'filesystem', label: 'Filesystem' },
] as const;
const MOST_SHOWN = 40_000;

export default function FlinkDialog(): ReactElement {
  const scenario = useApp((state) => state.scenario);
  const [target, setTarget] = useState(USUAL_TARGET);
  const [made, setMade] = useState<{ target: FlinkTarget; result?: Omit<FlinkExport, 'expected'>; refusal?: string }>();
  const [copied, setCopied] = useState<string>();

  useEffect(() => {
    const making = new AbortController();
    inBackground(making.signal, 'exportToFlink', scenario, target).then(
      (result) => setMade({ target, result }),
      (error: unknown) => making.signal.aborted || setMade({ target, refusal: (error as Error).message }),
    );
    return () => making.abort();
  }, [scenario, target]);

  const script = made?.target === target ? made.result?.script : undefined;
  const name = `${fileStem(scenario)}.sql`;
  const files = made?.result?.files ?? [];
  const field = (key: 'brokers' | 'folder', label: string): ReactElement => (
    <label className="field">
      <span className="field-label">{label}</span>
      <input
        className="input"
        value={target[key]}
        onChange={(event) => setTarget({ ...target, [key]: event.target.value })}
      />
    </label>
  );
  const footer = (
    <>
      {files.map((file) => (
        <Button key={file.name} icon={Download} onClick={() => download(file.name, new Blob([file.text]))}>
          {file.name}
        </Button>
      ))}
      <Button
        icon={script && copied === script ? Check : Copy}
        disabled={!script}
        onClick={() => void copyText(script ?? '').then((worked) => worked && setCopied(script))}
      >
        {script && copied === script ? 'Copied' : 'Copy'}
      </Button>
      <Button
        variant="primary"
        icon={Download}
        disabled={!script}
        onClick={() => download(name, new Blob([script ?? '']))}
      >
        Download script
      </Button>
    </>
  );
  const shown = made?.result;
  return (
    <Dialog title="Take it to Flink" wide onClose={closeDialog} footer={footer}>
      <div className="stack flink-export">
        <div className="row">
          <div className="field">
            <span className="field-label">Tables in</span>
            <Segmented
              label="Tables in"
              options={CONNECTORS}
              value={target.connector}
              onChange={(connector) => setTarget({ ...target, connector })}
            />
          </div>
          {target.connector === 'kafka' && field('brokers', 'Kafka brokers')}
          {(target.connector === 'filesystem' || files.length > 0) && field('folder', 'Folder')}
        </div>
        {!made && <progress className="progress" aria-label="Writing the script" />}
        {made?.refusal && (
          <p className="callout" role="alert">
            {made.refusal}
          </p>
        )}
        {shown && (
          <>
            <p>
              Run it with <code>bin/sql-client.sh -f {name}</code>. <strong>{VERDICTS[shown.verdict]}</strong>
            </p>
            <ul className="notes" aria-label="Notes">
              {shown.notes.map((note) => (
                <li key={note}>{note}</li>
              ))}
            </ul>
            <pre className="code-preview" role="region" aria-label="Script for Flink" tabIndex={0}>
              {shown.script.slice(0, MOST_SHOWN).replace(/^(?:--.*\n)+\n/, '')}
              {shown.script.length > MOST_SHOWN && '\n… and the rest in the download'}
            </pre>
          </>
        )}
      </div>
    </Dialog>
  );
}
