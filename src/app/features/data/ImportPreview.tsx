import type { ReactElement } from 'react';
import type { Question } from '../../../formats/column-context';
import type { ImportPlan } from '../../../formats/plan-import';
import { counted } from '../../../values/counts';
import type { Answers, DataPreview, ImportRequest } from '../../../worker/importer';
import { Segmented } from '../../ui/Segmented';

interface PreviewProps {
  preview: DataPreview;
  request: ImportRequest;
  onChange: (request: ImportRequest) => void;
}

const QUESTIONS: { [Name in Question]: { ask: string; options: [NonNullable<Answers[Name]>, string][] } } = {
  dateOrder: {
    ask: 'Is 03/04 the 3rd of April, or March 4th?',
    options: [
      ['day-first', 'Day first'],
      ['month-first', 'Month first'],
    ],
  },
  decimalMark: {
    ask: 'What does the comma in 1,234 mark?',
    options: [
      ['comma', 'Decimals'],
      ['point', 'Thousands'],
    ],
  },
  timeUnit: {
    ask: 'What do the times count?',
    options: [
      ['seconds', 'Seconds'],
      ['milliseconds', 'Milliseconds'],
      ['days', 'Spreadsheet days'],
    ],
  },
};

export function ImportPreview({ preview, request, onChange }: PreviewProps): ReactElement {
  const { outline, plan } = preview;
  const answer = (answers: Answers): void => onChange({ ...request, answers: { ...request.answers, ...answers } });
  const asked = (Object.keys(QUESTIONS) as Question[]).filter(
    (name) => name === plan.problem?.question || request.answers[name] !== undefined,
  );
  return (
    <div className="stack import">
      <div className="row import-summary">
        <p className="muted">
          {outline.description} · {counted(outline.rowCount, 'row')} · {counted(outline.columns.length, 'column')}
        </p>
        {outline.format === 'delimited' && (
          <label className="row">
            <input
              type="checkbox"
              checked={request.answers.header ?? outline.hasHeader}
              onChange={({ target }) =>
                onChange({ into: request.into, answers: { ...request.answers, header: target.checked } })
              }
            />
            First row names the columns
          </label>
        )}
      </div>
      <PreviewTable plan={plan} />
      {plan.problem && (
        <p className="callout" role="alert">
          {plan.problem.message}
        </p>
      )}
      {asked.map((name) => (
        <div className="row import-question" key={name}>
          <strong>{QUESTIONS[name].ask}</strong>
          <Segmented
            label={QUESTIONS[name].ask}
            options={QUESTIONS[name].options.map(([value, label]) => ({ value, label }))}
            value={request.answers[name]}
            onChange={(value) => answer({ [name]: value })}
          />
        </div>
      ))}
      {plan.notices.length > 0 && (
        <ul className="notes" aria-label="How the file was read">
          {plan.notices.map((notice) => (
            <li key={notice}>{notice}</li>
          ))}
        </ul>
      )}
      <div className={plan.script ? 'import-setup with-script' : 'import-setup'}>
        <Choices preview={preview} request={request} onChange={onChange} />
        {plan.script && (
          <pre className="code-preview" role="region" aria-label="Generated SQL" tabIndex={0}>
            {plan.script}
          </pre>
        )}
      </div>
    </div>
  );
}

function PreviewTable({ plan }: { plan: ImportPlan }): ReactElement {
  const classOf = (column: number): string | undefined =>
    plan.columns[column].name === plan.timeColumn ? 'is-time' : undefined;
  return (
    <div className="import-table" role="region" aria-label="First rows" tabIndex={0}>
      <table aria-label="Preview">
        <thead>
          <tr>
            {plan.columns.map(({ name, type }, column) => (
              <th key={name} scope="col" className={classOf(column)}>
                {name} <small>{type}</small>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {plan.rows.map((row, index) => (
            <tr key={index}>
              {row.map((cell, column) => (
                <td key={column} className={classOf(column)}>
                  {cell === null ? <i className="muted">NULL</i> : cell.slice(0, 200)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Choices({ preview, request, onChange }: PreviewProps): ReactElement {
  const { outline, plan, tables, into } = preview;
  const isKcat = outline.format === 'kcat';
  const nameAt = (index: number): string =>
    (into !== null && !outline.hasHeader ? plan.columns[index]?.name : undefined) ?? outline.columns[index].name;
  const named = (test: (column: (typeof outline.columns)[number]) => boolean): [string, string][] =>
    outline.columns.flatMap((column, index) => (test(column) ? [[nameAt(index), nameAt(index)]] : []));
  const times = named(({ timeType }) => timeType !== undefined);
  return (
    <div className="import-choices">
      {tables.length > 0 && (
        <Select
          label="Put the rows in"
          value={into ?? ''}
          options={[
            ['', 'A new scenario'],
            ...tables.map((name): [string, string] => [name, `Table ${name}, replacing its rows`]),
          ]}
          onChange={(name) => onChange({ answers: request.answers, into: name || null })}
        />
      )}
      {into === null && (
        <Select
          label="Event time"
          value={request.timeColumn ?? plan.timeColumn ?? ''}
          options={[...times, ['', isKcat ? "The message's timestamp" : 'The moment a row arrives']]}
          onChange={(timeColumn) => onChange({ ...request, timeColumn })}
        />
      )}
      <Select
        label="Arrival time"
        value={request.arrivalColumn ?? ''}
        options={[['', "In the file's order"], ...times]}
        onChange={(name) => onChange({ ...request, arrivalColumn: name || undefined })}
      />
      <Select
        label="Partition"
        value={request.partitionColumn ?? ''}
        options={[
          ['', isKcat ? "The message's partition" : into === null ? 'One partition' : 'As the table says'],
          ...named(({ type }) => type.kind === 'BIGINT'),
        ]}
        onChange={(name) => onChange({ ...request, partitionColumn: name || undefined })}
      />
    </div>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: [value: string, label: string][];
  onChange: (value: string) => void;
}

function Select({ label, value, options, onChange }: SelectProps): ReactElement {
  return (
    <label className="field">
      <span className="field-label">{label}</span>
      <select className="input" value={value} onChange={(event) => onChange(event.target.value)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}
