import { availableParallelism, cpus, loadavg, totalmem, type } from 'node:os';
import { holds, line, type Figure } from './figures';
import { commandLine } from './parts/command-line';
import { drag } from './parts/drag';
import { edit } from './parts/edit';
import { firstPicture } from './parts/first-picture';
import { flink } from './parts/flink';
import { frames } from './parts/frames';
import { lateData } from './parts/late-data';
import { limits } from './parts/limits';
import { loop } from './parts/loop';
import { paste } from './parts/paste';
import { profile } from './parts/profile';
import { reruns } from './parts/reruns';
import { scaling } from './parts/scaling';

type Part = () => AsyncGenerator<Figure>;

const PAGE: Record<string, Part> = {
  'first-picture': firstPicture,
  paste,
  frames,
  drag,
  'late-data': lateData,
  reruns,
};
const PARTS: Record<string, Part> = { loop, flink, edit, cli: commandLine, profile, scaling, ...PAGE, limits };

const asked = process.argv.slice(2).flatMap((name) => (name === 'page' ? Object.keys(PAGE) : name));
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown !== undefined) {
  console.error(`There is no part ${unknown}. Name any of: ${Object.keys(PARTS).join(', ')}, page.`);
  process.exit(2);
}

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(`${availableParallelism()} × ${cpus()[0].model}, ${memory}, ${type()}, Node ${process.version}`);
const missed: string[] = [];
for (const name of asked.length > 0 ? new Set(asked) : Object.keys(PARTS)) {
  console.log(`\n${name} (load ${loadavg()[0].toFixed(1)}, ${Math.round(performance.now() / 1000)} s in)`);
  try {
    for await (const figure of PARTS[name]()) {
      console.log(line(figure));
      if (!holds(figure)) missed.push(figure.what);
    }
  } catch (error) {
    // A missed ratio depends on the machine; unequal results or a crash do not.
    console.error(error);
    missed.push(`all of ${name}`);
    process.exitCode = 1;
  }
}
console.log(missed.length === 0 ? '\nEvery figure holds.' : `\nMissed: ${missed.join('; ')}.`);
