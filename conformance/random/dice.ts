import { seededRandom } from '../../src/runtime/random';

/** The choices behind one random scenario. */
export class Dice {
  private readonly next: () => number;

  constructor(seed: number, scenario: number) {
    this.next = seededRandom(seed, `conformance ${scenario}`);
  }

  /** Both ends included. */
  between(low: number, high: number): number {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<const T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)];
  }

  /** The text, or nothing. */
  maybe(probability: number, text: string): string {
    return this.chance(probability) ? text : '';
  }
}
