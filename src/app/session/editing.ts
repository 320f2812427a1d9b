import type { Scenario } from '../../scenario/scenario';
import type { Rewrite } from '../../worker/rewrites';
import { record, startHistory, travel } from './history';
import { pause, seek } from './playback';
import { dropRewrites, preferOutput, requestRun, type EditOptions } from './runner';
import { useApp } from './state';

export interface OpenOptions {
  step?: number | 'end';
  /** The name of the output to show; by default the lesson's choice, else the script's last. */
  output?: string;
}

export function openScenario(scenario: Scenario, { step = 0, output }: OpenOptions = {}): void {
  pause();
  dropRewrites();
  preferOutput(output ?? scenario.lesson?.opensOn);
  useApp.setState(({ opened }) => ({
    ...startHistory(),
    scenario: withOneLineEnd(scenario),
    opened: opened + 1,
    busy: true,
    step: step === 'end' ? 0 : step,
    fault: undefined,
    run: undefined,
    view: undefined,
    controls: undefined,
    controlsScript: undefined,
    table: undefined,
    selection: null,
    highlights: undefined,
    revealed: undefined,
    leftTab: scenario.process ? 'process' : 'sql',
    rightTab: 'output',
  }));
  seek(step);
  requestRun();
}

/** The editor holds one kind of line end, so places in a script that mixes them would be shifted. */
function withOneLineEnd(scenario: Scenario): Scenario {
  const mixed = new Set(scenario.script.match(/\r\n?|\n/g)).size > 1;
  return mixed ? { ...scenario, script: scenario.script.replace(/\r\n?/g, '\n') } : scenario;
}

/** The one route for changing the scenario: give the next one, or a rewrite for the worker to make. */
export function edit(change: Scenario | Rewrite, options: EditOptions = {}): void {
  if ('rewrite' in change) return requestRun({ rewrite: change, ...options });
  if (change === useApp.getState().scenario) return;
  record(change, options.merge);
  requestRun();
}

export function undo(): void {
  goTo('past');
}

export function redo(): void {
  goTo('future');
}

function goTo(time: 'past' | 'future'): void {
  if (!travel(time)) return;
  dropRewrites();
  requestRun();
}
