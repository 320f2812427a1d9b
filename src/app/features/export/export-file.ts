import { renderChartSvg } from '../../../chart/render';
import type { ResultFile } from '../../../export/result-files';
import { ask } from '../../session/answers';
import { runner } from '../../session/runner';
import { useApp } from '../../session/state';
import { renderChartToCanvas } from '../../ui/chart/canvas-painter';
import { download, downloadScenario, fileStem } from '../../ui/download';
import { toast } from '../../ui/toast';
import { pictureOf } from './picture';

export type ExportKind = ResultFile | 'chart.svg' | 'chart.png' | 'scenario';

export async function exportFile(kind: ExportKind): Promise<void> {
  if (kind === 'scenario') return downloadScenario(useApp.getState().scenario);
  await runner.settled();
  const content = await contentOf(kind);
  if (content) download(`${fileStem(useApp.getState().scenario)}-${kind}`, content);
  else toast('The run changed before it could be exported. Try again.', { tone: 'error' });
}

async function contentOf(kind: Exclude<ExportKind, 'scenario'>): Promise<Blob | undefined> {
  const { view } = useApp.getState();
  if (!view) return undefined;
  if (kind === 'chart.svg') return new Blob([renderChartSvg(pictureOf(view))], { type: 'image/svg+xml' });
  if (kind !== 'chart.png') return ask('resultFile', kind);
  const canvas = document.createElement('canvas');
  renderChartToCanvas(canvas, { ...pictureOf(view), pixelRatio: 2 });
  return new Promise((resolve) => canvas.toBlob((blob) => resolve(blob ?? undefined)));
}
