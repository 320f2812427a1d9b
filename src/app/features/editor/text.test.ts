import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tumble } from '../../../lessons/tumble';
import { longInserts } from './inserts';
import { withScript } from './pasted-script';
import { changeBetween } from './text-change';
import { tokensOf } from './tokens';

describe('changeBetween', () => {
  it('is as small as it can be', () => {
    expect(changeBetween("ts - '10' SECOND", "ts - '15' SECOND")).toEqual({ start: 7, end: 8, text: '5' });
  });

  it('gives the new text, and splits no character or line end', () => {
    const text = fc.array(fc.constantFrom('a', 'b', '\r\n', '\n', '😀', '😁', '🤀')).map((parts) => parts.join(''));
    fc.assert(
      fc.property(text, text, (before, after) => {
        const change = changeBetween(before, after);
        const parts = [before.slice(0, change.start), change.text, before.slice(change.end)];
        expect(parts.join('')).toBe(after);
        expect(parts.filter((part) => !part.isWellFormed() || part.endsWith('\r'))).toEqual([]);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });
});

describe('tokensOf', () => {
  it('finds no keyword in strings, quoted names or comments, closed or not', () => {
    const text = "select `from` /* as\nby */ 'and' 1.5 -- or\n'null";
    const kinds = [...tokensOf(text, 'script')].map(({ kind }) => kind);
    expect(kinds).toEqual(['keyword', 'other', 'comment', 'string', 'number', 'comment', 'string']);
  });
});

describe('longInserts', () => {
  const rows = (count) => Array.from({ length: count }, () => "\n  (ROW(1), ');(')").join(',');

  it('counts rows, not the brackets in them or in the column list', () => {
    const script = `INSERT INTO t (a, b) VALUES${rows(7)};\nSELECT (1);`;
    expect(longInserts(script)).toEqual([{ start: 21, end: script.indexOf(';\nSELECT'), rows: 7 }]);
  });

  it('leaves short inserts and other VALUES open', () => {
    expect(longInserts(`INSERT INTO t VALUES${rows(4)}; SELECT * FROM (VALUES${rows(9)});`)).toEqual([]);
  });
});

describe('withScript', () => {
  const lesson = {
    version: 1,
    script: 'CREATE TABLE a (n INT);',
    runFor: 5,
    lesson: { id: 'x', summary: '', steps: [] },
  };
  const about = (table) => `-- A whole script, as it might be pasted.\ncreate table if not exists \`${table}\` (m INT)`;

  it('leaves the lesson for a script about other tables', () => {
    expect(withScript(lesson, about('b'), lesson)).toEqual({ version: 2, script: about('b'), assume: true });
  });

  it('stays for a renamed table, or the same table pasted, even after the text was cleared', () => {
    expect(withScript(lesson, 'CREATE TABLE b (n INT);', lesson).lesson).toBeDefined();
    const again = `-- The same table, with a query of one's own.\n${lesson.script} SELECT n FROM a`;
    expect(withScript({ ...lesson, script: '' }, again, lesson).lesson).toBeDefined();
  });

  it('leaves the lesson for a table that shares only its name, or has other rows', () => {
    expect(withScript(lesson, about('a'), lesson)).toEqual({ version: 2, script: about('a'), assume: true });
    const otherRows = tumble.script.replaceAll('2026-03-02', '2025-07-09');
    expect(withScript(tumble, otherRows, tumble)).toEqual({ version: 2, script: otherRows, assume: true });
  });

  it('stays for the lesson’s rows, however they are laid out and whatever is asked of them', () => {
    const reworked = `${tumble.script.replace(/\s+/g, ' ')} SELECT page FROM clicks;`;
    expect(withScript(tumble, reworked, tumble)).toEqual({ ...tumble, script: reworked });
  });

  it('never lets go of attached data, or of the settings of the user’s own work', () => {
    const attached = { ...lesson, data: { a: { text: '1' } } };
    expect(withScript(attached, about('b'), lesson).data).toBe(attached.data);
    expect(withScript({ ...lesson, lesson: undefined }, about('b'), lesson).runFor).toBe(5);
  });
});
