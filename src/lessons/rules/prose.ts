import { MEASURES, type Measure } from '../../scenario/lesson';

/** A lesson's prose is never markup: it is cut into pieces, and each is shown as text. */
export type Piece =
  | { kind: 'plain' | 'code' | 'strong'; text: string }
  | { kind: 'term'; text: string; term: string }
  | { kind: 'measure'; measure: Measure };

const MARKED = new RegExp(`(\`[^\`]+\`|\\*\\*[^*]+\\*\\*|\\[\\[[^[\\]]+\\]\\]|\\{(?:${MEASURES.join('|')})\\})`);

export function paragraphsOf(prose: string): Piece[][] {
  return prose.split(/\n\s*\n/).map((paragraph) =>
    paragraph.split(MARKED).flatMap((part, index): Piece[] => {
      if (index % 2 === 1) return [marked(part)];
      return part === '' ? [] : [{ kind: 'plain', text: part }];
    }),
  );
}

function marked(part: string): Piece {
  if (part.startsWith('`')) return { kind: 'code', text: part.slice(1, -1) };
  if (part.startsWith('{')) return { kind: 'measure', measure: part.slice(1, -1) as Measure };
  const inside = part.slice(2, -2);
  if (part.startsWith('*')) return { kind: 'strong', text: inside };
  const [text, term = text] = inside.split('|');
  return { kind: 'term', text, term: term.toLowerCase() };
}
