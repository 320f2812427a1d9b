import type { ReactElement } from 'react';
import type { Field } from '../../values/types';

/** Text from this length on may lose its middle, down to the characters kept at its end. */
const LONG_TEXT = 20;
const END = /.{0,4}$/su;

export function alignmentOf({ type }: Field): string | undefined {
  return /INT$|^(FLOAT|DOUBLE|DECIMAL|TIME)/.test(type.kind) ? 'numeric' : undefined;
}

interface CellProps {
  column: Field;
  text: string | null;
  /** How many characters to leave out of sight at the start and at the end. */
  cut: [number, number];
}

/** Whatever is out of sight stays in the text, for copying and for screen readers. */
export function Cell({ column, text, cut }: CellProps): ReactElement {
  const alignment = alignmentOf(column);
  if (text === null) return <td className={`null ${alignment ?? ''}`}>NULL</td>;
  if (text.length >= LONG_TEXT && column.type.kind.endsWith('CHAR')) {
    const start = text.replace(END, '');
    return (
      <td className="long" title={text}>
        <span className="long-start">{start}</span>
        {text.slice(start.length)}
      </td>
    );
  }
  const [head, tail] = [cut[0], text.length - cut[1]];
  const long = tail - head >= LONG_TEXT;
  return (
    <td
      className={long ? `long ${alignment ?? ''}` : alignment}
      title={text.length >= LONG_TEXT || head > 0 ? text : undefined}
    >
      {head > 0 && <span className="cut">{text.slice(0, head)}</span>}
      {text.slice(head, tail)}
      {tail < text.length && <span className="cut">{text.slice(tail)}</span>}
    </td>
  );
}
