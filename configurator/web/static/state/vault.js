// The user's files by upload id, kept in the browser so that a restarted server can be given them again.

const opening = new Promise((resolve, reject) => {
  const request = indexedDB.open("gear-configurator", 1);
  request.onupgradeneeded = () => request.result.createObjectStore("files");
  request.onsuccess = () => resolve(request.result);
  request.onerror = () => reject(request.error);
}).catch(() => null);

// Without storage this gives undefined, and the server's message then asks for the file.
async function withFiles(action) {
  const transaction = (await opening)?.transaction("files", "readwrite");
  if (!transaction) return undefined;
  const request = action(transaction.objectStore("files"));
  return new Promise((resolve) => {
    transaction.oncomplete = () => resolve(request.result);
    transaction.onabort = () => resolve(undefined);
  });
}

export const keep = (id, blob) => withFiles((files) => files.put(blob, id));

export const kept = (id) => withFiles((files) => files.get(id));

export async function keepOnly(ids) {
  const all = (await withFiles((files) => files.getAllKeys())) ?? [];
  await Promise.all(all.filter((id) => !ids.includes(id)).map((id) => withFiles((files) => files.delete(id))));
}
