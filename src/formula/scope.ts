import { InputError, quote } from '../errors.ts';
import type { Definition } from './expression.ts';

export interface Vocabulary {
  variables: readonly string[];
  /** The variable that counts the terms of a sequence. A vector such as 1:s runs along with it. */
  index?: string;
  /** Allows x[…], and sum(…) and prod(…) with no range, which bind j. */
  coordinates?: boolean;
}

/** The names that have a meaning at one place in a formula. */
export class Scope {
  readonly definitions = new Map<string, Definition>();
  /** The indices that are bound, the innermost last. One is implicit if its sum states no range. */
  private readonly indices: { name: string; isImplicit: boolean }[] = [];

  constructor(readonly vocabulary: Vocabulary) {}

  hasVariable(name: string): boolean {
    return this.vocabulary.variables.includes(name) || this.indices.some((index) => index.name === name);
  }

  /** The variable along which x, or a vector such as 1:s, runs. */
  get implicitIndex(): string | undefined {
    const innermost = this.indices.at(-1);
    if (!innermost) return this.vocabulary.index;
    return innermost.isImplicit ? innermost.name : undefined;
  }

  /** For a message about a name that is none of them. */
  get names(): string[] {
    const indices = this.indices.map(({ name }) => name);
    return [...new Set([...this.vocabulary.variables, ...this.definitions.keys(), ...indices])];
  }

  checkFree(name: string): void {
    if (
      /^(?:x|e|pi|sum|prod)$/.test(name) ||
      this.vocabulary.variables.includes(name) ||
      this.definitions.has(name)
    ) {
      throw new InputError(`${quote(name)} has a meaning already. Choose another name.`);
    }
  }

  withIndex<T>(name: string, isImplicit: boolean, read: () => T): T {
    // Weights in j may well sum over a j of their own.
    if (name !== this.vocabulary.index) this.checkFree(name);
    this.indices.push({ name, isImplicit });
    const result = read();
    this.indices.pop();
    return result;
  }
}
