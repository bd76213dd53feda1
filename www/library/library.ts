// The user's records. They are kept in IndexedDB between visits, and in memory alone where that is refused or full.
import { ZhenpuError } from '../api/error.js';
import { processMotion } from '../api/functions.js';
import type { Motion, MotionRecord, Origin, Processing } from '../generated/types.js';
import { library as words } from '../wording/library.js';
import { openDatabase, settled, write } from './database.js';

/** Of a stored entry. One of a later version is left alone. */
const FORMAT_VERSION = 1;
const STORE = 'records';
const MOST_RECORDS = 5000;
/** 800 MB, past which a tab is likely to be ended. */
const MOST_SAMPLES = 100_000_000;

export interface Entry {
  version: typeof FORMAT_VERSION;
  /** From the name and the samples, so that a file opened twice is kept once. */
  id: string;
  /** As it was read. It is never changed. */
  record: MotionRecord;
  processing: Processing;
}

function idOf({ name, dt, acceleration }: MotionRecord): string {
  let hash = 0x811c9dc5;
  for (const word of new Uint32Array(acceleration.buffer, acceleration.byteOffset, 2 * acceleration.length))
    hash = Math.imul(hash ^ word, 0x01000193) ^ (hash >>> 15);
  return `${name}|${dt}|${acceleration.length}|${hash >>> 0}`;
}

class Library extends EventTarget {
  entries: Entry[] = [];
  /** Counts the changes. */
  revision = 0;
  /** Why some records will not outlast the visit, or are not shown. */
  trouble: 'refused' | 'full' | 'newer' | undefined;
  private database: Promise<IDBDatabase | undefined> | undefined;
  private readonly processed = new WeakMap<Entry, Motion & Origin>();

  open(): Promise<IDBDatabase | undefined> {
    return (this.database ??= this.load());
  }

  private async load(): Promise<IDBDatabase | undefined> {
    try {
      const database = await openDatabase('zhenpu-records', STORE);
      const stored = await settled<Entry[]>(database.transaction(STORE).objectStore(STORE).getAll());
      const known = stored.filter((entry) => entry.version === FORMAT_VERSION);
      if (known.length < stored.length) this.trouble = 'newer';
      this.changed(known);
      return database;
    } catch {
      this.trouble = 'refused';
      this.changed(this.entries);
      return undefined;
    }
  }

  private changed(entries: Entry[]): void {
    const order = new Intl.Collator(undefined, { numeric: true });
    this.entries = [...entries].sort((a, b) => order.compare(a.id, b.id));
    this.revision++;
    this.dispatchEvent(new Event('change'));
  }

  private async store(change: (store: IDBObjectStore) => void): Promise<void> {
    const database = await this.open();
    if (!database) return;
    try {
      await write(database, STORE, change);
    } catch (error) {
      this.trouble = (error as Error | null)?.name === 'QuotaExceededError' ? 'full' : 'refused';
      this.dispatchEvent(new Event('change'));
    }
  }

  /** Gathers records one file at a time, and refuses a file that would take the library past its limits. */
  async batch(): Promise<{ add(records: MotionRecord[]): void; commit(): Promise<number> }> {
    await this.open();
    const ids = new Set(this.entries.map((entry) => entry.id));
    let samples = this.entries.reduce((sum, { record }) => sum + record.acceleration.length, 0);
    const added: Entry[] = [];
    return {
      add(records): void {
        const fresh = records
          .map((record): Entry => ({ version: FORMAT_VERSION, id: idOf(record), record, processing: {} }))
          .filter(({ id }) => !ids.has(id));
        const more = fresh.reduce((sum, { record }) => sum + record.acceleration.length, 0);
        if (ids.size + fresh.length > MOST_RECORDS || samples + more > MOST_SAMPLES)
          throw new ZhenpuError('too-large', words.libraryFull(MOST_RECORDS, MOST_SAMPLES));
        samples += more;
        for (const entry of fresh) if (ids.size < ids.add(entry.id).size) added.push(entry);
      },
      commit: async (): Promise<number> => {
        if (added.length) this.changed([...this.entries, ...added]);
        await this.store((store) => added.forEach((entry) => store.put(entry)));
        return added.length;
      },
    };
  }

  /** Adds a project's records. One that is here already keeps its own processing. */
  async merge(entries: readonly Entry[]): Promise<void> {
    const batch = await this.batch();
    const known = new Set(this.entries.map(({ id }) => id));
    batch.add(entries.map(({ record }) => record));
    await batch.commit();
    for (const { id, processing } of entries) if (!known.has(id)) this.process(id, processing);
  }

  process(id: string, processing: Processing): void {
    const old = this.entries.find((entry) => entry.id === id);
    if (!old || JSON.stringify(old.processing) === JSON.stringify(processing)) return;
    const entry = { ...old, processing };
    this.changed(this.entries.map((other) => (other === old ? entry : other)));
    void this.store((store) => store.put(entry));
  }

  remove(ids: string[]): void {
    const gone = new Set(ids);
    this.changed(this.entries.filter((entry) => !gone.has(entry.id)));
    void this.store((store) => ids.forEach((id) => store.delete(id)));
  }

  /** A record as it is offered for selection: processed, but not scaled, so that its true scale factor shows. */
  candidate(entry: Entry): Motion & Origin {
    const { record, processing } = entry;
    const unscaled = { ...processing, scale: undefined, peak: undefined };
    if (Object.values(unscaled).every((value) => value === undefined)) return record;
    const known = this.processed.get(entry) ?? { ...record, ...processMotion(record, unscaled) };
    this.processed.set(entry, known);
    return known;
  }
}

export const library = new Library();
