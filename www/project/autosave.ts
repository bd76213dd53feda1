// Keeps projects in the browser. A tab that finds its project changed by another saves a copy instead.
import { openDatabase, settled, write } from '../library/database.js';
import type { Project } from './format.js';

const DATABASE = 'zhenpu-projects';
const STORE = 'projects';
const TAB_KEY = 'zhenpu.project';
const MOST_KEPT = 30;

/** Ids begin with the time of saving, so that the keys alone tell the order. Each save has a new one. */
export interface Saved {
  id: string;
  project: Project;
}

export const savedAt = (id: string): Date => new Date(parseInt(id, 10));

export class Autosave {
  private database: Promise<IDBDatabase> | undefined;
  /** The save that the next one replaces. If another tab has replaced it first, both new ones stay. */
  private current: string | undefined;

  private open(): Promise<IDBDatabase> {
    return (this.database ??= openDatabase(DATABASE, STORE));
  }

  private async store(): Promise<IDBObjectStore> {
    return (await this.open()).transaction(STORE).objectStore(STORE);
  }

  /** Newest first. */
  async all(): Promise<Saved[]> {
    return (await settled<Saved[]>((await this.store()).getAll())).reverse();
  }

  /** This tab's own project after a reload, and otherwise the newest. */
  async latest(): Promise<Saved | undefined> {
    const ids = await settled((await this.store()).getAllKeys());
    const id = ids.find((known) => known === sessionStorage.getItem(TAB_KEY)) ?? ids.at(-1);
    return id === undefined ? undefined : settled<Saved | undefined>((await this.store()).get(id));
  }

  /** Later saves replace this one. With no id, they replace nothing. */
  continueFrom(id: string | undefined): void {
    this.current = id;
    try {
      sessionStorage.setItem(TAB_KEY, id ?? '');
    } catch {
      // A reload then opens the newest project.
    }
  }

  async save(project: Project): Promise<void> {
    const [replaced, id] = [this.current, `${Date.now()}-${Math.random().toString(36).slice(2)}`];
    this.continueFrom(id);
    try {
      await write(await this.open(), STORE, (store) => {
        store.put({ id, project } satisfies Saved);
        if (replaced) store.delete(replaced);
        // Without waiting for the page, which may be closing.
        store.transaction.commit();
      });
    } catch (error) {
      if (this.current === id) this.continueFrom(replaced);
      throw error;
    }
    if (replaced) return;
    const oldest = (await settled((await this.store()).getAllKeys())).slice(0, -MOST_KEPT);
    await write(await this.open(), STORE, (store) => oldest.forEach((old) => store.delete(old)));
  }
}
