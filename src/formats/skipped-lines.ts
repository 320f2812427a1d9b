import { excerpt, positionAt } from '../scenario/position';
import { counted } from '../values/counts';

export interface SkippedLine {
  line: number;
  text: string;
  /** Completes "Skipped 2 lines …". */
  reason: string;
}

const MOST_LISTED = 4;
const LINE = /[^\r\n]{0,200}/y;

/** The lines of a file that give no row: how many for each reason, and the first few. */
export class SkippedLines {
  private readonly byReason = new Map<string, { count: number; offsets: number[] }>();

  constructor(private readonly text: string) {}

  add(reason: string, offset: number): void {
    const entry = this.byReason.get(reason) ?? { count: 0, offsets: [] };
    this.byReason.set(reason, entry);
    if (entry.count++ < MOST_LISTED) entry.offsets.push(offset);
  }

  has(reason: string): boolean {
    return this.byReason.has(reason);
  }

  notes(): string[] {
    return [...this.byReason].map(([reason, { count, offsets }]) => {
      const first = excerpt(this.lineAt(offsets[0]));
      return `Skipped ${counted(count, 'line')} ${reason}, starting with ${first}.`;
    });
  }

  list(): SkippedLine[] {
    return [...this.byReason]
      .flatMap(([reason, { offsets }]) =>
        offsets.map((offset) => ({ line: positionAt(this.text, offset).line, text: this.lineAt(offset), reason })),
      )
      .sort((a, b) => a.line - b.line);
  }

  /** Without the empty cells that a spreadsheet pads a short line with. */
  private lineAt(offset: number): string {
    LINE.lastIndex = offset;
    return (LINE.exec(this.text)?.[0] ?? '').replace(/^[\s,;]+|[\s,;]+$/g, '');
  }
}
