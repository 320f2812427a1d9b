/** A scenario's plan as it is run: with sample rows, when it assumes, and with those listed among the assumptions. */
import type { Program } from '../plan/program';
import type { Assumption } from '../scenario/assumption';
import { positionAt } from '../scenario/position';
import type { SampledTable } from '../scenario/samples';
import type { Scenario } from '../scenario/scenario';
import { planScenario } from './analyse-scenario';
import { assumptionId, inListOrder } from './assumption-list';
import { reachOf } from './reach';
import { withSamples } from './samples/with-samples';

export interface SampledPlan {
  /** With a feed for each sampled table. */
  scenario: Scenario;
  program: Program;
  assumptions: Assumption[];
  samples: SampledTable[];
}

export async function planWithSamples(given: Scenario): Promise<SampledPlan> {
  const analysis = await planScenario(given);
  if (!given.assume) return { scenario: given, program: analysis.program, assumptions: [], samples: [] };
  const { scenario, program, samples } = await withSamples(given, analysis.program);
  const reach = reachOf(program.jobs, analysis.statements);
  // A table that an older scenario or a lesson leaves empty is as its author made it, and assumes nothing.
  const listed = samples.filter(({ table, rows }) => rows > 0 || given.samples?.tables?.[table]?.preset);
  const assumptions = listed.map(({ table, span, summary, preset, presets }): Assumption => {
    const about = { kind: 'samples', subject: table } as const;
    const { line } = positionAt(given.script, span.start);
    const place = { span, line, jobs: reach([span]) };
    return {
      ...about,
      ...place,
      id: assumptionId(about),
      message: summary,
      affectsTiming: true,
      value: preset,
      choices: presets,
      edits: [],
    };
  });
  // A name that is created twice has one preset, and so one entry.
  const byId = new Map<string, Assumption>();
  for (const each of assumptions) {
    const first = byId.get(each.id);
    byId.set(each.id, first ? { ...first, jobs: [...new Set([...first.jobs, ...each.jobs])] } : each);
  }
  return { scenario, program, samples, assumptions: inListOrder([...analysis.assumptions, ...byId.values()]) };
}
