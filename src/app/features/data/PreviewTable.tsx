import type { ReactElement } from 'react';
import type { ImportPlan } from '../../../formats/plan-import';
import type { SkippedLine } from '../../../formats/skipped-lines';
import { grouped } from '../../../values/counts';
import { bareTypeName } from '../../../values/type-names';
import {
  BIGINT,
  BOOLEAN,
  DATE,
  DOUBLE,
  STRING,
  decimalType,
  timeType,
  timestampLtzType,
  timestampType,
  type SqlType,
} from '../../../values/types';

/** What a guessed type can be changed to. Any other can be written in the SQL afterwards. */
const TYPES = new Map(
  [STRING, BIGINT, decimalType(20, 2), DOUBLE, BOOLEAN, DATE, timeType(0), timestampType(3), timestampLtzType(3)].map(
    (type) => [bareTypeName(type), type],
  ),
);

interface PreviewTableProps {
  plan: ImportPlan;
  /** Skipped lines before this one are shown above the rows, and the others below. */
  firstLine: number;
  /** Without a type when the guess is chosen again. */
  onType: (column: string, type?: SqlType) => void;
}

export function PreviewTable({ plan, firstLine, onType }: PreviewTableProps): ReactElement {
  const { columns, rows, changes, skipped, timeColumn } = plan;
  const classOf = (column: number): string | undefined =>
    columns[column].name === timeColumn?.split('.')[0] ? 'is-time' : undefined;
  const skippedRow = ({ line, text }: SkippedLine): ReactElement => (
    <tr key={line} className="is-skipped">
      <td colSpan={columns.length + (changes ? 1 : 0)}>
        Line {grouped(line)}, skipped: <s>{text}</s>
      </td>
    </tr>
  );
  return (
    <div className="import-table" role="region" aria-label="First rows" tabIndex={0}>
      <table aria-label="Preview">
        <thead>
          {skipped.filter(({ line }) => line < firstLine).map(skippedRow)}
          <tr>
            {changes && <th scope="col">op</th>}
            {columns.map(({ name, type, guessed }, column) => (
              <th key={name} scope="col" className={classOf(column)}>
                {name}{' '}
                {guessed === undefined ? (
                  <small>{type}</small>
                ) : (
                  <select
                    aria-label={`Type of ${name}`}
                    value={type}
                    onChange={({ target }) => onType(name, TYPES.get(target.value))}
                  >
                    {[...new Set([guessed, type, ...TYPES.keys()])].map((option) => (
                      <option key={option} value={option}>
                        {option.replaceAll('`', '')}
                      </option>
                    ))}
                  </select>
                )}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {changes && <td>{changes[index]}</td>}
              {row.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {cell === null ? <i className="muted">NULL</i> : cell.slice(0, 200)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
        <tfoot>{skipped.filter(({ line }) => line >= firstLine).map(skippedRow)}</tfoot>
      </table>
    </div>
  );
}
