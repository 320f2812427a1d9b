import { backlogLoss, type BacklogLoss } from '../explain/backlog';
import { profilesOf, type TableProfile } from '../explain/profile/profile';
import type { Scenario } from '../scenario/scenario';
import { outcomes } from './analyses';

export interface Profiled {
  tables: TableProfile[];
  /** What the run assumed or noticed, for the report. */
  remarks: string[];
}

/** Posts the share that is done to the broadcast channel named `progress`. */
export async function profile(scenario: Scenario, name: string, progress: string): Promise<Profiled> {
  const channel = new BroadcastChannel(progress);
  try {
    const outcome = await outcomes.of(scenario, name);
    const { assumptions, notices } = outcome.run;
    return {
      tables: await profilesOf([outcome], (share) => channel.postMessage(share)),
      remarks: [...assumptions.map(({ message }) => `Assumed: ${message}`), ...notices.map(({ message }) => message)],
    };
  } finally {
    channel.close();
  }
}

export async function lossBeyondBacklog(scenario: Scenario, name: string): Promise<BacklogLoss | undefined> {
  return backlogLoss(await outcomes.of(scenario, name));
}
