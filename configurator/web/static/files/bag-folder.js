// A ROS 2 bag is a folder, but an upload is one file. A recording in several parts is packed into a zip.

import { send, upload } from "../server/api.js";

const STORAGE = /\.(db3|mcap)(\.zstd)?$/;

// `files` are those directly in the folder.
export async function bagFile(folderName, files) {
  const parts = files.filter((file) => STORAGE.test(file.name));
  if (parts.length === 0) {
    throw new Error(
      `The folder ${folderName} is no ROS 2 bag, as it holds no .db3 or .mcap file. Choose the log's file.`,
    );
  }
  if (parts.some((file) => file.name.endsWith(".zstd"))) {
    throw new Error(`The bag ${folderName} is compressed. Unpack its .zstd files first.`);
  }
  // A killed recorder leaves its last messages in a journal, and only metadata.yaml shows that a part is absent.
  const journals = files.filter((file) => file.name.endsWith(".db3-wal") && file.size > 0);
  const metadata = files.filter((file) => file.name === "metadata.yaml");
  const listed = new Set((await metadata[0]?.text())?.match(/[^\s/]+\.(db3|mcap)/g));
  if (parts.length === 1 && journals.length === 0 && listed.size <= 1) return parts[0];
  const ids = {};
  for (const part of [...parts, ...journals, ...metadata]) ids[part.name] = (await upload(part)).id;
  return new File([await (await send("page/log/packed", { files: ids })).blob()], `${folderName}.zip`);
}

export function pickedBag(files) {
  const [folderName] = files[0].webkitRelativePath.split("/");
  return bagFile(folderName, files.filter((file) => file.webkitRelativePath === `${folderName}/${file.name}`));
}

export async function droppedBag(folder) {
  const [reader, entries] = [folder.createReader(), []];
  const nextEntries = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await nextEntries(); batch.length > 0; batch = await nextEntries()) entries.push(...batch);
  const files = entries.filter((entry) => entry.isFile).map((entry) =>
    new Promise((resolve, reject) => entry.file(resolve, reject))
  );
  return bagFile(folder.name, await Promise.all(files));
}
