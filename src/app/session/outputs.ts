import { askAbout } from './answers';
import { carryPlayheadTo, showView } from './playback';
import { runner } from './runner';
import { useApp } from './state';

/** Shows another of the run's outputs, and keeps to it through later runs. */
export async function chooseOutput(name: string): Promise<void> {
  runner.preferredOutput = name;
  await runner.settled();
  const { view } = useApp.getState();
  const ref = view?.run.outputs.find((output) => output.name === name);
  if (!view || !ref || view.name === name) return;
  const next = { ...view, ...ref, prepared: [], trace: view.run.jobs[ref.job].trace };
  const [fates, controls] = await Promise.all([askAbout(next, 'fates', []), askAbout(next, 'controls', [])]);
  if (!fates || runner.preferredOutput !== name || useApp.getState().run !== view.run) return;
  carryPlayheadTo(next.trace);
  showView({ ...next, fates }, controls && { controls, controlsScript: view.scenario.script });
}
