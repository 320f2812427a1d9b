/** Counts checks, prints those that fail, and sets the exit code. */
export class Tally {
  private passed = 0;
  private failed = 0;

  add(name: string, problems: string[]): void {
    if (problems.length === 0) {
      this.passed++;
      return;
    }
    this.failed++;
    console.log(`FAIL ${name}\n${problems.join('\n').replace(/^/gm, '  ')}`);
  }

  close(): void {
    console.log(`${this.passed} passed, ${this.failed} failed`);
    if (this.failed > 0) process.exitCode = 1;
  }
}
