import { Fragment, memo, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { lastStep } from '../../../trace/lookup';
import { CHANGE_LABELS, isRetraction, type ChangeKind } from '../../../values/value';
import { stepOfLastRow } from '../../../worker/at-playhead';
import type { SliceStart } from '../../../worker/rows';
import { useAnswered } from '../../session/answers';
import { showAssumptions, standInColumns } from '../../session/assumptions';
import { readingStep } from '../../session/reading-step';
import { useLit } from '../../session/selection';
import { useApp, type AppState } from '../../session/state';
import { Segmented } from '../../ui/Segmented';
import { SlicedTable } from '../../ui/SlicedTable';
import { alignmentOf, Cell, widthStyle } from './Cell';
import { columnWidths, useFolded } from './folding';
import { PickableRow } from './PickableRow';
import { shorteningOf } from './short-times';

const FORMS = [
  { value: 'changelogRows', label: 'Changelog' },
  { value: 'tableRows', label: 'Table' },
] as const;

/** In pixels. Rows that are about to be replaced are fetched only as far as they can be seen. */
const LOWEST_ROW = 28;

export function OutputTab({ children }: { children: ReactNode }): ReactElement {
  const form = useApp((state) => state.outputForm);
  const [start, setStart] = useState<SliceStart>('tail');
  const step = useApp((state) => (state.view ? stepOfLastRow(state.view, readingStep(state)) : 0));
  const justChanged = useApp((state) => readingStep(state) === step);
  const racing = useApp((state) => state.laggingStep !== undefined);
  const selection = useApp((state) => state.selection);
  const lit = useLit();
  const answered = useAnswered(
    form,
    racing && start === 'tail' ? [step, start, Math.ceil(innerHeight / LOWEST_ROW)] : [step, start],
  );
  const slice = answered?.answer;
  const output = answered?.view.trace.outputs[answered.view.output];
  const bar = useRef<HTMLDivElement>(null);
  const folded = useFolded(bar, `${form} ${output?.columns.map(({ name }) => name).join()}`, output?.count ?? 0);
  const { caption, cuts, widths } = useMemo(() => {
    const [columns, rows] = [output?.columns ?? [], slice?.rows.map(({ cells }) => cells) ?? []];
    const shortening = shorteningOf(columns, rows);
    return { ...shortening, widths: folded ? columnWidths(columns, rows, shortening.cuts) : [] };
  }, [output, slice, folded]);
  const standIns = answered ? standInColumns(answered.view) : undefined;
  const changelog = form === 'changelogRows';
  const [firstLit] = changelog && selection?.kind !== 'row' ? (lit?.rows ?? []) : [];

  return (
    <>
      <div ref={bar} className="output-bar" hidden={!output}>
        <span className="hint">{caption}</span>
        <FormSwitch form={form} />
      </div>
      <SlicedTable
        label="Query output"
        className={folded ? 'result-rows folded' : 'result-rows'}
        slice={slice}
        start={start}
        onStart={setStart}
        reveal={firstLit}
        head={
          <>
            {changelog && output && <th className="op">op</th>}
            {output?.columns.map((column, index) => (
              <th
                key={index}
                className={`${alignmentOf(column.type.kind) ?? ''} ${standIns?.has(column.name) ? 'stand-in' : ''}`}
                style={widthStyle(widths[index])}
              >
                <ColumnName name={column.name} />
              </th>
            ))}
          </>
        }
      >
        {output &&
          slice?.rows.map(({ row, change, cells }, index) => (
            <PickableRow
              key={racing ? `slot ${index}` : row}
              index={slice.from + index}
              selection={{ kind: 'row', row }}
              selected={selection?.kind === 'row' && selection.row === row}
              lit={lit?.rows.has(row) ?? false}
              fresh={justChanged && output.step[row] === step}
              tabStop={index === slice.rows.length - 1}
            >
              {changelog && (
                <td className={isRetraction(change as ChangeKind) ? 'op retracts' : 'op adds'}>
                  {CHANGE_LABELS[change]}
                </td>
              )}
              {cells.map((text, column) => (
                <Cell
                  key={column}
                  text={text}
                  kind={output.columns[column].type.kind}
                  cutStart={cuts[column][0]}
                  cutEnd={cuts[column][1]}
                  width={widths[column]}
                />
              ))}
            </PickableRow>
          ))}
      </SlicedTable>
      {standIns && standIns.size > 0 && <StandInNote columns={standIns} />}
      {slice?.count === 0 && <NoRows />}
      {children}
    </>
  );
}

const FormSwitch = memo(function FormSwitch({ form }: { form: AppState['outputForm'] }): ReactElement {
  const choose = (outputForm: typeof form): void => useApp.setState({ outputForm });
  return <Segmented small label="Output form" options={FORMS} value={form} onChange={choose} />;
});

/** Breaks after an underscore where the table would be too wide, so that a long name pushes no value out of sight. */
const ColumnName = memo(function ColumnName({ name }: { name: string }): ReactNode {
  return name.split(/(?<=_)/).map((part, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {part}
    </Fragment>
  ));
});

function StandInNote({ columns }: { columns: Map<string, string[]> }): ReactElement {
  const functions = [...new Set([...columns.values()].flat())];
  return (
    <p className="stand-in-note hint">
      <span className="stand-in">{[...columns.keys()].join(', ')}</span> {columns.size > 1 ? 'come' : 'comes'} from{' '}
      <button type="button" className="link" onClick={() => showAssumptions(`function:${functions[0]}`)}>
        {functions.length > 1 ? 'stand-ins' : 'a stand-in'} for {functions.join(', ')}
      </button>
      , not from the real code.
    </p>
  );
}

function NoRows(): ReactElement {
  const words = useApp(({ view, step }) => {
    if (view && step >= lastStep(view.trace)) return 'The run ended with no rows here.';
    return step === 0 ? 'Press Play, and rows appear here as the query emits them.' : 'No rows yet.';
  });
  return <p className="empty">{words}</p>;
}
