import { topicsReadBy, type EngineJob } from '../runtime/engine-plan';
import { scriptFault } from '../values/fault';

/** The jobs' indexes, each after all that write a table it reads, and otherwise in script order. */
export function runOrder(jobs: EngineJob[]): number[] {
  const ordered = new Set<number>();
  const waiting = new Set<number>();
  const visit = (index: number): void => {
    if (ordered.has(index)) return;
    waiting.add(index);
    const read = topicsReadBy(jobs[index]);
    jobs.forEach((writer, writerIndex) => {
      const sink = writer.sinks.find(({ table }) => table && read.includes(table.topic));
      if (!sink) return;
      if (waiting.has(writerIndex)) {
        const message = `This job feeds its own source through ${sink.name}. Tidemark does not run jobs in a cycle.`;
        throw scriptFault('unsupported', message, sink.span);
      }
      visit(writerIndex);
    });
    waiting.delete(index);
    ordered.add(index);
  };
  jobs.forEach((_, index) => visit(index));
  return [...ordered];
}
