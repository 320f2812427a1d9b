import { spawn } from 'node:child_process';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable, Writable } from 'node:stream';
import { fileURLToPath } from 'node:url';
import type { Scenario } from '../src/scenario/scenario';
import type { Answer } from './answer';
import { build } from './maven';

const PROJECT = fileURLToPath(new URL('recorder', import.meta.url));

type Request =
  /** Flink's planner and operators on the manual clock; `explain` adds each job's plan. */
  | { mode: 'scripted' | 'explain'; scenario: Scenario }
  /** A MiniCluster with the real connectors. A job over open input is stopped after `quiet` ms without a row. */
  | { mode: 'cluster'; script: string; quiet: number }
  /** A KeyedProcessFunction on a MiniCluster; it answers with the ids in the order that they came out. */
  | { mode: 'car-sort'; readings: { car: string; id: string; time: number }[]; lag: number };

/** The recorder could not ask Flink. It says nothing about what Flink does. */
export class RecorderError extends Error {}

/** One JVM, asked one question at a time. */
export interface Recorder {
  ask(request: Request): Promise<Answer>;
  close(): void;
}

/** Builds and starts the recorder, or joins the one that listens on the socket named by TIDEMARK_RECORDER. */
export function openRecorder(): Recorder {
  const socketPath = process.env.TIDEMARK_RECORDER;
  if (socketPath) {
    const socket = connect(socketPath);
    return converse(socket, socket);
  }
  const classpath = [join(PROJECT, 'target/classes'), build(PROJECT)];
  const java = spawn('java', [`@${join(PROJECT, 'jvm.options')}`, '-cp', classpath.join(delimiter), 'tidemark.Main'], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  return converse(java.stdin, java.stdout);
}

function converse(requests: Writable, answers: Readable): Recorder {
  const lines = createInterface({ input: answers })[Symbol.asyncIterator]();
  return {
    async ask(request) {
      requests.write(`${JSON.stringify(request)}\n`);
      const line = await lines.next();
      if (line.done) throw new Error('The recorder stopped without an answer.');
      const answer = JSON.parse(line.value) as Answer | { error: string };
      if ('error' in answer) throw new RecorderError(answer.error);
      return answer;
    },
    close: () => requests.end(),
  };
}
