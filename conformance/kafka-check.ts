import { relative } from 'node:path';
import type { Answer } from './answer';
import { readCases } from './case-file';
import { differences } from './compare';
import { withBroker } from './kafka-broker';
import type { Recorder } from './recorder-client';
import { Tally } from './tally';

/** Cases with one partition a table, no feeds and one input a job, so that a real run has only one answer. */
export const KAFKA_CASES = ['tutorials', 'kafka'];

/** Long enough for a backlog to be read between two real ticks. */
const TICKS = "SET 'pipeline.auto-watermark-interval' = '2 s';\n";
const QUIET = 5000;

/** Checks the recorder itself: each case runs on the manual clock, and on a MiniCluster that reads a real broker. */
export async function checkAgainstKafka(files: string[], recorder: Recorder): Promise<void> {
  const tally = new Tally();
  let topics = 0;
  await withBroker(async (address) => {
    for (const file of files) {
      for (const testCase of readCases(file)) {
        const script = testCase.scenario.script.replace(
          /'connector' = '(upsert-)?kafka'/g,
          (connector, upserts?: string) =>
            `${connector}, 'topic' = 'topic-${topics++}', 'properties.bootstrap.servers' = '${address}', ` +
            (upserts ? "'key.format' = 'json'" : "'scan.startup.mode' = 'earliest-offset'") +
            ", 'value.format' = 'json'",
        );
        const real = await recorder.ask({ mode: 'cluster', script: TICKS + script, quiet: QUIET });
        const scripted = await recorder.ask({ mode: 'scripted', scenario: testCase.scenario });
        const found = differences(real, queriesOf(scripted), { ...testCase, wording: 'flink' });
        tally.add(`${relative('.', file)} ${testCase.variant}`, found);
      }
    }
  });
  tally.close();
}

/** What a cluster lets one see: the queries' rows, without the clock, the watermarks or the counters. */
function queriesOf(answer: Answer): Answer {
  const jobs = answer.jobs.filter((job) => job.outputs[0].name.startsWith('query '));
  for (const output of jobs.flatMap((job) => job.outputs)) {
    for (const change of output.changelog) change.clock = 0;
    output.watermarks = [];
  }
  return { ...answer, jobs: jobs.map((job) => ({ ...job, sources: [], late: 0 })) };
}
