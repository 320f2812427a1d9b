import { useId, type ReactElement, type ReactNode } from 'react';
import { PACED_BY_EVENT_TIME } from '../../../scenario/arrival';
import type { Arrival } from '../../../scenario/scenario';
import { SECOND } from '../../../values/calendar';
import { changeFeed, dueTimes, useFeed } from '../../session/feeds';
import { useApp } from '../../session/state';
import { DurationField } from '../../ui/fields';
import type { Target } from '../../session/targets';

export function ArrivalSettings({ target, generated }: { target: Target; generated: boolean }): ReactElement {
  const { arrival = { mode: 'backlog' } } = useFeed(target.feed);
  const group = useId();
  // An embed has no Events tab.
  const hasGrid = useApp(({ view, embed }) => !embed && view?.trace === target.read?.trace);
  const attached = useApp(({ scenario }) => Object.hasOwn(scenario.data ?? {}, target.feed));
  const keepsOrder = arrival.mode === 'live' ? arrival.keepOrder : attached;
  const set = (next: Arrival): void => changeFeed(target.feed, { arrival: next });
  const columns =
    target.read?.info.columns.filter(({ type }) => /^TIMESTAMP|INT$/.test(type.kind)).map(({ name }) => name) ?? [];
  const mode = generated && arrival.mode !== 'live' ? 'backlog' : arrival.mode;

  const setByRow = async (): Promise<void> => {
    const times = target.read && (await dueTimes(target.read.source));
    if (!times) return;
    set({ mode: 'explicit', times });
    useApp.setState({ leftTab: 'events' });
  };
  const choice = (
    own: Arrival['mode'],
    name: string,
    hint: string,
    onPick: () => void,
    field?: ReactNode,
  ): ReactElement => (
    <div className="setting">
      <label>
        <input type="radio" name={group} checked={mode === own} onChange={onPick} />
        <span>
          {name} <span className="hint">{hint}</span>
        </span>
      </label>
      {field}
    </div>
  );

  return (
    <div className="stack">
      {(mode === 'recorded' || target.read?.info.hasRecordedTimes) &&
        choice('recorded', 'Recorded', 'At each record’s timestamp in the dump.', () => set({ mode: 'recorded' }))}
      {generated
        ? choice('backlog', 'As made', 'Each row arrives when it is written.', () => set({ mode: 'backlog' }))
        : choice('backlog', 'Backlog', 'All rows at once, before the first tick.', () => set({ mode: 'backlog' }))}
      {!generated &&
        choice(
          'paced',
          'Paced',
          'One row after each gap.',
          () => set({ mode: 'paced', gap: SECOND }),
          arrival.mode === 'paced' && (
            <DurationField
              label="Gap between rows"
              value={arrival.gap}
              onChange={(gap) => set({ mode: 'paced', gap })}
            />
          ),
        )}
      {choice(
        'live',
        'Live',
        keepsOrder
          ? 'Paced by event time, in the file’s order.'
          : `${generated ? 'When written' : 'At its event time'}, plus a random lag.`,
        () => set(attached ? PACED_BY_EVENT_TIME : { mode: 'live', maxLag: 5 * SECOND }),
        arrival.mode === 'live' && (
          <DurationField
            label="Longest lag"
            value={arrival.maxLag}
            onChange={(maxLag) => set({ ...arrival, maxLag })}
          />
        ),
      )}
      {(mode === 'explicit' || (hasGrid && target.read?.info.generated === false)) &&
        choice('explicit', 'By row', 'A time for each row, set in the Events tab.', () => void setByRow())}
      {(mode === 'column' || (!generated && columns.length > 0)) &&
        choice(
          'column',
          'By column',
          'A timestamp, or milliseconds.',
          () => set({ mode: 'column', column: columns[0] }),
          arrival.mode === 'column' && (
            <select
              className="input"
              aria-label="Arrival column"
              value={arrival.column}
              onChange={(event) => set({ mode: 'column', column: event.target.value })}
            >
              {[...new Set([...columns, arrival.column])].map((name) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          ),
        )}
    </div>
  );
}
