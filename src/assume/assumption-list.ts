import type { Assumption } from '../scenario/assumption';
import { positionAt } from '../scenario/position';
import { entryFor, type Scenario } from '../scenario/scenario';
import { inserting, lineBreakOf, replacing, type TextEdit } from '../sql/edits/text-edit';
import type { Span } from '../values/fault';

export type Draft = Omit<Assumption, 'id' | 'line' | 'jobs' | 'edits'> & { edits?: TextEdit[] };

export function assumptionId({ kind, subject }: Pick<Assumption, 'kind' | 'subject'>): string {
  return `${kind}:${subject}`;
}

/** Those that matter to timing come first, and variables first among them, since only the user knows their values. */
export function inListOrder(assumptions: Assumption[]): Assumption[] {
  const rank = ({ affectsTiming, kind }: Assumption): number => (affectsTiming ? Number(kind !== 'variable') : 2);
  return assumptions.toSorted((a, b) => rank(a) - rank(b) || a.span.start - b.span.start);
}

/** An edit that takes a statement away, with its semicolon. */
export function removal(script: string, { start, end }: Span): TextEdit {
  const rest = /^\s*;[ \t]*(?:\r?\n)?/.exec(script.slice(end, end + 100))?.[0] ?? '';
  return replacing({ start, end: end + rest.length }, '');
}

/** Collects what is assumed while a script is read and planned. */
export class AssumptionList {
  private readonly drafts = new Map<string, { draft: Draft; places: Span[]; edits: TextEdit[] }>();

  constructor(private readonly scenario: Scenario) {}

  /** The user's value in place of the assumed one. */
  chosen(about: Pick<Assumption, 'kind' | 'subject'>): string | undefined {
    return entryFor(this.scenario.assumed, assumptionId(about));
  }

  /** An assumption that is made again, at another place, stays one and keeps its first message. */
  add(draft: Draft): void {
    const id = assumptionId(draft);
    const entry = this.drafts.get(id) ?? { draft, places: [], edits: [] };
    // Its line should be the one that makes it matter.
    if (draft.affectsTiming && !entry.draft.affectsTiming) entry.draft = draft;
    entry.places.push(draft.span);
    entry.edits.push(...(draft.edits ?? []));
    this.drafts.set(id, entry);
  }

  /** An edit that puts a statement above another. */
  insertAbove({ start }: Span, statement: string): TextEdit {
    return inserting(start, `${statement};\n\n`.replaceAll('\n', lineBreakOf(this.scenario.script)));
  }

  /** An edit that puts a statement below another, which may lack its semicolon. */
  insertBelow({ end }: Span, statement: string): TextEdit {
    const gap = lineBreakOf(this.scenario.script).repeat(2);
    return inserting(end, `;${gap}${statement}`);
  }

  remove(statement: Span): TextEdit {
    return removal(this.scenario.script, statement);
  }

  /** An edit that turns a statement into comments. */
  commentOut(statement: Span): TextEdit {
    const { script } = this.scenario;
    const whole = removal(script, statement);
    const text = script
      .slice(whole.start, whole.end)
      .trimEnd()
      .replace(/^|(?<=\n)/g, '-- ');
    return replacing(whole, text + lineBreakOf(script));
  }

  /** `jobsAt` gives the jobs that rest on what stands at some places. */
  finish(jobsAt: (places: Span[], draft: Draft) => number[]): Assumption[] {
    const all = [...this.drafts].map(([id, { draft, places, edits }]) => ({
      ...draft,
      id,
      line: positionAt(this.scenario.script, draft.span.start).line,
      jobs: jobsAt(places, draft),
      edits,
    }));
    return inListOrder(all);
  }
}
