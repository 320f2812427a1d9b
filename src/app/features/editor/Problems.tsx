import { Info, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Override } from '../../../controls/overrides';
import { positionAt } from '../../../scenario/position';
import type { Fault, FaultKind, Span } from '../../../values/fault';
import { useAssumptionsShown } from '../../session/assumptions';
import { dropOverride } from '../../session/feeds';
import { revealCode } from '../../session/selection';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { faultsIn, replaceSpan, textOf } from './source-text';
import type { Language } from './tokens';

const HEADINGS: Record<FaultKind, string> = {
  invalid: 'Cannot run',
  unsupported: 'Not in Tidemark',
  failed: 'The job fails',
  limit: 'Past a limit',
};

/** Faults and notices in words, under the editor that underlines them. */
export function Problems(): ReactElement {
  const fault = useApp((state) => state.fault);
  const run = useApp((state) => state.run);
  const stopped = useApp((state) => state.stopped);
  const overrides = useApp((state) => state.overrides);
  // The open list of assumptions leaves the editor little room.
  const listed = useAssumptionsShown();
  const notices = fault || listed ? [] : (run?.notices ?? []);
  return (
    <div className="problems" aria-live="polite">
      {faultsIn({ fault, run, stopped }).map((each, index) => (
        <FaultNote key={index} fault={each} />
      ))}
      {!stopped && overrides?.map((each, index) => <OverrideNote key={index} override={each} />)}
      {notices.map(({ message, span }, index) => (
        <div key={index} className="problem notice">
          <Info size="1.1em" aria-hidden />
          <p>
            {message} {span && <PlaceLink language="script" span={span} />}
          </p>
        </div>
      ))}
    </div>
  );
}

function FaultNote({ fault: { kind, message, place, suggestion } }: { fault: Fault }): ReactElement {
  return (
    <div className="problem fault" role="alert">
      <TriangleAlert size="1.1em" aria-hidden />
      <div>
        <p>
          <b>{HEADINGS[kind]}</b> · {'span' in place && <PlaceLink language={place.in} span={place.span} />}
          {place.in === 'data' && `data of ${place.table}, line ${place.line}, column ${place.column}`}
          {place.in === 'scenario' && place.path}
        </p>
        <p>{message}</p>
        {'span' in place && suggestion !== undefined && (
          // While a run is pending, the span is of an older text.
          <Button small once onClick={() => useApp.getState().busy || replaceSpan(place.in, place.span, suggestion)}>
            Change to <code>{suggestion}</code>
          </Button>
        )}
      </div>
    </div>
  );
}

function OverrideNote({ override }: { override: Override }): ReactElement {
  const { message, span } = override;
  return (
    <div className="problem override">
      <TriangleAlert size="1.1em" aria-hidden />
      <div>
        <p>
          {message} {span && <PlaceLink language="script" span={span} />}
        </p>
        <Button small once onClick={() => useApp.getState().busy || dropOverride(override)}>
          Drop the setting
        </Button>
      </div>
    </div>
  );
}

function PlaceLink({ language, span }: { language: Language; span: Span }): ReactElement {
  const { line, column } = positionAt(textOf(useApp.getState().scenario, language), span.start);
  return (
    <button type="button" className="link" onClick={() => revealCode(language, span)}>
      line {line}, column {column}
    </button>
  );
}
