import { X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';
import { useAnswered } from '../../session/answers';
import { revealCode, select } from '../../session/selection';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Phrases } from './Phrases';
import './inspect.css';
import { KeepingDelay } from './KeepingDelay';

export function Inspector(): ReactNode {
  const selection = useApp((state) => state.selection);
  const step = useApp((state) => state.step);
  const view = useApp((state) => state.view);
  const hasEditor = useApp((state) => !state.embed);
  const answered = useAnswered('inspect', selection ? [selection, step] : undefined);
  if (!answered) return null;
  const { title, status, tone, facts, values, span, lost } = answered.answer;
  return (
    <section className="inspector" aria-label="Inspector">
      <div className="inspector-head">
        <h2>{title}</h2>
        <span className={`status ${tone}`}>{status}</span>
        <Button variant="quiet" small icon={X} label="Clear selection" onClick={() => select(null)} />
      </div>
      <dl>
        {facts.map(({ label, text }) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>
              <Phrases phrases={text} />
              {label === 'Why' && lost && answered.view === view && <KeepingDelay {...lost} />}
            </dd>
          </Fragment>
        ))}
      </dl>
      {values.length > 0 && (
        <dl className="values">
          {values.map(([name, text], index) => (
            <Fragment key={index}>
              <dt>{name}</dt>
              <dd>{text ?? <i>NULL</i>}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      {span && hasEditor && (
        <button type="button" className="link hint" onClick={() => revealCode('script', span)}>
          Show the clause in the SQL
        </button>
      )}
    </section>
  );
}
