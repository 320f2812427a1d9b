import { Check, X } from 'lucide-react';
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import type { Choice, Prediction } from '../../../scenario/lesson';
import { timeTextFor } from '../../../trace/time-text';
import type { Trace } from '../../../trace/trace';
import { select } from '../../session/selection';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Outcome } from './Outcome';
import { Label } from './Prose';
import type { Answer, Session } from './session';
import { answer } from './steps';

/** Past this many, a record is picked in the chart alone. */
const MOST_LISTED = 200;

export function PredictionTask({ session, prediction }: { session: Session; prediction: Prediction }): ReactElement {
  const { pick, choices = [], explanation } = prediction;
  const given = session.answers[session.at];
  const trace = useApp(({ view }) => view?.trace);
  const result = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The button that gave the answer is gone or disabled.
    if (given && document.activeElement?.matches('body, :disabled')) result.current?.focus({ preventScroll: true });
  }, [given]);
  const good = given?.given !== undefined && given.right.includes(given.given);
  return (
    <>
      {pick ? !given && trace && <RecordPicker trace={trace} /> : <Choices choices={choices} given={given} />}
      <div ref={result} role="status" tabIndex={-1}>
        {given && <Outcome good={good} lead={leadOf(given, good, pick && trace)} explanation={explanation} />}
      </div>
    </>
  );
}

function leadOf({ given, right }: Answer, good: boolean, picking?: Trace): string {
  if (good) return 'Right.';
  const names = picking && right.slice(0, 3).map((record) => nameOf(picking, record));
  const truth = names?.length ? `It is ${names.join(' or ')}.` : '';
  return given === undefined ? truth : `Not quite. ${truth}`.trim();
}

function nameOf({ records, sources }: Trace, record: number): string {
  const { table, partitions } = sources[records.source[record]];
  const place = [sources.length > 1 && table, partitions > 1 && `p${records.partition[record]}`];
  return [...place, `offset ${records.offset[record]}`].filter(Boolean).join(' ');
}

function RecordPicker({ trace }: { trace: Trace }): ReactElement {
  const picked = useApp(({ selection }) => (selection?.kind === 'record' ? selection.record : undefined));
  const { time } = timeTextFor(trace);
  const listed = Array.from({ length: Math.min(trace.records.count, MOST_LISTED) }, (_, record) => record);
  if (picked !== undefined && picked >= MOST_LISTED) listed.push(picked);
  return (
    <div className="row record-picker">
      <select
        className="input"
        aria-label="Your pick"
        value={picked ?? ''}
        onChange={({ target }) => select(target.value ? { kind: 'record', record: Number(target.value) } : null)}
      >
        <option value="">Pick a dot in the chart…</option>
        {listed.map((record) => (
          <option key={record} value={record}>
            {nameOf(trace, record)} · {time(trace.records.time[record])}
          </option>
        ))}
      </select>
      <Button variant="primary" disabled={picked === undefined} onClick={() => void answer(picked)}>
        Check
      </Button>
    </div>
  );
}

function Choices({ choices, given }: { choices: Choice[]; given?: Answer }): ReactNode {
  return (
    <div className="choices" role="group" aria-label="Your answer">
      {choices.map(({ text }, index) => {
        const right = given?.right.includes(index);
        const wrong = given?.given === index && !right;
        return (
          <button
            key={index}
            type="button"
            className={right ? 'choice right' : wrong ? 'choice wrong' : 'choice'}
            disabled={given !== undefined}
            onClick={() => void answer(index)}
          >
            <span>
              <Label text={text} />
            </span>
            {right && <Check size="1.1em" role="img" aria-label="the right answer" />}
            {wrong && <X size="1.1em" role="img" aria-label="your answer" />}
          </button>
        );
      })}
    </div>
  );
}
