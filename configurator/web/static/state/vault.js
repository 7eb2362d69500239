// The user's files by upload id, kept in the browser so that a restarted server can be given them again.

/** @type {Promise<IDBDatabase | null>} */
const opening = new Promise((resolve, reject) => {
  const request = indexedDB.open("gear-configurator", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("files");
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
}).catch(() => null);

/**
 * Without storage this gives undefined, and the server's message then asks for the file.
 * @template T
 * @param {(files: IDBObjectStore) => IDBRequest<T>} action
 * @returns {Promise<T | undefined>}
 */
async function withFiles(action) {
  const database = await opening;
  if (!database) return undefined;
  const transaction = database.transaction("files", "readwrite");
  const request = action(transaction.objectStore("files"));
  return new Promise((resolve) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => resolve(undefined);
  });
}

/**
 * @param {string} id
 * @param {Blob} blob
 */
export const keepFile = (id, blob) => withFiles((files) => files.put(blob, id));

/**
 * @param {string} id
 * @returns {Promise<Blob | undefined>}
 */
export const keptFile = (id) => withFiles((files) => files.get(id));

/** @param {string[]} ids */
export async function keepOnlyFiles(ids) {
  const keptIds = await withFiles((files) => files.getAllKeys()) ?? [];
  const unused = keptIds.filter((id) => !ids.includes(String(id)));
  await Promise.all(unused.map((id) => withFiles((files) => files.delete(id))));
}
