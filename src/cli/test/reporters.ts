import { printable } from '../../library/printable';
import { grouped } from '../../values/counts';
import type { Verdict } from './run-test';

export interface Judged extends Verdict {
  job: string;
  seconds: number;
}

export const REPORTERS = ['text', 'junit'] as const;

const TOTALS: Record<Verdict['status'], string> = {
  failed: 'failed',
  error: 'could not run',
  passed: 'passed',
  written: 'written',
  removed: 'removed',
  skipped: 'skipped',
};

function countOf(tests: Judged[], status: string): number {
  return tests.filter((test) => test.status === status).length;
}

export function verdictText({ status, job, summary, details }: Judged): string {
  const label = (status === 'failed' || status === 'error' ? status.toUpperCase() : status).padEnd(8);
  const lines = status === 'error' ? ['', summary, ...details] : [`: ${summary}`, ...details];
  return `${label}${printable(job)}${lines.join('\n    ')}\n`;
}

export function totalsText(tests: Judged[]): string {
  const totals = Object.entries(TOTALS).filter(([status]) => countOf(tests, status) > 0);
  return `\n${totals.map(([status, words]) => `${grouped(countOf(tests, status))} ${words}`).join(', ')}\n`;
}

export function junitReport(tests: Judged[]): string {
  const totals = attributes({
    name: 'tidemark',
    tests: tests.length,
    failures: countOf(tests, 'failed'),
    errors: countOf(tests, 'error'),
    skipped: countOf(tests, 'skipped'),
    time: tests.reduce((sum, { seconds }) => sum + seconds, 0).toFixed(3),
  });
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${totals}>`,
    `  <testsuite ${totals}>`,
    ...tests.map(testCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}

function testCase({ job, seconds, status, summary, details }: Judged): string {
  const open = `    <testcase ${attributes({ name: job, classname: 'tidemark', file: job, time: seconds.toFixed(3) })}`;
  if (status === 'passed') return `${open}/>`;
  const body = [summary, ...details].map(escaped).join('\n');
  const tag = status === 'failed' ? 'failure' : status;
  const inner =
    status === 'written' || status === 'removed'
      ? `<system-out>${status}: ${body}</system-out>`
      : `<${tag} ${attributes({ message: summary })}>${body}</${tag}>`;
  return `${open}>\n      ${inner}\n    </testcase>`;
}

function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => `${name}="${escaped(String(value))}"`)
    .join(' ');
}

/** XML has no way to write most control characters, half a surrogate pair, U+FFFE or U+FFFF. */
function escaped(line: string): string {
  return printable(line)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, '\ufffd')
    .replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);
}
