import type { Span } from '../../values/fault';
import type { NamedTable, Option } from '../ast';
import { quoteString } from '../quote';
import type { CreateTable } from '../statements';
import { insertItem, removeItem } from './lists';
import { inserting, replacing, rewriting, type TextEdit } from './text-edit';

export function optionSpan({ keySpan, valueSpan }: Option): Span {
  return { start: keySpan.start, end: valueSpan.end };
}

export function optionText(key: string, value: string): string {
  return `${quoteString(key)} = ${quoteString(value)}`;
}

export function setValue(option: Option, value: string): TextEdit {
  return replacing(option.valueSpan, quoteString(value));
}

function appendOption(script: string, options: Option[], text: string): TextEdit[] {
  return insertItem(script, options.map(optionSpan), options.length, text);
}

export function addTableOption(
  script: string,
  { with: list, slots }: CreateTable,
  key: string,
  value: string,
): TextEdit[] {
  const text = optionText(key, value);
  if (!list) return [inserting(slots.with, ` WITH (${text})`)];
  return list.options.length === 0 ? [inserting(list.span.start + 1, text)] : appendOption(script, list.options, text);
}

/** Takes the WITH clause away with its last option. */
export function removeTableOption(script: string, { with: list, slots }: CreateTable, key: string): TextEdit[] {
  const index = list?.options.findLastIndex((option) => option.key === key) ?? -1;
  if (!list || index < 0) return [];
  if (list.options.length > 1) return removeItem(script, list.options.map(optionSpan), index);
  const before = script.slice(slots.with, list.span.start);
  const isPlain = before.trim().toUpperCase() === 'WITH';
  return [
    isPlain
      ? rewriting(script, { start: slots.with, end: list.span.end }, '')
      : rewriting(script, optionSpan(list.options[0]), ''),
  ];
}

export function addHintOption(script: string, { name, hints }: NamedTable, key: string, value: string): TextEdit[] {
  const text = optionText(key, value);
  const options = hints.findLast((hint) => hint.name === 'OPTIONS' && hint.options.length > 0)?.options;
  if (options) return appendOption(script, options, text);
  const last = hints.at(-1);
  return [last ? inserting(last.span.end, `, OPTIONS(${text})`) : inserting(name.span.end, ` /*+ OPTIONS(${text}) */`)];
}
