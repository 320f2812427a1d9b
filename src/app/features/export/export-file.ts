import { renderChartSvg } from '../../../chart/render';
import type { ResultFile } from '../../../export/result-files';
import { ask } from '../../session/answers';
import { inBackground } from '../../session/background';
import { runner } from '../../session/runner';
import { useApp } from '../../session/state';
import { renderChartToCanvas } from '../../ui/chart/canvas-painter';
import { download, downloadScenario, fileStem, scenarioFileName } from '../../ui/download';
import { toast } from '../../ui/toast';
import { pictureOf } from './picture';

export type ExportKind = ResultFile | 'chart.svg' | 'chart.png' | 'scenario' | 'test';

export async function exportFile(kind: ExportKind): Promise<void> {
  if (kind === 'scenario') return downloadScenario(useApp.getState().scenario);
  await runner.settled();
  if (kind === 'test') return exportTest();
  const content = await contentOf(kind);
  if (content) download(`${fileStem(useApp.getState().scenario)}-${kind}`, content);
  else toast('The run changed before it could be exported. Try again.', { tone: 'error' });
}

async function exportTest(): Promise<void> {
  const made = await inBackground(new AbortController().signal, 'makeTest', useApp.getState().scenario).catch(
    (error: unknown) => ({ refusal: `The test could not be made. ${String(error)}` }),
  );
  if ('refusal' in made) return toast(made.refusal, { tone: 'error' });
  const name = scenarioFileName(made.scenario);
  downloadScenario(made.scenario);
  // A browser would add .txt to the name of a text file.
  download(`${name}.snapshot`, new Blob([made.snapshot], { type: 'application/octet-stream' }));
  toast(`Keep the two files together, and run: tidemark test ${name}`);
}

async function contentOf(kind: Exclude<ExportKind, 'scenario' | 'test'>): Promise<Blob | undefined> {
  const { view } = useApp.getState();
  if (!view) return undefined;
  if (kind === 'chart.svg') return new Blob([renderChartSvg(pictureOf(view))], { type: 'image/svg+xml' });
  if (kind !== 'chart.png') return ask('resultFile', kind);
  const canvas = document.createElement('canvas');
  renderChartToCanvas(canvas, { ...pictureOf(view), pixelRatio: 2 });
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob ?? undefined)));
}
