import { NEVER, NONE, type Panes, type Trace } from '../../trace/trace';
import { SpanIndex } from './span-index';

/** Past this many panes, a session is drawn whole and not as it grew. */
const DETAILED_PANES = 20_000;
const MOST_LANES = 6;

/**
 * What is drawn as one box: every key's pane of one window, or one extent of a growing session. Arrays are by group,
 * in the order opened.
 */
export interface PaneGroups {
  count: number;
  opened: number[];
  /** The first on-time firing, or NEVER. */
  fired: number[];
  closed: number[];
  /** Group g's panes are `members[starts[g]]` up to `members[starts[g + 1]]`, in the order opened. */
  starts: Int32Array;
  members: Int32Array;
  /** By pane; NONE for one that is not drawn. */
  groupOf: Int32Array;
  /** By operator: 1 if its panes merge. */
  merging: Uint8Array;
  /** By operator: 1 if an earlier window feeds it. */
  outer: Uint8Array;
  /** Some windows gather the results of smaller ones. */
  cascaded: boolean;
  /** Windows that overlap in event time get different lanes. */
  lane: Uint16Array;
  laneCount: number;
  /** Whether the windows overlap, and few enough at a time for a ruler of lanes. */
  ruled: boolean;
  index: SpanIndex;
}

export function groupPanes({ panes, operators }: Trace, shown: (pane: number) => boolean): PaneGroups {
  const merging = new Uint8Array(operators.length);
  for (let pane = 0; pane < panes.count; pane++) if (panes.mergedInto[pane] !== NONE) merging[panes.operator[pane]] = 1;
  const groupOf = new Int32Array(panes.count).fill(NONE);
  const leaders: number[] = [];
  const opened: number[] = [];
  const fired: number[] = [];
  const closed: number[] = [];
  const byEnd = new Map<number, number[]>();
  const whole = panes.count > DETAILED_PANES && merging.includes(1) ? finalPanes(panes) : undefined;

  for (let each = 0; each < panes.count; each++) {
    const pane = whole ? whole[each] : each;
    const passing = panes.mergedInto[pane] !== NONE && panes.closedStep[pane] === panes.step[pane];
    if (passing || groupOf[pane] !== NONE || !shown(pane)) continue;
    const alone = merging[panes.operator[pane]] === 1;
    const sameEnd = alone ? undefined : byEnd.get(panes.end[pane]);
    let group = sameEnd?.find((other) => panes.start[leaders[other]] === panes.start[pane]);
    if (group === undefined) {
      group = leaders.push(pane) - 1;
      opened.push(panes.step[each]);
      fired.push(NEVER);
      closed.push(0);
      if (sameEnd) sameEnd.push(group);
      else if (!alone) byEnd.set(panes.end[pane], [group]);
    }
    groupOf[pane] = group;
    fired[group] = Math.min(fired[group], panes.firedStep[pane]);
    closed[group] = Math.max(closed[group], panes.closedStep[pane]);
  }
  const { lane, laneCount } = assignLanes(panes, leaders, merging);
  const ruled = laneCount > 1 && laneCount <= MOST_LANES;
  const outer = findOuter(operators, new Set(leaders.map((pane) => panes.operator[pane])));
  const index = new SpanIndex(opened, closed);
  const count = leaders.length;
  return {
    count,
    opened,
    fired,
    closed,
    ...listMembers(groupOf, count),
    groupOf,
    merging,
    outer,
    cascaded: leaders.some((pane) => outer[panes.operator[pane]]),
    lane,
    laneCount,
    ruled,
    index,
  };
}

/** The group's first pane, which has its bounds and its operator. */
export function leaderOf(groups: PaneGroups, group: number): number {
  return groups.members[groups.starts[group]];
}

function findOuter(operators: Trace['operators'], windows: Set<number>): Uint8Array {
  const outer = new Uint8Array(operators.length);
  operators.forEach(({ inputs }, index) => {
    outer[index] = Number(inputs.some((input) => outer[input] || windows.has(input)));
  });
  return outer;
}

/** For each pane, the one that it ends up in. */
function finalPanes({ count, mergedInto }: Panes): Int32Array {
  const final = new Int32Array(count).fill(NONE);
  for (let pane = count - 1; pane >= 0; pane--) {
    let last = pane;
    while (final[last] === NONE && mergedInto[last] !== NONE) last = mergedInto[last];
    final[pane] = final[last] === NONE ? last : final[last];
  }
  return final;
}

function listMembers(groupOf: Int32Array, count: number): Pick<PaneGroups, 'starts' | 'members'> {
  const starts = new Int32Array(count + 1);
  for (const group of groupOf) if (group !== NONE) starts[group + 1]++;
  for (let group = 0; group < count; group++) starts[group + 1] += starts[group];
  const next = starts.slice();
  const members = new Int32Array(starts[count]);
  for (let pane = 0; pane < groupOf.length; pane++) if (groupOf[pane] !== NONE) members[next[groupOf[pane]]++] = pane;
  return { starts, members };
}

function assignLanes(panes: Panes, leaders: number[], merging: Uint8Array): Pick<PaneGroups, 'lane' | 'laneCount'> {
  const { operator, start, end } = panes;
  const lane = new Uint16Array(leaders.length);
  const order = leaders
    .map((_, group) => group)
    .filter((group) => !merging[operator[leaders[group]]])
    .sort((first, second) => {
      const [a, b] = [leaders[first], leaders[second]];
      return operator[a] - operator[b] || start[a] - start[b] || end[a] - end[b];
    });
  const laneEnds: number[] = [];
  let firstLane = 0;
  order.forEach((group, position) => {
    const pane = leaders[group];
    if (position > 0 && operator[pane] !== operator[leaders[order[position - 1]]]) firstLane = laneEnds.length;
    let free = firstLane;
    // Far past what a ruler can show, the exact number of lanes no longer matters.
    while (free < laneEnds.length && free < 8 * MOST_LANES && laneEnds[free] > start[pane]) free++;
    laneEnds[free] = end[pane];
    lane[group] = free;
  });
  return { lane, laneCount: laneEnds.length };
}
