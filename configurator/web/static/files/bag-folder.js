// Turns the folder of a ROS 2 bag into one file, as an upload has to be. A recording in several parts becomes a zip.

import { filesPicker } from "../drawing/parts.js";
import { postForFile, upload } from "../server/api.js";

const STORAGE_FILE = /\.(db3|mcap)(\.zstd)?$/;
const LISTED_PART = /[^\s/]+\.(db3|mcap)/g;

/**
 * `files` are those directly in the folder.
 * @param {string} folderName
 * @param {File[]} files
 */
async function bagFile(folderName, files) {
  const parts = files.filter((file) => STORAGE_FILE.test(file.name));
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
  const metadataText = await metadata.at(0)?.text();
  const listedParts = new Set(metadataText?.match(LISTED_PART));
  if (parts.length === 1 && journals.length === 0 && listedParts.size <= 1) return parts[0];

  /** @type {Record<string, string>} */
  const idsByName = {};
  for (const file of [...parts, ...journals, ...metadata]) idsByName[file.name] = (await upload(file)).id;
  const packed = await postForFile("page/log/packed", { files: idsByName });
  return new File([packed], `${folderName}.zip`);
}

/**
 * A button that asks for a bag's folder, and hands it to `use` as one file.
 * @param {string} label
 * @param {(file: File) => Promise<unknown>} use
 */
export function bagPicker(label, use) {
  /** @param {File[]} files */
  async function useFolder(files) {
    const [folderName] = files[0].webkitRelativePath.split("/");
    const directlyInside = files.filter((file) => file.webkitRelativePath === `${folderName}/${file.name}`);
    await use(await bagFile(folderName, directlyInside));
  }
  return filesPicker("Bag folder…", label, useFolder, { webkitdirectory: true });
}

/** @param {FileSystemDirectoryEntry} folder */
export async function droppedBag(folder) {
  const reader = folder.createReader();
  /** @returns {Promise<FileSystemEntry[]>} */
  const nextBatch = () => new Promise((resolve, reject) => reader.readEntries(resolve, reject));
  /** @type {File[]} */
  const files = [];
  for (let batch = await nextBatch(); batch.length > 0; batch = await nextBatch()) {
    for (const entry of batch.filter((each) => each.isFile)) {
      const fileEntry = /** @type {FileSystemFileEntry} */ (entry);
      files.push(await new Promise((resolve, reject) => fileEntry.file(resolve, reject)));
    }
  }
  return bagFile(folder.name, files);
}
