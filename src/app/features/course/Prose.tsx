import { createContext, Fragment, use, type ReactElement, type ReactNode } from 'react';
import { definitionOf } from '../../../lessons/glossary';
import { measure, measureText, type Figures } from '../../../lessons/rules/measures';
import { paragraphsOf, type Piece } from '../../../lessons/rules/prose';
import { figureTexts } from '../../../lessons/rules/wording';
import type { Measure } from '../../../scenario/lesson';
import { openDialog } from '../../session/dialogs';
import { useApp } from '../../session/state';
import { Popover } from '../../ui/Popover';
import { useSession } from './session';

/** The figures for the prose inside it, where that is not about the step's own run. */
export const GivenFigures = createContext<Figures | undefined>(undefined);

/** A line may break after any button, so what follows a term is tied to it. */
const PUNCTUATION = /^[.,:;?!)]+/;

export function Prose({ text }: { text: string }): ReactNode {
  return paragraphsOf(text).map((pieces, index) => (
    <div key={index} className="paragraph">
      {pieces.map((piece, place) => {
        if (piece.kind === 'plain' && pieces[place - 1]?.kind === 'term') return piece.text.replace(PUNCTUATION, '');
        if (piece.kind !== 'term') return <Fragment key={place}>{shown(piece)}</Fragment>;
        const next = pieces.at(place + 1);
        return (
          <span key={place} className="unbroken">
            {shown(piece)}
            {next?.kind === 'plain' && PUNCTUATION.exec(next.text)?.[0]}
          </span>
        );
      })}
    </div>
  ));
}

/** For the inside of a button or label, where a term cannot open its definition. */
export function Label({ text }: { text: string }): ReactNode {
  return paragraphsOf(text)
    .flat()
    .map((piece, place) => <Fragment key={place}>{piece.kind === 'term' ? piece.text : shown(piece)}</Fragment>);
}

function shown(piece: Piece): ReactNode {
  switch (piece.kind) {
    case 'plain':
      return piece.text;
    case 'code':
      return <code>{piece.text}</code>;
    case 'strong':
      return <b>{piece.text}</b>;
    case 'measure':
      return <Figure name={piece.measure} />;
    case 'term':
      return <Term {...piece} />;
  }
}

function Figure({ name }: { name: Measure }): ReactElement {
  const view = useApp((state) => state.view);
  const described = useSession(({ session }) => session?.described);
  const given = use(GivenFigures);
  if (given || !described || !view) {
    const value = given?.[name] ?? (view && measure(view, name));
    return <span className="figure">{value === undefined ? '…' : measureText(name, value)}</span>;
  }
  const { text, now } = figureTexts(name, described, view);
  return (
    <span className="figure">
      {text}
      {now && <span className="muted"> (now {now})</span>}
    </span>
  );
}

function Term({ text, term }: { text: string; term: string }): ReactNode {
  const definition = definitionOf(term);
  if (!definition) return text;
  return (
    <Popover label={`Meaning of ${text}`} trigger={text} button={{ className: 'term' }}>
      <div className="definition">
        <p>{definition}</p>
        <button type="button" className="link hint" onClick={() => openDialog({ name: 'glossary' })}>
          All terms
        </button>
      </div>
    </Popover>
  );
}
