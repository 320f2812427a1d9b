import type { Signature } from './signature';

/** Definitions by name or alias. */
export class NamedList<Definition extends Signature> {
  private readonly byName = new Map<string, Definition>();

  constructor(definitions: Definition[]) {
    for (const definition of definitions) {
      for (const name of [definition.name, ...(definition.aliases ?? [])]) this.byName.set(name, definition);
    }
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  get(name: string): Definition {
    const definition = this.byName.get(name);
    if (!definition) throw new Error(`No function is named ${name}.`);
    return definition;
  }

  all(): Definition[] {
    return [...new Set(this.byName.values())];
  }
}
