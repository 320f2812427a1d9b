import type { ReactElement } from 'react';
import { lastStep } from '../../../trace/lookup';
import { useAnswered } from '../../session/answers';
import { QUICK_STEP, stepInterval } from '../../session/playback';
import { readingStep } from '../../session/reading-step';
import { useApp } from '../../session/state';
import { Phrases } from './Phrases';
import './inspect.css';
import { KeepingDelay } from './KeepingDelay';

/** Playback that is too quick to read about gets a sentence this often. */
const READABLE_FOR = 1500;

function useQuickStride(): number | undefined {
  return useApp(({ view, playing, speed }) => {
    const interval = view && playing ? stepInterval(lastStep(view.trace), speed) : Infinity;
    return interval < QUICK_STEP ? Math.round(READABLE_FOR / interval) : undefined;
  });
}

export function Narration(): ReactElement {
  const stride = useQuickStride();
  const step = useApp((state) =>
    stride ? Math.min(state.step, state.step - (state.step % stride) + 1) : readingStep(state),
  );
  const playing = useApp((state) => state.playing);
  const { answer: sentence, view } = useAnswered('sentence', [step]) ?? {};
  const lost = sentence?.tone === 'drop' && !playing ? sentence.record : undefined;
  return (
    <section className="card narration" aria-label="This step" tabIndex={0}>
      <p aria-live={stride ? 'off' : 'polite'} aria-atomic>
        {sentence && (
          <>
            <strong className={`tone-${sentence.tone}`}>{sentence.lead}</strong> <Phrases phrases={sentence.rest} />
            {view && lost !== undefined && (
              <KeepingDelay table={view.trace.sources[view.trace.records.source[lost]].table} record={lost} />
            )}
          </>
        )}
      </p>
    </section>
  );
}
