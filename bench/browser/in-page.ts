// These functions are sent to the page as text, so each stands alone.

export type Activity = 'idle' | 'scrub' | 'zoom';

/** Frames a second while the activity goes on, with one move in each frame. */
export async function frameRate({ activity, millis }: { activity: Activity; millis: number }): Promise<number> {
  const slider = document.querySelector<HTMLInputElement>('[aria-label="Playback position"]');
  const plot = document.querySelector('.chart-plot');
  const { left = 0, top = 0, width = 0, height = 0 } = plot?.getBoundingClientRect() ?? {};
  const move = (frame: number): void => {
    if (activity === 'scrub' && slider) {
      // React ignores a value that is set through the element itself.
      Reflect.set(HTMLInputElement.prototype, 'value', Number(slider.max) * ((frame * 0.013) % 1), slider);
      slider.dispatchEvent(new Event('input', { bubbles: true }));
    } else if (activity === 'zoom' && plot) {
      const at = { clientX: left + width / 2, clientY: top + height / 2, view: window };
      const deltaY = frame % 60 < 30 ? -150 : 150;
      plot.dispatchEvent(new WheelEvent('wheel', { ...at, deltaY, bubbles: true, cancelable: true }));
    }
  };
  const start = await new Promise(requestAnimationFrame);
  let frames = 0;
  let now = start;
  while (now - start < millis) {
    move(frames++);
    now = await new Promise(requestAnimationFrame);
  }
  return (frames * 1000) / (now - start);
}

/**
 * Moves the delay slider to each share of its track in turn, just after a frame, as the browser does for a drag.
 * Gives the milliseconds from that frame to the first that starts with the new picture drawn.
 */
export async function moveDelay(shares: number[]): Promise<number[]> {
  const slider = document.querySelector<HTMLInputElement>('[aria-label="Watermark delay"]');
  const main = document.querySelector('main');
  if (!slider || !main) throw new Error('The page has no delay slider.');
  let runsShown = 0;
  const watcher = new MutationObserver(() => (runsShown += Number(main.ariaBusy === 'false')));
  watcher.observe(main, { attributeFilter: ['aria-busy'] });
  slider.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
  const waits: number[] = [];
  let now = await new Promise(requestAnimationFrame);
  for (const share of shares) {
    const [start, before] = [now, runsShown];
    Reflect.set(HTMLInputElement.prototype, 'value', Number(slider.max) * share, slider);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    while (runsShown === before) {
      now = await new Promise(requestAnimationFrame);
      if (now - start > 20_000) throw new Error('Moving the delay gave no new picture.');
    }
    waits.push(now - start);
  }
  watcher.disconnect();
  return waits;
}

/** Milliseconds from the next key press until the output table has changed. The answer comes in an object, to be awaited later. */
export function timeNextEdit(): { millis: Promise<number> } {
  const shown = (): string | undefined => document.querySelector('[aria-label="Query output"] tbody')?.textContent;
  const before = shown();
  let pressedAt = NaN;
  addEventListener('keydown', ({ timeStamp }) => (pressedAt = timeStamp), { capture: true, once: true });
  const millis = new Promise<number>((resolve) => {
    const watcher = new MutationObserver(() => {
      if (!shown() || shown() === before) return;
      resolve(performance.now() - pressedAt);
      watcher.disconnect();
    });
    watcher.observe(document.body, { childList: true, characterData: true, subtree: true });
  });
  return { millis };
}
