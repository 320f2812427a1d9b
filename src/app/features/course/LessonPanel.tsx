import { Check, ChevronsDownUp, ChevronsUpDown } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { stepAt } from '../../../lessons/rules/measures';
import { captionFor } from '../../../lessons/rules/wording';
import { openDialog } from '../../session/dialogs';
import { useApp } from '../../session/state';
import { router } from '../../session/workspace/router';
import { Button } from '../../ui/Button';
import { AuthorNotes } from './AuthorNotes';
import { ChallengeTask } from './ChallengeTask';
import { listenToClicker } from './clicker';
import './lesson.css';
import './phone.css';
import { PredictionTask } from './PredictionTask';
import { PresentedCode } from './PresentedCode';
import { Prose } from './Prose';
import { isAsking, useSession, type Session } from './session';
import { goToStep, neighbourLesson } from './steps';
import { useOneScreen } from './use-one-screen';

export function LessonPanel(): ReactNode {
  const session = useSession((state) => state.session);
  const presenting = useApp((state) => state.presenting);
  const taught = session !== undefined;
  useEffect(() => (taught && presenting ? listenToClicker() : undefined), [taught, presenting]);
  return session && <Steps key={session.opened} session={session} presenting={presenting} />;
}

function Steps({ session, presenting }: { session: Session; presenting: boolean }): ReactElement {
  const { steps, at, original, builtIn } = session;
  const { title, text, predict, challenge } = steps[at];
  const credit = original.lesson?.credit;
  const [foldedAt, setFoldedAt] = useState<number>();
  const folded = foldedAt === at;
  const panel = useRef<HTMLElement>(null);
  useOneScreen(panel, session.moves);
  const body = useRef<HTMLDivElement>(null);
  useEffect(() => {
    body.current?.scrollTo(0, 0);
  }, [at]);
  return (
    <section
      ref={panel}
      className={presenting ? 'lesson presented' : folded ? 'lesson folded' : 'lesson'}
      aria-label="Lesson"
      aria-busy={session.entering}
    >
      {challenge && !presenting && (
        <Button
          small
          variant="quiet"
          className="lesson-fold"
          icon={folded ? ChevronsUpDown : ChevronsDownUp}
          label={folded ? 'Show the whole step' : 'Make room for the editor'}
          onClick={() => setFoldedAt(folded ? undefined : at)}
        />
      )}
      <div ref={body} className="lesson-body" tabIndex={0} role="group" aria-label="Lesson step">
        <div className="lesson-text" aria-live="polite" aria-atomic>
          <p className="hint">
            Step {at + 1} of {steps.length}
            {(predict ?? challenge) && <span className="step-kind">{predict ? 'Predict' : 'Challenge'}</span>}
          </p>
          <h2>{title}</h2>
          <Prose key={at} text={text} />
        </div>
        <Caption session={session} />
        {presenting && <PresentedCode session={session} />}
        {predict && <PredictionTask key={at} session={session} prediction={predict} />}
        {challenge && !predict && <ChallengeTask key={at} session={session} challenge={challenge} />}
        {at === 0 && !presenting && credit && <p className="hint">{credit}</p>}
        {at === 0 && !presenting && !builtIn && <AuthorNotes original={original} />}
      </div>
      <Navigation session={session} />
    </section>
  );
}

/** Says which run the text describes, once the learner has changed it. */
function Caption({ session: { steps, at, described } }: { session: Session }): ReactNode {
  const caption = useApp(({ view }) => view && described && captionFor(described, view));
  if (!caption) return null;
  return (
    <p className="hint lesson-caption">
      {caption}{' '}
      {!steps[at].challenge && (
        <button type="button" className="link" onClick={() => void goToStep(at)}>
          Show that run
        </button>
      )}
    </p>
  );
}

function Navigation({ session }: { session: Session }): ReactElement {
  const { steps, at, done, verdict } = session;
  const open = isAsking(session) || (steps[at].challenge !== undefined && !verdict?.solved);
  const next = neighbourLesson(session, 1);
  const { point, to = 'end' } = steps[at];
  const unplayed = useApp(({ view, step }) => point?.control === 'play' && (!view || step < stepAt(view.trace, to)));
  const last = at === steps.length - 1;
  const goOn = (): void => {
    if (!last) void goToStep(at + 1);
    else if (next) router.navigate({ kind: 'lesson', value: next.id });
    else openDialog({ name: 'gallery' });
  };
  return (
    <nav className="lesson-navigation" aria-label="Lesson steps">
      <Button disabled={at === 0} onClick={() => void goToStep(at - 1)}>
        Back
      </Button>
      <ol>
        {steps.map(({ title }, index) => (
          <li key={index}>
            <button
              type="button"
              className={done.includes(index) ? 'step-dot done' : 'step-dot'}
              aria-label={`Step ${index + 1}: ${title}${done.includes(index) ? ', done' : ''}`}
              aria-current={index === at ? 'step' : undefined}
              title={title}
              onClick={() => void goToStep(index)}
            >
              {done.includes(index) ? <Check size="1em" strokeWidth={3} aria-hidden /> : index + 1}
            </button>
          </li>
        ))}
      </ol>
      <Button variant={open || unplayed ? 'plain' : 'primary'} onClick={goOn}>
        {!last ? (open ? 'Skip' : 'Next') : next ? 'Next lesson' : 'All lessons'}
      </Button>
    </nav>
  );
}
