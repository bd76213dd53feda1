// The motions that one calculator has made or chosen, for the time history to take.
import type { Motion } from '../generated/types.js';

export type Source = 'selection' | 'motion';

class Shelf extends EventTarget {
  revision = 0;
  private readonly sets = new Map<string, Motion[]>();

  /** An empty list takes the source's motions away. */
  put(source: Source, motions: readonly Motion[]): void {
    if (motions.length)
      this.sets.set(
        source,
        motions.map(({ name, dt, acceleration, artificial }) => ({ name, dt, acceleration, artificial })),
      );
    else this.sets.delete(source);
    this.revision++;
    this.dispatchEvent(new Event('change'));
  }

  get(source: string): Motion[] | undefined {
    return this.sets.get(source);
  }
}

export const shelf = new Shelf();
