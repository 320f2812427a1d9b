import type { Scenario } from '../../scenario/scenario';

/** A name that every file system takes, from the scenario's title. */
export function fileStem({ title }: Scenario): string {
  const words = (title ?? '')
    .replace(/\.[a-z]{3,6}$/i, '')
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu);
  return words?.join('-').slice(0, 60) ?? 'scenario';
}

export function download(name: string, content: Blob): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function scenarioFileName(scenario: Scenario): string {
  return `${fileStem(scenario)}.tidemark.json`;
}

export function downloadScenario(scenario: Scenario): void {
  const content = new Blob([JSON.stringify(scenario, null, 2), '\n'], { type: 'application/json' });
  download(scenarioFileName(scenario), content);
}
