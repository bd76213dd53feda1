// Keeps projects in the browser. A tab replaces only its own saves, so it can never destroy another's work.
import { openDatabase, settled, write } from '../library/database.js';
import type { Project } from './format.js';

const DATABASE = 'zhenpu-projects';
const STORE = 'projects';
const MOST_KEPT = 30;

/** An id is the time of saving, a random part and the name, so that the keys alone tell which saves are oldest. */
export interface Saved {
  id: string;
  project: Project;
}

export const savedAt = (id: string): Date => new Date(parseInt(id, 10));

const nameIn = (id: string): string => id.split(' ').slice(2).join(' ');

/** Lasts through a reload of this tab. Where storage is refused, a reload opens the newest project. */
function ofTab(key: 'shown' | 'own', value?: string): string | null {
  try {
    if (value !== undefined) sessionStorage.setItem(`zhenpu.${key}`, value);
    return sessionStorage.getItem(`zhenpu.${key}`);
  } catch {
    return null;
  }
}

export class Autosave {
  private database: Promise<IDBDatabase> | undefined;
  /** The save that the next one replaces. */
  private own = ofTab('own') || undefined;

  constructor() {
    // It is stored only between one page and the next, since a duplicated tab would inherit it.
    ofTab('own', '');
    addEventListener('pagehide', () => ofTab('own', this.own ?? ''));
  }

  private open(): Promise<IDBDatabase> {
    return (this.database ??= openDatabase(DATABASE, STORE));
  }

  private async store(): Promise<IDBObjectStore> {
    return (await this.open()).transaction(STORE).objectStore(STORE);
  }

  private async ids(): Promise<string[]> {
    return (await settled((await this.store()).getAllKeys())).map(String);
  }

  /** Newest first. */
  async all(): Promise<Saved[]> {
    return (await settled<Saved[]>((await this.store()).getAll())).reverse();
  }

  /** This tab's project after a reload, and otherwise the newest. */
  async latest(): Promise<Saved | undefined> {
    const ids = await this.ids();
    const id = ids.find((known) => known === ofTab('shown')) ?? ids.at(-1);
    return id === undefined ? undefined : settled<Saved | undefined>((await this.store()).get(id));
  }

  /** The tab now shows this save, or with no id a project that has none. */
  continueFrom(id?: string): void {
    if (id !== this.own) this.own = undefined;
    ofTab('shown', id ?? '');
  }

  async save(project: Project): Promise<void> {
    const [replaced, id] = [
      this.own,
      `${Date.now()} ${Math.random().toString(36).slice(2)} ${project.name.slice(0, 80)}`,
    ];
    this.continueFrom((this.own = id));
    try {
      await write(await this.open(), STORE, (store) => {
        store.put({ id, project } satisfies Saved);
        if (replaced) store.delete(replaced);
        // Without waiting for the page, which may be closing.
        store.transaction.commit();
      });
    } catch (error) {
      if (this.own === id) this.continueFrom((this.own = replaced));
      throw error;
    }
    if (!replaced) await this.prune();
  }

  /** Earlier copies of a project go before the last copy of any. */
  private async prune(): Promise<void> {
    const ids = await this.ids();
    const earlier = ids.filter((id, i) => ids.slice(i + 1).some((later) => nameIn(later) === nameIn(id)));
    const spare = [...new Set([...earlier, ...ids])].slice(0, -MOST_KEPT);
    await write(await this.open(), STORE, (store) => spare.forEach((id) => store.delete(id)));
  }
}
