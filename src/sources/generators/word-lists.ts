// A module of its own, so that the bundler keeps only the English lists and loads them on demand.
import { base, en, Faker } from '@faker-js/faker';
import type { Random } from './field-maker';

export function fakerWith(random: Random): Faker {
  return new Faker({ locale: [en, base], randomizer: { next: random, seed: () => undefined } });
}
