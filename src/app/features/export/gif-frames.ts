export interface Frame {
  /** 4.5 is half way through the motion from step 4 to step 5. */
  step: number;
  /** Milliseconds on screen. */
  delay: number;
}

const MOST_FRAMES = 200;
const MOST_MOTION_FRAMES = 5;
const MOTION_DELAY = 60;

/** A short run shows each step's motion and rests on it; a long one is sampled evenly. Both rest on the end. */
export function gifFrames(lastStep: number): Frame[] {
  const count =
    lastStep > MOST_FRAMES ? MOST_FRAMES : lastStep * Math.min(MOST_MOTION_FRAMES, Math.floor(MOST_FRAMES / lastStep));
  const frames = [{ step: 0, delay: 800 }];
  for (let frame = 1; frame <= count; frame += 1) {
    const exact = (frame * lastStep) / count;
    const step = lastStep > MOST_FRAMES ? Math.round(exact) : exact;
    const rest = count > lastStep ? 360 : 120;
    frames.push({ step, delay: frame === count ? 3000 : Number.isInteger(step) ? rest : MOTION_DELAY });
  }
  return frames;
}
