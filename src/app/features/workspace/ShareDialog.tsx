import { Check, Copy, Download } from 'lucide-react';
import { useEffect, useId, useRef, useState, type ReactElement } from 'react';
import { MOST_LINK_LENGTH, packScenario } from '../../../scenario/link';
import { grouped } from '../../../values/counts';
import { closeDialog } from '../../session/dialogs';
import { useApp } from '../../session/state';
import { fullAddress, type Address } from '../../session/workspace/address';
import { playhead } from '../../session/workspace/router';
import { Button } from '../../ui/Button';
import { copyText } from '../../ui/clipboard';
import { Dialog } from '../../ui/Dialog';
import { downloadScenario } from '../../ui/download';
import '../../ui/dialogs.css';

export default function ShareDialog(): ReactElement {
  const [state] = useState(useApp.getState);
  const { scenario } = state;
  const [packed, setPacked] = useState<{ value?: string }>();
  useEffect(() => void packScenario(scenario).then((value) => setPacked({ value })), [scenario]);

  const address: Address = { source: { kind: 'scenario', value: packed?.value ?? '' }, ...playhead(state) };
  const isTooLong = packed !== undefined && packed.value === undefined;
  const download = (
    <Button variant={isTooLong ? 'primary' : 'plain'} icon={Download} onClick={() => downloadScenario(scenario)}>
      Download as a file
    </Button>
  );
  return (
    <Dialog title="Share" onClose={closeDialog} footer={download}>
      {isTooLong && (
        <p className="callout">
          This scenario is too long for a link, which holds up to {grouped(MOST_LINK_LENGTH)} characters. Send it as a
          file: dropped on Tidemark, it opens as it is here.
        </p>
      )}
      {packed?.value && (
        <div className="stack">
          <CopyField
            label="Link"
            text={fullAddress(address)}
            hint={`It holds the script, ${scenario.data ? 'your data, ' : ''}the settings and the playhead. Nothing is uploaded.`}
          />
          <CopyField
            label="Embed code"
            text={embedSnippet(fullAddress({ ...address, embed: true }), scenario.title)}
            hint="For slides and blogs: the chart, its controls and the output, without the editor."
          />
          {/^(localhost|127\.|\[::1\])/.test(location.hostname) && (
            <p className="callout">
              This address works only on this computer. Others can open the file, or a link from a Tidemark they can
              reach.
            </p>
          )}
        </div>
      )}
    </Dialog>
  );
}

function embedSnippet(address: string, title = 'Tidemark'): string {
  const escaped = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  return `<iframe title="${escaped(title)}" width="100%" height="640" style="border: 0" loading="lazy" src="${escaped(address)}"></iframe>`;
}

function CopyField(props: { label: string; text: string; hint: string }): ReactElement {
  const { label, text, hint } = props;
  const id = useId();
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState(false);
  return (
    <div className="field copy-field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <div className="row">
        <input id={id} ref={field} className="input" readOnly value={text} onFocus={(event) => event.target.select()} />
        <Button
          icon={copied ? Check : Copy}
          aria-live="polite"
          onBlur={() => setCopied(false)}
          onClick={() => void copyText(text, field.current).then(setCopied)}
        >
          {copied ? 'Copied' : `Copy ${label === 'Link' ? 'link' : 'code'}`}
        </Button>
      </div>
      <p className="hint">{hint}</p>
    </div>
  );
}
