import { positionAt, type Position } from '../scenario/position';
import { entryFor, type Scenario } from '../scenario/scenario';
import type { Fault } from '../values/fault';
import { printable } from './printable';
import type { Place } from './types';

/** A text that faults can lie in, under the name by which the user knows it. */
export interface Source {
  name: string;
  text: string;
}

const MOST_SHOWN = 100;

/** `file:line:column: cause`, then the line itself with the place marked. */
export function reportAt({ name, text }: Source, { line, column }: Position, message: string, length = 1): string {
  const written = text.split(/\r\n?|\n/, line)[line - 1] ?? '';
  const from = Math.max(0, column - 1 - MOST_SHOWN / 2);
  const shown = (start: number, end: number): string => printable(written.slice(start, end).replaceAll('\t', ' '));
  const marked = Math.max(1, Math.min(length, written.length - column + 1, from + MOST_SHOWN - column + 1));
  const heading = `${name}:${line}:${column}: ${printable(message)}`;
  if (written.trim() === '') return heading;
  return `${heading}\n  ${shown(from, from + MOST_SHOWN)}\n  ${' '.repeat(shown(from, column - 1).length)}${'^'.repeat(marked)}`;
}

export interface Sources {
  script: Source;
  process: Source;
  data: (table: string) => Source;
  /** Reports a fault at a path into the scenario. */
  atPath: (path: string, message: string) => string;
}

/** The scenario's texts, each named by its field. */
export function sourcesOf({ script, process, data }: Scenario, nameOf = (field: string) => field): Sources {
  return {
    script: { name: nameOf('script'), text: script },
    process: { name: nameOf('process'), text: process?.source ?? '' },
    data: (table) => ({ name: nameOf(`data.${table}`), text: entryFor(data, table)?.text ?? '' }),
    atPath: (path, message) => printable(`${nameOf(path || 'scenario')}: ${message}`),
  };
}

export function placeOf({ place }: Fault, sources: Sources): Place {
  return 'span' in place ? { in: place.in, ...positionAt(sources[place.in].text, place.span.start) } : place;
}

export function reportFault({ place, message }: Fault, sources: Sources): string {
  if (place.in === 'data') return reportAt(sources.data(place.table), place, message);
  if (place.in === 'scenario') return sources.atPath(place.path, message);
  const source = sources[place.in];
  return reportAt(source, positionAt(source.text, place.span.start), message, place.span.end - place.span.start);
}
