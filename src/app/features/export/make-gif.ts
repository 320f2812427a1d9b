import { GIFEncoder } from 'gifenc';
import { lastStep } from '../../../trace/lookup';
import type { View } from '../../session/state';
import { renderChartToCanvas } from '../../ui/chart/canvas-painter';
import { gifFrames } from './gif-frames';
import { indexerFor, paletteOf } from './gif-palette';
import { pictureOf } from './picture';

const UNCHANGED = 255;
const KEEP_LAST_FRAME = 1;

/** Draws on the given canvas, so it doubles as a preview. Undefined if it is stopped first. */
export async function makeGif(
  view: View,
  canvas: HTMLCanvasElement,
  signal: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Blob | undefined> {
  const still = pictureOf(view);
  // No frame may stop at the view of the playhead's own step, or the picture would jump there.
  const framing = still.framing && { ...still.framing, step: NaN };
  const picture = { ...still, framing, selection: null, pixelRatio: 1 };
  const { width, height } = picture;
  const context = canvas.getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('This browser cannot draw on a canvas.');
  const draw = (step: number): Uint8ClampedArray => {
    renderChartToCanvas(canvas, { ...picture, step });
    return context.getImageData(0, 0, width, height).data;
  };

  // One palette for all frames keeps colours steady, and lets a frame hold only what changed.
  const end = lastStep(view.trace);
  const samples = new Uint8ClampedArray(3 * width * height * 4);
  [0.3, 0.6, 1].forEach((share, index) => samples.set(draw(Math.round(share * end)), index * width * height * 4));
  const palette = paletteOf(samples, UNCHANGED);
  const indexesOf = indexerFor(palette);
  const fullPalette = Array.from({ length: UNCHANGED + 1 }, (_, index) => palette[index] ?? [0, 0, 0]);

  const gif = GIFEncoder();
  const frames = gifFrames(end);
  let before: Uint8Array | undefined;
  for (const [index, { step, delay }] of frames.entries()) {
    await nextTask();
    if (signal.aborted) return undefined;
    const pixels = indexesOf(draw(step));
    gif.writeFrame(before ? changes(before, pixels) : pixels, width, height, {
      palette: before ? undefined : fullPalette,
      delay,
      transparent: before !== undefined,
      transparentIndex: UNCHANGED,
      dispose: KEEP_LAST_FRAME,
    });
    before = pixels;
    onProgress((index + 1) / frames.length);
  }
  gif.finish();
  return new Blob([gif.bytes()], { type: 'image/gif' });
}

/** Overwrites `before`, which is not needed again. */
function changes(before: Uint8Array, after: Uint8Array): Uint8Array {
  for (let at = 0; at < after.length; at += 1) before[at] = before[at] === after[at] ? UNCHANGED : after[at];
  return before;
}

/** Unlike a timer, a message is not slowed down in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}
