import type { Page } from '@playwright/test';
import type { Figure } from '../figures';
import { frameRate, type Activity } from './in-page';
import { untilResting, type Session } from './session';

const EACH_FOR = 3000;

/** Plays, scrubs and zooms the run on screen, against the frames of the same page at rest. */
export async function* frameRates(session: Session, name: string): AsyncGenerator<Figure> {
  const { page } = session;
  const rateOf = (activity: Activity): Promise<number> => page.evaluate(frameRate, { activity, millis: EACH_FOR });
  await untilResting(session);
  const idle = await rateOf('idle');
  const against = (doing: string, rate: number): Figure => ({
    what: `${doing} ${name}, frames against idle`,
    from: `${rate.toFixed(1)} against ${idle.toFixed(1)} a second`,
    value: rate / idle,
    reach: { least: 0.9 },
  });

  const from = await seekTo(page, 0.4);
  await page.getByRole('button', { name: 'Play', exact: true }).click();
  const playing = await rateOf('idle');
  await page.getByRole('button', { name: 'Pause', exact: true }).click();
  if (Number(await page.getByRole('slider', { name: 'Playback position' }).inputValue()) <= from) {
    throw new Error('The playhead did not move.');
  }
  yield against('playing', playing);
  yield against('scrubbing', await rateOf('scrub'));
  await seekTo(page, 1);
  const whole = page.getByRole('button', { name: 'Show the whole run' });
  if (await whole.isVisible()) await whole.click();
  yield against('zooming', await rateOf('zoom'));
}

async function seekTo(page: Page, share: number): Promise<number> {
  const slider = page.getByRole('slider', { name: 'Playback position' });
  const step = Math.round(Number(await slider.getAttribute('max')) * share);
  await slider.fill(String(step));
  return step;
}
