import { Check, Copy, Download } from 'lucide-react';
import { useEffect, useId, useState, type ReactElement } from 'react';
import { MOST_LINK_LENGTH } from '../../../scenario/link';
import type { Scenario } from '../../../scenario/scenario';
import { grouped } from '../../../values/counts';
import { closeDialog } from '../../session/dialogs';
import { useLessonPlace } from '../../session/lesson-place';
import { useApp } from '../../session/state';
import { fullAddress, type Address } from '../../session/workspace/address';
import { playhead } from '../../session/workspace/router';
import { Button } from '../../ui/Button';
import { copyText } from '../../ui/clipboard';
import { Dialog } from '../../ui/Dialog';
import { downloadScenario } from '../../ui/download';
import '../../ui/dialogs.css';
import { addressInLesson, addressOf } from './link-address';

export default function ShareDialog({ handout }: { handout?: Scenario }): ReactElement {
  const [state] = useState(useApp.getState);
  const scenario = handout ?? state.scenario;
  const [addresses, setAddresses] = useState<{ link?: Address; embed?: Address }>();
  useEffect(() => {
    const { place } = useLessonPlace.getState();
    const at = handout ? {} : playhead(state);
    const link = place && !handout ? addressInLesson(scenario, place, at) : addressOf(scenario, at);
    // An embed has no lesson panel to set a step up.
    const embed = addressOf(scenario, { ...at, embed: true });
    void Promise.all([link, embed]).then(([link, embed]) => setAddresses({ link, embed }));
  }, [state, scenario, handout]);

  const isTooLong = addresses !== undefined && addresses.link === undefined;
  const data = scenario.data ? 'your data, ' : '';
  const holds = handout
    ? `${data}the script and the lesson as you wrote it`
    : `the script, ${data}the settings${scenario.lesson ? ', the lesson’s step' : ''} and the playhead`;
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
      {addresses?.link && addresses.embed && (
        <div className="stack">
          <CopyField label="Link" text={fullAddress(addresses.link)} hint={`It holds ${holds}. Nothing is uploaded.`} />
          <CopyField
            label="Embed code"
            text={embedSnippet(fullAddress(addresses.embed), scenario.title)}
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
  const [copied, setCopied] = useState(false);
  return (
    <div className="field copy-field">
      <label className="field-label" htmlFor={id}>
        {label}
      </label>
      <div className="row">
        <input id={id} className="input" readOnly value={text} onFocus={(event) => event.target.select()} />
        <Button
          icon={copied ? Check : Copy}
          aria-live="polite"
          onBlur={() => setCopied(false)}
          onClick={() => void copyText(text).then(setCopied)}
        >
          {copied ? 'Copied' : `Copy ${label === 'Link' ? 'link' : 'code'}`}
        </Button>
      </div>
      <p className="hint">{hint}</p>
    </div>
  );
}
