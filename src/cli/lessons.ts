import { LESSONS } from '../lessons/catalog';
import type { Scenario } from '../scenario/scenario';
import { CommandError, ExitCode, type Terminal } from './terminal';

const idOf = ({ lesson }: Scenario): string => lesson?.id ?? '';

export function listLessons({ stdout }: Terminal): void {
  const width = Math.max(...LESSONS.map((lesson) => idOf(lesson).length));
  stdout.write(LESSONS.map((lesson) => `${idOf(lesson).padEnd(width)}  ${lesson.title ?? ''}\n`).join(''));
}

export function findLesson(id: string): Scenario {
  const found = LESSONS.find((lesson) => idOf(lesson) === id);
  if (found) return found;
  throw new CommandError(
    `error: there is no lesson '${id}'. Choose from ${LESSONS.map(idOf).join(', ')}.`,
    ExitCode.usage,
  );
}
