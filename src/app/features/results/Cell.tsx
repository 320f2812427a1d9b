import { memo, type CSSProperties, type ReactElement } from 'react';
import type { SqlType } from '../../../values/types';

/** Text from this length on may lose its middle, down to the characters kept at its end. */
export const LONG_TEXT = 20;
const END = /.{0,4}$/su;

export function alignmentOf(kind: SqlType['kind']): string | undefined {
  return /INT$|^(FLOAT|DOUBLE|DECIMAL|TIME)/.test(kind) ? 'numeric' : undefined;
}

export function widthStyle(ems: number | undefined): CSSProperties | undefined {
  return ems === undefined ? undefined : { width: `${ems}em` };
}

interface CellProps {
  kind: SqlType['kind'];
  text: string | null;
  /** How many characters to leave out of sight at the start and at the end. */
  cutStart: number;
  cutEnd: number;
  /** In ems, where the row is folded. */
  width?: number;
}

/** Whatever is out of sight stays in the text, for copying and for screen readers. */
export const Cell = memo(function Cell({ kind, text, cutStart, cutEnd, width }: CellProps): ReactElement {
  const alignment = alignmentOf(kind);
  const style = widthStyle(width);
  if (text === null)
    return (
      <td className={`null ${alignment ?? ''}`} style={style}>
        NULL
      </td>
    );
  if (text.length >= LONG_TEXT && kind.endsWith('CHAR')) {
    const start = text.replace(END, '');
    return (
      <td className="long" style={style} title={text}>
        <span className="long-start">{start}</span>
        {text.slice(start.length)}
      </td>
    );
  }
  const [head, tail] = [cutStart, text.length - cutEnd];
  const long = tail - head >= LONG_TEXT;
  return (
    <td
      style={style}
      className={long ? `long ${alignment ?? ''}` : alignment}
      title={text.length >= LONG_TEXT || head > 0 ? text : undefined}
    >
      {head > 0 && <span className="cut">{text.slice(0, head)}</span>}
      {text.slice(head, tail)}
      {tail < text.length && <span className="cut">{text.slice(tail)}</span>}
    </td>
  );
});
