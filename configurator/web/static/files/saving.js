// Hands files to the user: saved work, the calculation sheet, and whatever else the server writes.

import { post, postForFile } from "../server/api.js";
import { settingsComment } from "../state/saved-settings.js";
import { job, state } from "../state/store.js";
import { APPLIED_ROLES } from "./documents.js";

/** @import { Section } from "../state/data.js" */

/**
 * What Save and the calculation sheet are about.
 * @typedef {object} Work
 * @property {"scenario" | "machine"} kind
 * @property {Section} content
 * @property {string | null} [code] The gear to report on, if not the best.
 */

const KEEP_ADDRESS_MS = 60_000;
const LONGEST_NAME = 60;

/**
 * @param {string} name
 * @param {Blob} blob
 */
export function download(name, blob) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}

/**
 * @param {Work} work
 * @param {string} ending
 */
function fileNameOf(work, ending) {
  const stem = String(work.content.name ?? "").replace(/[^\p{L}\d]+/gu, "-").slice(0, LONGEST_NAME);
  const fallback = work.kind === "machine" ? "machine" : "axis";
  return `${stem || fallback}.${ending}`;
}

/**
 * As YAML if the answer rests on no other file, and else as a zip with those files.
 * @param {Work} work
 */
export async function saveWork(work) {
  const settings = settingsComment();
  // A machine that an earlier release kept as text, and that cannot be read, is handed out as it is.
  const isText = typeof work.content === "string";
  const yaml = settings + (isText ? work.content : await post("yaml", { scenario: work.content }));
  const written = JSON.stringify(work.content);
  const needsFiles = state.files.some((file) => APPLIED_ROLES.includes(file.role) || written.includes(file.name));
  if (!needsFiles) {
    download(fileNameOf(work, "yaml"), new Blob([yaml]));
    return;
  }
  const bundle = await postForFile("bundle", { ...job(), [work.kind]: settings ? yaml : work.content });
  download(fileNameOf(work, "zip"), bundle);
}

/** @param {Work} work */
export async function downloadSheet(work) {
  const sheet = await postForFile("report", { ...job(), scenario: work.content, code: work.code });
  download(fileNameOf(work, "html"), sheet);
}
