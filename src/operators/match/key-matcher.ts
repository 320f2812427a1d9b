import type { MatchSpec } from '../../plan/match-spec';
import { scriptFault } from '../../values/fault';
import { limitError, LIMITS } from '../../values/limits';
import { PriorityQueue } from '../../values/priority-queue';
import type { Row } from '../../values/value';
import { FRESH, type PartialMatch, type Pattern } from './pattern';
import type { Running } from './range-aggregate';
import { endOf, firstOf } from './slots';

/** When several matches that began together finish on one row, their order in this heap picks the winner. */
const matchQueue = (): PriorityQueue<PartialMatch> => new PriorityQueue(byStart);
const byStart = (a: PartialMatch, b: PartialMatch): number => a.start - b.start;
const firstStart = (queue: PriorityQueue<PartialMatch>): number => (queue.peek() ?? FRESH).start;

/**
 * The search through one key's rows, which it is given in order. It keeps the rows that a partial match still covers.
 */
export class KeyMatcher<Item extends { row: Row }> {
  private open = matchQueue();
  /** Complete, but a partial match that began earlier may still finish and skip over them. */
  private readonly complete = matchQueue();
  private readonly items: Item[] = [];
  /** The positions of `items[0]`, and of the first item not yet let go. */
  private base = 0;
  private kept = 0;
  /** The conditions' aggregates, by the position of their first row. */
  private running: Map<number, Running[]> | undefined;

  constructor(
    private readonly spec: MatchSpec,
    private readonly pattern: Pattern,
    private readonly onMatch: (match: PartialMatch, time: number) => void,
    private readonly onRelease: (item: Item) => void,
  ) {
    this.open.add(FRESH);
  }

  readonly rowAt = (position: number): Row => this.itemAt(position).row;

  private readonly runningAt = (position: number): Running[] => {
    const list = (this.running ??= new Map<number, Running[]>()).get(position) ?? [];
    this.running.set(position, list);
    return list;
  };

  itemAt(position: number): Item {
    return this.items[position - this.base];
  }

  get partials(): PartialMatch[] {
    return [...this.complete.items, ...this.open.items].filter((partial) => partial !== FRESH);
  }

  /** Returns whether the row opened a partial match. */
  add(item: Item, time: number): boolean {
    const { rowAt, runningAt } = this;
    const arrival = { rowAt, runningAt, position: this.base + this.items.push(item) - 1, time };
    const open = matchQueue();
    let finished: PriorityQueue<PartialMatch> | undefined;
    let opened = false;
    const keep = (next: PartialMatch): void => {
      opened ||= next.start === arrival.position;
      if (open.items.length > LIMITS.partialMatches.most)
        throw limitError('partialMatches', 'Give each variable a condition, or the pattern a WITHIN.');
      (this.pattern.isComplete(next) ? (finished ??= matchQueue()) : open).add(next);
    };
    for (const partial of this.open.items) {
      this.pattern.extend(partial, arrival, keep);
      if (partial === FRESH) open.add(FRESH);
    }
    this.open = open;
    if (finished) for (const match of finished.items) this.complete.add(match);
    this.emitMatches(time);
    return opened;
  }

  /** Gives up the partial matches that WITHIN has run out on. */
  advanceTo(time: number): void {
    const { within } = this.spec;
    const expired = ({ startTime }: PartialMatch): boolean => within !== undefined && time - startTime >= within;
    if (!expired(this.open.peek() ?? FRESH)) return;
    const open = matchQueue();
    for (const partial of this.open.items) if (!expired(partial)) open.add(partial);
    this.open = open;
    this.emitMatches(time);
  }

  private emitMatches(time: number): void {
    const { open, complete } = this;
    for (let match = complete.peek(); match && match.start <= firstStart(open); match = complete.peek()) {
      complete.poll();
      const resume = this.resumeAfter(match);
      for (const queue of [open, complete]) {
        if (firstStart(queue) < resume) queue.removeIf(({ start }) => start < resume);
      }
      this.onMatch(match, time);
    }
    this.releaseBefore(Math.min(firstStart(open), firstStart(complete), this.base + this.items.length));
  }

  private resumeAfter(match: PartialMatch): number {
    const { skip, variables } = this.spec;
    if (!('variable' in skip)) return skip.kind === 'past-last-row' ? match.end : match.start + 1;
    const [first, end] = [firstOf(match, skip.variable), endOf(match, skip.variable)];
    const { name } = variables[skip.variable];
    if (first === end)
      throw scriptFault('failed', `A match has no row for ${name} to skip to, which fails the job.`, skip.span);
    const resume = skip.kind === 'to-first' ? first : end - 1;
    if (resume > match.start) return resume;
    throw scriptFault(
      'failed',
      `Skipping to ${name} would go back to the match's own first row, which fails the job.`,
      skip.span,
    );
  }

  private releaseBefore(position: number): void {
    for (; this.kept < position; this.kept++) {
      this.onRelease(this.itemAt(this.kept));
      this.running?.get(this.kept)?.forEach(({ groups, group }) => groups.close(group));
      this.running?.delete(this.kept);
    }
    if (2 * (this.kept - this.base) < this.items.length) return;
    // In place: a new array for every row would outlive many collections while other keys have their turns.
    const { items } = this;
    const gone = this.kept - this.base;
    for (let at = gone; at < items.length; at++) items[at - gone] = items[at];
    for (let count = 0; count < gone; count++) items.pop();
    this.base = this.kept;
  }
}
