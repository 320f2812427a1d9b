import type { Expr } from '../../expressions/expr';
import type { Table } from '../../plan/table';
import { operatorsFeeding } from '../../trace/lineage';
import { counted } from '../../values/counts';
import { namesFor } from '../naming';
import { type Outcome, planNodesOf, rerun } from '../outcome';
import { capitalised } from '../phrases';
import { fixFrom, type Diagnosis, type Fix } from './finding';

const PLAUSIBLE_FROM = Date.UTC(1990, 0);
const PLAUSIBLE_UNTIL = Date.UTC(2100, 0);

/** Times that people really have. A thousandth of them falls in January 1970, and a thousand times past year 20,000. */
function isPlausible(time: number): boolean {
  return time >= PLAUSIBLE_FROM && time < PLAUSIBLE_UNTIL;
}

/** The call that makes the event time out of a number. */
function conversionIn(expr: Expr): (Expr & { kind: 'call' }) | undefined {
  if (expr.kind !== 'call') return undefined;
  if (expr.name === 'TO_TIMESTAMP_LTZ' || expr.name === 'FROM_UNIXTIME') return expr;
  return expr.args.map(conversionIn).find((found) => found !== undefined);
}

function columnIn(expr: Expr): number | undefined {
  if (expr.kind === 'column') return expr.index;
  return expr.kind === 'call' && expr.name === 'CAST' ? columnIn(expr.args[0]) : undefined;
}

export function findEpochUnits(outcome: Outcome): Diagnosis[] {
  const { trace, place } = outcome;
  const onPath = operatorsFeeding(trace, place.output);
  const nodes = planNodesOf(outcome);
  return trace.sources.flatMap(({ operator }, source) => {
    const node = nodes.at(operator);
    return (onPath[operator] && node?.kind === 'scan' && epochUnit(outcome, source, node.table)) || [];
  });
}

function epochUnit(outcome: Outcome, source: number, table: Table): Diagnosis | undefined {
  const { trace, job } = outcome;
  const { records } = trace;
  const column = table.watermark && table.columns[table.watermark.column];
  if (!column) return undefined;
  const conversion = column.kind === 'computed' ? conversionIn(column.expr) : undefined;
  const numberColumn = conversion && columnIn(conversion.args[0]);
  const tooEarly: number[] = [];
  const tooLate: number[] = [];
  let plausible = 0;
  for (let record = 0; record < records.count; record++) {
    if (records.source[record] !== source) continue;
    const time = records.time[record];
    if (isPlausible(time)) plausible++;
    else if (isPlausible(time * 1000)) tooEarly.push(record);
    else if (isPlausible(time / 1000)) tooLate.push(record);
    else if (
      Number.isNaN(time) &&
      numberColumn !== undefined &&
      isPlausible(Number(job.recordRow(record)[numberColumn]))
    ) {
      tooLate.push(record);
    }
  }
  const suspects = tooEarly.length >= tooLate.length ? tooEarly : tooLate;
  // Someone who types January 1970 into every row means it.
  const typedOnPurpose = !conversion && plausible === 0 && !trace.sources[source].generated;
  if (suspects.length === 0 || typedOnPurpose) return undefined;

  const names = namesFor(trace);
  const [record] = suspects;
  const early = suspects === tooEarly;
  const [right, wrong] = early ? ['seconds', 'milliseconds'] : ['milliseconds', 'seconds'];
  const time = records.time[record];
  const meant = early
    ? time * 1000
    : Number.isNaN(time)
      ? Number(job.recordRow(record)[numberColumn ?? 0])
      : time / 1000;
  const got = Number.isNaN(time) ? 'a time too far ahead for Flink, so NULL' : `the time ${names.full(time)}`;
  const others = suspects.length > 1 ? ` The same goes for ${counted(suspects.length - 1, 'other record')}.` : '';
  return {
    code: 'epoch-unit',
    title: `${capitalised(right)} read as ${wrong}`,
    message: `${capitalised(names.record(record))} has ${got}. Read as epoch ${right}, not ${wrong}, it would be ${names.full(meant)}.${others}`,
    record,
    tryFix: conversion && plausible === 0 ? () => tryOtherUnit(outcome, conversion, early, record) : undefined,
  };
}

async function tryOtherUnit(
  outcome: Outcome,
  { name, args }: Expr & { kind: 'call' },
  early: boolean,
  record: number,
): Promise<Fix | undefined> {
  const [number, precision] = [args[0].span, args.at(1)?.span];
  const digits = early ? '0' : '3';
  const hasPrecision = precision !== undefined && precision.start >= number.end;
  const [span, text] =
    name === 'FROM_UNIXTIME'
      ? [{ start: number.end, end: number.end }, early ? ' * 1000' : ' / 1000']
      : hasPrecision
        ? [precision, digits]
        : [{ start: number.end, end: number.end }, `, ${digits}`];
  const after = await rerun(outcome, (scenario) => ({
    ...scenario,
    script: scenario.script.slice(0, span.start) + text + scenario.script.slice(span.end),
  }));
  const time = after?.trace.records.time[record];
  if (!after || time === undefined || !isPlausible(time)) return undefined;
  return fixFrom(
    after,
    `Read it as ${early ? 'seconds' : 'milliseconds'}`,
    `Its time is then ${namesFor(after.trace).full(time)}.`,
  );
}
