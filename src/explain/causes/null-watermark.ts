import type { Expr } from '../../expressions/expr';
import { readsWatermark } from '../../expressions/walk';
import { computeFates } from '../../trace/fates';
import { NONE } from '../../trace/trace';
import { DiscardReason, Fate } from '../../trace/vocabulary';
import { counted } from '../../values/counts';
import { namesFor } from '../naming';
import { type Outcome, planNodesOf, rerun } from '../outcome';
import { fixFrom, type Diagnosis, type Fix } from './finding';

type Call = Expr & { kind: 'call' };

/** Records that a filter on a NULL watermark kept out of every output of the job. */
function vanished({ trace, fates }: Outcome): number[] {
  if (!trace.discards.reason.includes(DiscardReason.filteredBeforeWatermark)) return [];
  const everywhere = trace.outputs.map((_, output) => computeFates(trace, output).fate);
  const records: number[] = [];
  fates.discard.forEach((discard, record) => {
    if (discard === NONE || trace.discards.reason[discard] !== DiscardReason.filteredBeforeWatermark) return;
    if (everywhere.every((fate) => fate[record] === Fate.filtered || fate[record] === Fate.unrelated))
      records.push(record);
  });
  return records;
}

/** The comparison that keeps timely rows. One that keeps late rows is right to pass nothing before a watermark. */
function timelyComparison(expr: Expr, negated = false): Call | undefined {
  if (expr.kind !== 'call' || !readsWatermark(expr)) return undefined;
  const watermarkSide = { '>': 1, '>=': 1, '<': 0, '<=': 0 }[expr.name];
  if (watermarkSide !== undefined) return readsWatermark(expr.args[watermarkSide]) !== negated ? expr : undefined;
  if (expr.name === 'NOT') return timelyComparison(expr.args[0], !negated) && expr;
  return expr.args.map((arg) => timelyComparison(arg, negated)).find((found) => found !== undefined);
}

function watermarkCall(expr: Expr): Expr {
  return expr.kind !== 'call' || expr.name === 'CURRENT_WATERMARK'
    ? expr
    : watermarkCall(expr.args.filter(readsWatermark)[0]);
}

export function findNullWatermark(outcome: Outcome): Diagnosis[] {
  const { trace, fates, scenario } = outcome;
  const lost = vanished(outcome);
  if (lost.length === 0) return [];
  const node = planNodesOf(outcome).at(trace.discards.operator[fates.discard[lost[0]]]);
  const comparison = node?.kind === 'calc' && node.filter && timelyComparison(node.filter);
  if (!comparison) return [];
  const textOf = ({ span }: Expr): string => scenario.script.slice(span.start, span.end);
  const guard = `${textOf(watermarkCall(comparison))} IS NULL`;
  const where = trace.outputs.length === 1 ? 'no output' : trace.outputs.length === 2 ? 'neither table' : 'no table';

  const tryFix = async (): Promise<Fix | undefined> => {
    const { start, end } = comparison.span;
    const script = `${scenario.script.slice(0, start)}(${guard} OR ${textOf(comparison)})${scenario.script.slice(end)}`;
    const after = await rerun(outcome, () => ({ ...scenario, script }));
    if (!after || vanished(after).length >= lost.length) return undefined;
    return fixFrom(
      after,
      'Let rows pass until there is a watermark',
      `${counted(lost.length - vanished(after).length, 'more record gets', 'more records get')} through.`,
    );
  };
  return [
    {
      code: 'null-watermark-filter',
      title: `${counted(lost.length, 'record reaches', 'records reach')} ${where}`,
      message: `Until the first watermark, CURRENT_WATERMARK is NULL and ${textOf(comparison)} is not true. So ${counted(lost.length, 'record')}, from ${namesFor(trace).recordAt(lost[0])} on, ${lost.length === 1 ? 'reaches' : 'reach'} ${where}. Add ${guard} with OR.`,
      record: lost[0],
      tryFix,
    },
  ];
}
