import { askAbout } from './answers';
import { carryPlayheadTo } from './playback';
import { preferOutput, settled } from './runner';
import { show } from './showing';
import { useApp } from './state';

let lastChoice = 0;

/** Shows another of the run's outputs, and keeps to it through later runs. */
export async function chooseOutput(name: string): Promise<void> {
  const choice = ++lastChoice;
  preferOutput(name);
  await settled();
  const { view } = useApp.getState();
  const ref = view?.run.outputs.find((output) => output.name === name);
  if (!view || !ref || view.name === name) return;
  const next = { ...view, ...ref, prepared: [], trace: view.run.jobs[ref.job].trace };
  const [fates, controls] = await Promise.all([askAbout(next, 'fates', []), askAbout(next, 'controls', [])]);
  if (!fates || choice !== lastChoice || useApp.getState().run !== view.run) return;
  carryPlayheadTo(next.trace);
  show({ ...next, fates }, controls && { controls, controlsScript: view.scenario.script });
}
