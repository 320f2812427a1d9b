import { counted } from '../../values/counts';
import { backlogLoss } from '../backlog';
import type { Outcome } from '../outcome';
import { backlogSentence, replayAction } from '../profile/wording';
import { fixFrom, type Diagnosis } from './finding';

export async function findBacklog(outcome: Outcome): Promise<Diagnosis[]> {
  const loss = await backlogLoss(outcome);
  if (!loss) return [];
  const replayed = { scenario: { ...outcome.scenario, feeds: loss.feeds } };
  const label = replayAction(loss);
  return [
    {
      code: 'backlog-hides-drops',
      title: 'Nothing is dropped, but only as a backlog',
      message: backlogSentence(loss),
      tryFix: () =>
        Promise.resolve(fixFrom(replayed, label, `${counted(loss.lost, 'record is', 'records are')} lost.`)),
    },
  ];
}
