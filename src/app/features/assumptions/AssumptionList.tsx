import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { canWrite, type Assumption, type StandInUse } from '../../../scenario/assumption';
import { PRESET_LABELS } from '../../../scenario/samples';
import type { SamplePreset } from '../../../scenario/scenario';
import { useAssumptionList } from '../../session/assumptions';
import { edit } from '../../session/editing';
import { revealCode } from '../../session/selection';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { EntryField } from '../../ui/EntryField';
import './assumption-list.css';
import { attempt, choosePreset, isGiven } from './choices';
import { CodeField } from './CodeField';

const EXAMPLE_BODIES: Record<StandInUse['kind'], string> = {
  scalar: '(a, b) => a + b',
  aggregate: '(values) => Math.max(...values)',
  table: "(text) => text.split(',').map((part) => [part])",
};

export default function AssumptionList({ assumptions }: { assumptions: Assumption[] }): ReactElement {
  const timing = assumptions.filter(({ affectsTiming }) => affectsTiming);
  const others = assumptions.filter(({ affectsTiming }) => !affectsTiming);
  return (
    <div className="assumption-list">
      <Group heading="Can affect timing" assumptions={timing} />
      <Group heading="Cannot affect timing" assumptions={others} />
    </div>
  );
}

function Group({ heading, assumptions }: { heading: string; assumptions: Assumption[] }): ReactNode {
  if (assumptions.length === 0) return null;
  return (
    <>
      <h2 className="field-label">{heading}</h2>
      <ul aria-label={heading}>
        {assumptions.map((assumption) => (
          <Entry key={assumption.id} assumption={assumption} />
        ))}
      </ul>
    </>
  );
}

function Entry({ assumption }: { assumption: Assumption }): ReactElement {
  const { id, kind, subject, message, span, line, standIn } = assumption;
  const given = useApp(({ scenario }) => isGiven(scenario, assumption));
  const hasEditor = useApp(({ presenting, embed }) => !presenting && !embed);
  const faulty = useApp(({ fault }) => fault !== undefined);
  const pointed = useAssumptionList((state) => (state.pointed?.id === id ? state.pointed : undefined));
  const item = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (pointed) item.current?.focus();
  }, [pointed]);

  return (
    <li ref={item} tabIndex={-1} data-assumption={id}>
      <p>
        {message}{' '}
        {hasEditor ? (
          <button type="button" className="link muted" onClick={() => revealCode('script', span)}>
            line {line}
          </button>
        ) : (
          <span className="muted">Line {line}.</span>
        )}
      </p>
      <div className="assumption-actions">
        <ValueField assumption={assumption} />
        {given && (
          <Button small once onClick={() => edit({ rewrite: 'assumption', about: { id, kind, subject } })}>
            Reset
          </Button>
        )}
        {canWrite(assumption) && (
          <Button small once disabled={faulty} onClick={() => edit({ rewrite: 'write-in', id })}>
            {kind === 'lifted' ? 'Keep only the SQL' : 'Write into the SQL'}
          </Button>
        )}
        {standIn && (
          <CodeField
            summary="JavaScript body"
            label={`JavaScript body of ${subject}`}
            value={standIn.body ?? ''}
            placeholder={EXAMPLE_BODIES[standIn.kind]}
            onApply={(body) =>
              attempt({ rewrite: 'stand-in', name: subject, change: { body: body.trim() || undefined } })
            }
          />
        )}
      </div>
    </li>
  );
}

function ValueField({ assumption: { id, kind, subject, value, choices } }: { assumption: Assumption }): ReactNode {
  if (value === undefined) return null;
  const about = { id, kind, subject };
  const enter = (text: string): Promise<string | undefined> =>
    attempt({ rewrite: 'assumption', about, value: text.trim() === '' ? undefined : text });
  if (choices) {
    const isPreset = kind === 'samples';
    const choose = (choice: string): void =>
      isPreset ? choosePreset(choice as SamplePreset, subject) : edit({ rewrite: 'assumption', about, value: choice });
    return (
      <select
        className="input"
        aria-label={isPreset ? `Samples of ${subject}` : `Taken for ${subject}`}
        value={value}
        onChange={(event) => choose(event.target.value)}
      >
        {choices.map((choice) => (
          <option key={choice} value={choice}>
            {isPreset ? PRESET_LABELS[choice as SamplePreset] : choice}
          </option>
        ))}
      </select>
    );
  }
  if (kind === 'table') return <CodeField summary="DDL" label={`DDL of ${subject}`} value={value} onApply={enter} />;
  const label = `${kind === 'function' ? 'Type' : 'Value'} of ${subject}`;
  return <EntryField aria-label={label} placeholder={subject} value={value} onEnter={enter} />;
}
