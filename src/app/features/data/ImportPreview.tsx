import type { ReactElement } from 'react';
import type { Question } from '../../../formats/column-context';
import { counted } from '../../../values/counts';
import type { SqlType } from '../../../values/types';
import type { Answers, DataPreview, ImportRequest } from '../../../worker/importer';
import { Segmented } from '../../ui/Segmented';
import { PreviewTable } from './PreviewTable';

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
    ask: 'How does this file write numbers?',
    options: [
      ['comma', '1.234,5'],
      ['point', '1,234.5'],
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
  const { outline, plan, description } = preview;
  const answer = (answers: Answers): void => onChange({ ...request, answers: { ...request.answers, ...answers } });
  const answerTo = (name: Question): string | undefined =>
    request.answers[name] ?? plan.assumed.find(({ question, isDoubtful }) => question === name && !isDoubtful)?.answer;
  const asked = (Object.keys(QUESTIONS) as Question[]).filter(
    (name) => name === plan.problem?.question || answerTo(name) !== undefined,
  );
  return (
    <div className="stack import">
      <div className="row import-summary">
        <p className="muted">
          <strong>{description}</strong> · {counted(plan.rowCount, 'row')} · {counted(plan.columns.length, 'column')}
        </p>
        {outline.format === 'delimited' && <SheetLayout preview={preview} request={request} onChange={onChange} />}
      </div>
      <PreviewTable
        plan={plan}
        firstLine={outline.firstLine}
        onType={(column, type) => onChange({ ...request, types: withType(request.types, column, type) })}
      />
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
            value={answerTo(name)}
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

/** Without a type, the column goes back to its guess. */
function withType(types: ImportRequest['types'], column: string, type?: SqlType): ImportRequest['types'] {
  const others = Object.entries(types ?? {}).filter(([name]) => name !== column);
  return Object.fromEntries(type ? [...others, [column, type]] : others);
}

/** Where a delimited file's table starts and ends. */
function SheetLayout({ preview: { outline }, request, onChange }: PreviewProps): ReactElement {
  const { answers, into, worksheet } = request;
  // Other columns may come of these, so the choices that name columns start again.
  const reshape = (changed: Answers): void => onChange({ into, worksheet, answers: { ...answers, ...changed } });
  const skipTotals = (skips: boolean): void =>
    onChange({ ...request, answers: { ...answers, totalsRow: answers.totalsRow === undefined ? skips : undefined } });
  return (
    <div className="row import-layout">
      <label className="row">
        Starts on line
        <input
          className="input"
          type="number"
          min={1}
          key={worksheet}
          defaultValue={answers.firstLine ?? outline.firstLine}
          onChange={({ target }) => {
            if (target.validity.valid && target.value) reshape({ firstLine: target.valueAsNumber });
          }}
        />
      </label>
      <label className="row">
        <input
          type="checkbox"
          checked={answers.header ?? outline.hasHeader}
          onChange={({ target }) => reshape({ header: target.checked })}
        />
        First row names the columns
      </label>
      {(outline.totals !== undefined || answers.totalsRow !== undefined) && (
        <label className="row">
          <input
            type="checkbox"
            checked={answers.totalsRow ?? outline.totals === 'skipped'}
            onChange={({ target }) => skipTotals(target.checked)}
          />
          Skip totals
        </label>
      )}
    </div>
  );
}

/** No column has such a name. */
const AS_RECORDED = '(recorded)';

function Choices({ preview, request, onChange }: PreviewProps): ReactElement {
  const { outline, plan, tables, into, worksheets } = preview;
  const { hasRecordedTimes } = outline;
  const { answers, worksheet } = request;
  const nameAt = (index: number): string =>
    (into !== null && !outline.hasHeader ? plan.columns[index]?.name : undefined) ?? outline.columns[index].name;
  const named = (test: (column: (typeof outline.columns)[number]) => boolean): [string, string][] =>
    outline.columns.flatMap((column, index) => (test(column) ? [[nameAt(index), nameAt(index)]] : []));
  const recorded: [string, string][] = hasRecordedTimes ? [[AS_RECORDED, 'As recorded, by timestamp']] : [];
  return (
    <div className="import-choices">
      {worksheets && (
        <Select
          label="Sheet"
          value={worksheet ?? worksheets.chosen}
          options={worksheets.names.map((name) => [name, name])}
          onChange={(name) => onChange({ answers: {}, worksheet: name })}
        />
      )}
      {tables.length > 0 && (
        <Select
          label="Put the rows in"
          value={into ?? ''}
          options={[
            ['', 'A new scenario'],
            ...tables.map((name): [string, string] => [name, `Table ${name}, replacing its rows`]),
          ]}
          onChange={(name) => onChange({ answers, worksheet, into: name || null })}
        />
      )}
      {into === null && (
        <Select
          label="Event time"
          value={request.timeColumn ?? plan.timeColumn ?? ''}
          options={[
            ...plan.timeColumns.map((name): [string, string] => [name, name]),
            ['', hasRecordedTimes ? "The message's timestamp" : 'The moment a row arrives'],
          ]}
          onChange={(timeColumn) => onChange({ ...request, timeColumn })}
        />
      )}
      <Select
        label="Arrival time"
        value={request.arrivalColumn ?? (hasRecordedTimes && !request.inFileOrder ? AS_RECORDED : '')}
        options={[...recorded, ['', "In the file's order"], ...named(({ timeType }) => timeType !== undefined)]}
        onChange={(name) =>
          onChange({ ...request, inFileOrder: name === '', arrivalColumn: (name !== AS_RECORDED && name) || undefined })
        }
      />
      <Select
        label="Partition"
        value={request.partitionColumn ?? ''}
        options={[
          [
            '',
            outline.hasPartitions ? "The message's partition" : into === null ? 'One partition' : 'As the table says',
          ],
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
