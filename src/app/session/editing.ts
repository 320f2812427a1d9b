import type { ControlChange } from '../../controls/controls';
import type { Scenario } from '../../scenario/scenario';
import type { Rewrite } from '../../worker/rewrites';
import { record, travel } from './history';
import { pause, seek } from './playback';
import { runner, type EditOptions } from './runner';
import { useApp } from './state';

export interface OpenOptions {
  step?: number | 'end';
  /** The name of the output to show; by default the lesson's choice, else the script's last. */
  output?: string;
}

export function openScenario(scenario: Scenario, { step = 0, output }: OpenOptions = {}): void {
  pause();
  runner.dropRewrites();
  runner.preferredOutput = output ?? scenario.lesson?.opensOn;
  useApp.setState(({ opened }) => ({
    past: [],
    future: [],
    lastEdit: undefined,
    scenario: withOneLineEnd(scenario),
    opened: opened + 1,
    busy: true,
    step: step === 'end' ? 0 : step,
    fault: undefined,
    run: undefined,
    view: undefined,
    controls: undefined,
    controlsScript: undefined,
    overrides: undefined,
    table: undefined,
    selection: null,
    highlights: undefined,
    revealed: undefined,
    asking: false,
    hintsHidden: false,
    futureRevealed: false,
    leftTab: scenario.process ? 'process' : 'sql',
    rightTab: 'output',
  }));
  seek(step);
  runner.request();
}

/** The editor holds one kind of line end, so places in a script that mixes them would be shifted. */
function withOneLineEnd(scenario: Scenario): Scenario {
  const mixed = new Set(scenario.script.match(/\r\n?|\n/g)).size > 1;
  return mixed ? { ...scenario, script: scenario.script.replace(/\r\n?/g, '\n') } : scenario;
}

/** The one route for changing the scenario: give the next one, or a rewrite for the worker to make. */
export function edit(change: Scenario | Rewrite, options: EditOptions = {}): void {
  const { view } = useApp.getState();
  // An assumed job opens on the output with most to show. A change that ends its drops must not swap it for another.
  if (view?.run.assumptions.length) runner.preferredOutput ??= view.name;
  if ('rewrite' in change) return runner.request({ rewrite: change, ...options });
  if (change === useApp.getState().scenario) return;
  record(change, options.merge);
  runner.request();
}

export function changeControls(table: string | undefined, change: ControlChange, merge?: string): void {
  edit({ rewrite: 'controls', table, change }, { merge });
}

export function undo(): void {
  goTo('past');
}

export function redo(): void {
  goTo('future');
}

/** A change that is still with the worker came first, so it is the one to undo. */
function goTo(time: 'past' | 'future'): void {
  runner.afterRewrites(() => travel(time) && runner.request());
}
