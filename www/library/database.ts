// IndexedDB as promises.

export const settled = <Value>(request: IDBRequest<Value>): Promise<Value> =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: () => reject(request.error) }),
  );

/** A database of one store, whose entries have an `id`. */
export async function openDatabase(name: string, store: string): Promise<IDBDatabase> {
  const request = indexedDB.open(name, 1);
  request.onupgradeneeded = () => request.result.createObjectStore(store, { keyPath: 'id' });
  return settled(request);
}

/** Resolves once the change is stored. */
export function write(database: IDBDatabase, store: string, change: (store: IDBObjectStore) => void): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const transaction = database.transaction(store, 'readwrite');
    Object.assign(transaction, { oncomplete: resolve, onabort: () => reject(transaction.error) });
    change(transaction.objectStore(store));
  });
}
