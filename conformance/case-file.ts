import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Feed, Scenario } from '../src/scenario/scenario';

export const CASES_FOLDER = fileURLToPath(new URL('cases', import.meta.url));

/** How much of the order Flink promises: all of it, all but the order within a burst, or only the table at the end. */
export type Order = 'exact' | 'burst' | 'final';

export interface Case {
  /** Empty in a file without variants. */
  variant: string;
  scenario: Scenario;
  order: Order;
  /** Flink runs it, and we must refuse it by name. */
  unsupported: boolean;
  /** It shows a known difference. Our answer is kept too, and the case fails if that changes. */
  differs: boolean;
}

const VARIANT = /^-- variant: *(.*?) *$/m;
const FEED = /^-- feed (\S+): *(.*)$/;
const ORDER = /^-- order: (burst|final), because \S/;

/** The text above the first `-- variant:` line is shared by all variants. */
export function parseCases(text: string): Case[] {
  const [shared, ...rest] = text.split(VARIANT);
  if (rest.length === 0) return [parseCase('', shared)];
  const cases: Case[] = [];
  for (let at = 0; at < rest.length; at += 2) {
    if (cases.some(({ variant }) => variant === rest[at])) throw new Error(`Two variants are named "${rest[at]}".`);
    cases.push(parseCase(rest[at], shared + rest[at + 1]));
  }
  return cases;
}

function parseCase(variant: string, text: string): Case {
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  // Comments stay out of the scenario, so that rewording one does not make its recording stale.
  const script = lines.filter((line) => !line.startsWith('--')).join('\n');
  const parsed: Case = {
    variant,
    // The version is part of the fingerprint. In version 1 an empty table also stays empty, as it does in Flink.
    scenario: { version: 1, script },
    order: 'exact',
    unsupported: false,
    differs: false,
  };
  for (const line of lines) {
    const feed = FEED.exec(line);
    if (feed) parsed.scenario.feeds = { ...parsed.scenario.feeds, [feed[1]]: parseFeed(feed[2], line) };
    if (line.startsWith('-- order:')) parsed.order = parseOrder(line);
    if (line.startsWith('-- unsupported:')) parsed.unsupported = true;
    if (line.startsWith('-- differs:')) parsed.differs = true;
  }
  return parsed;
}

function parseFeed(json: string, line: string): Feed {
  try {
    return JSON.parse(json) as Feed;
  } catch (cause) {
    throw new Error(`This feed is not JSON: ${line}`, { cause });
  }
}

function parseOrder(line: string): Order {
  const order = ORDER.exec(line);
  if (!order) throw new Error(`Write "-- order: burst, because …" or "-- order: final, because …", not: ${line}`);
  return order[1] === 'burst' ? 'burst' : 'final';
}

export function readCases(file: string): Case[] {
  return parseCases(readFileSync(file, 'utf8'));
}

/** Ties a recording to the scenario that it was made from. */
export function fingerprint(scenario: Scenario): string {
  return createHash('sha256').update(JSON.stringify(scenario)).digest('hex').slice(0, 12);
}

export function recordingPath(file: string): string {
  return file.replace(/\.sql$/, '.flink.txt');
}

/** Holds our own answers to the file's cases that show a known difference. */
export function ownAnswersPath(file: string): string {
  return file.replace(/\.sql$/, '.tidemark.txt');
}

/** The case files at or under a path, which may also be relative to the cases folder and lack `.sql`. */
export function caseFiles(path = CASES_FOLDER): string[] {
  const inCases = join(CASES_FOLDER, path);
  const found = [inCases, `${inCases}.sql`, path].find((candidate) => existsSync(candidate));
  if (found === undefined) throw new Error(`There is no case or folder named ${path}.`);
  if (statSync(found).isFile()) return found.endsWith('.sql') ? [found] : [];
  return readdirSync(found, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.sql'))
    .sort()
    .map((name) => join(found, name));
}
