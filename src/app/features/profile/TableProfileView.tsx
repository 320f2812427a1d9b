import type { ReactElement, ReactNode } from 'react';
import { PLOT_SIZE, plotsOf, type Plot } from '../../../chart/profile-plots';
import type { Culprit } from '../../../explain/profile/culprits';
import type { TableProfile } from '../../../explain/profile/profile';
import * as words from '../../../explain/profile/wording';
import { changeControls, edit } from '../../session/editing';
import { showOverview, useSpotlight } from '../../session/long-runs';
import { useApp } from '../../session/state';
import { Button } from '../../ui/Button';
import { Unbroken } from '../../ui/Unbroken';

interface Props {
  profile: TableProfile;
  /** It is of the scenario as it stands, so its buttons may act on that. */
  current: boolean;
}

export function TableProfileView({ profile, current }: Props): ReactElement {
  const { table, backlog, culprits, delays } = profile;
  const delayButton = (text: string, row: number): ReactElement => (
    <Button
      small
      aria-label={`Set the delay to ${text}`}
      title="Write this delay into the SQL"
      disabled={!current || delays[row].delay === profile.delay}
      onClick={() => changeControls(table, { delay: delays[row].delay })}
    >
      <span>
        <Unbroken text={text} />
      </span>
    </Button>
  );
  // A backlog's figures would only mislead: no delay is needed, and partitions read in turn look hours apart.
  if (backlog) {
    return (
      <div className="callout stack">
        <p>{words.backlogSentence(backlog)}</p>
        <Button small disabled={!current} onClick={() => edit({ ...useApp.getState().scenario, feeds: backlog.feeds })}>
          {words.replayAction(backlog)}
        </Button>
      </div>
    );
  }
  return (
    <div className={current ? 'table-profile' : 'table-profile stale'}>
      <p>{words.headline(profile)}</p>
      <h2>Which delay</h2>
      <Grid
        label={`Delays for ${table}`}
        rows={words.delayTable(profile)}
        cell={(text, row, column) => (column === 1 ? delayButton(text, row) : <Unbroken text={text} />)}
      />
      <Notes sentences={words.delayNotes(profile)} />
      <h2>Who is late</h2>
      {culprits.map((culprit) => (
        <CulpritLine key={`${culprit.cause}/${words.culpritName(culprit)}`} {...{ culprit, profile, current }} />
      ))}
      <Notes sentences={words.blameNotes(profile)} />
      {plotsOf(profile).map((plot) => (
        <Figure key={plot.title} plot={plot} />
      ))}
      <h2>Partitions</h2>
      <Grid label={`Partitions of ${table}`} rows={words.partitionTable(profile)} />
      <Notes sentences={words.partitionNotes(profile)} />
      <h2>How far to trust it</h2>
      <Notes sentences={words.trustNotes(profile)} />
    </div>
  );
}

function CulpritLine({ culprit, profile, current }: Props & { culprit: Culprit }): ReactElement {
  const view = useApp((state) => state.view);
  const label = words.culpritName(culprit);
  const shown = useSpotlight(view)?.label === label;
  return (
    <p className="culprit">
      <Button
        small
        title="Show only these records in the chart"
        aria-pressed={shown}
        disabled={!current}
        onClick={() => showOverview(view && !shown ? { view, label, records: culprit.records } : undefined)}
      >
        {label}
      </Button>{' '}
      {words.culpritText(culprit, profile)}
    </p>
  );
}

function Notes({ sentences }: { sentences: string[] }): ReactNode {
  return sentences.length > 0 && <p className="hint">{sentences.join(' ')}</p>;
}

interface GridProps {
  label: string;
  rows: words.TextTable;
  cell?: (text: string, row: number, column: number) => ReactNode;
}

function Grid({ label, rows: [head, ...rows], cell = (text) => text }: GridProps): ReactElement {
  return (
    <table className="plain-table" aria-label={label}>
      <thead>
        <tr>
          {head.map((text) => (
            <th key={text}>{text}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map((cells, row) => (
          <tr key={cells[0]}>
            {cells.map((text, column) => (
              <td key={column}>{cell(text, row, column)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Figure({ plot: { title, caption, bars, levels, labels } }: { plot: Plot }): ReactElement {
  return (
    <>
      <h2>{title}</h2>
      <svg role="img" aria-label={title} viewBox={`0 0 ${PLOT_SIZE.width} ${PLOT_SIZE.height}`}>
        {levels.map(({ y, left, right }, index) => (
          <line key={index} x1={left} x2={right} y1={y} y2={y} />
        ))}
        {bars.map(({ kind, title, ...box }, index) => (
          <rect key={index} className={kind} {...box}>
            <title>{title}</title>
          </rect>
        ))}
        {labels.map(({ text, anchor, x, y }, index) => (
          <text key={index} x={x} y={y} textAnchor={anchor}>
            {text}
          </text>
        ))}
      </svg>
      <p className="hint">{caption}</p>
    </>
  );
}
