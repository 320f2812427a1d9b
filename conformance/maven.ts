import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** Compiles the Maven project in the folder, and gives the classpath of its dependencies. */
export function build(project: string): string {
  const maven = spawnSync('mvn', ['--quiet', '--batch-mode', 'compile'], { cwd: project, encoding: 'utf8' });
  if (maven.error) throw new Error('Asking Flink needs Maven (mvn) and JDK 17 or later.', { cause: maven.error });
  if (maven.status !== 0) throw new Error(`Maven could not build ${project}:\n${maven.stdout}${maven.stderr}`);
  return readFileSync(join(project, 'target/classpath.txt'), 'utf8');
}
