import { checkFileSize } from '../decode';
import { cellText, type Cell } from '../sheet';

/** Collects records as JSON Lines, up to the size that a file may have. */
export class JsonLines {
  private readonly lines: string[] = [];
  private size = 0;

  add(record: Cell): void {
    const line = cellText(record);
    checkFileSize((this.size += line.length + 1));
    this.lines.push(line);
  }

  text(): string {
    return this.lines.length === 0 ? '[]' : `${this.lines.join('\n')}\n`;
  }
}
