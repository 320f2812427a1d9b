import type { Signature } from './signature';

/** Definitions by name or alias. */
export class NamedList<Definition extends Signature> {
  private readonly byName = new Map<string, Definition>();

  constructor(definitions: Definition[]) {
    this.add(definitions);
  }

  add(definitions: Definition[]): this {
    for (const definition of definitions) {
      for (const name of [definition.name, ...(definition.aliases ?? [])]) this.byName.set(name, definition);
    }
    return this;
  }

  has(name: string): boolean {
    return this.byName.has(name);
  }

  get(name: string): Definition {
    const definition = this.byName.get(name);
    if (!definition) throw new Error(`${name} is not registered; await loadLibrariesFor first.`);
    return definition;
  }

  all(): Definition[] {
    return [...new Set(this.byName.values())];
  }
}
