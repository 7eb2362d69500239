// Requests to the server's JSON API. An action, such as opening a file, calls these. A view calls `ask` instead.

import { asError } from "../drawing/notice.js";
import { parsedInOrder } from "../state/ordered.js";
import { state } from "../state/store.js";
import { keepFile, keptFile } from "../state/vault.js";

/**
 * A route that takes a POST, without /api/v1/. .ci/check-page declares `Api` from the server's OpenAPI file.
 * @typedef {keyof Api.Posts} Route
 */

/**
 * A file that the server has.
 * @typedef {{ name: string, id: string }} Upload
 */

const RETRY_MS = 1500;
const SERVER_AWAY = "The server does not answer. Start it again with: configurator serve";
const JSON_TYPE = "application/json";

/** The server's answer to input that it cannot use. */
export class Refusal extends Error {
  /** @param {Partial<Api.BadInput>} body */
  constructor(body) {
    super(body.detail ?? "The server could not answer.");
    this.body = body;
  }
}

/**
 * What a failure says of its cause, which is nothing unless it is a refusal.
 * @param {Error} error
 * @returns {Partial<Api.BadInput>}
 */
export const faultOf = (error) => error instanceof Refusal ? error.body : {};

let isWaitingForServer = false;
let afterServersReturn = () => {};
/**
 * A dropped file is looked at in several steps, and uploaded once.
 * @type {WeakMap<Blob, string>}
 */
const uploadIds = new WeakMap();

export const isServerAway = () => isWaitingForServer;

/** @param {() => void} action */
export function whenServerIsBack(action) {
  afterServersReturn = action;
}

async function waitForServer() {
  if (isWaitingForServer) return;
  isWaitingForServer = true;
  while (isWaitingForServer) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    const response = await fetch("/api/v1/served").catch(() => null);
    isWaitingForServer = !response?.ok;
  }
  afterServersReturn();
}

/** With this header the server words every sentence for the page, with its fields' labels and in its units. */
const wordingHeader = () => ({ "X-Page-Wording": state.units });

/**
 * @param {string} route
 * @param {RequestInit} request
 */
async function call(route, request) {
  let response;
  try {
    response = await fetch(`/api/v1/${route}`, request);
  } catch {
    if (!request.signal?.aborted) waitForServer();
    throw new Error(SERVER_AWAY);
  }
  if (!response.ok) throw new Refusal(await response.json().catch(() => ({})));
  return response;
}

/**
 * @param {unknown} body
 * @param {Record<string, string>} headers
 * @param {AbortSignal} [signal]
 * @returns {RequestInit}
 */
function jsonRequest(body, headers, signal) {
  return { method: "POST", headers: { "Content-Type": JSON_TYPE, ...headers }, body: JSON.stringify(body), signal };
}

/**
 * An id is the file's checksum, so the same file gets the same id again. One from a saved zip comes back with the zip.
 */
async function uploadAgain() {
  for (const id of new Set(state.files.map((file) => file.bundle ?? file.id))) {
    const blob = await keptFile(id);
    if (!blob) continue;
    await call("files", { method: "POST", body: blob });
    const isBundle = state.files.some((file) => file.bundle === id);
    if (isBundle) await call("bundle/open", jsonRequest({ upload: id }, wordingHeader()));
  }
}

/**
 * A server that was restarted has lost its uploads, and is given them again.
 * @param {Route} route
 * @param {RequestInit} request
 */
async function callWithUploads(route, request) {
  try {
    return await call(route, request);
  } catch (error) {
    if (faultOf(asError(error)).field !== "files") throw error;
    await uploadAgain();
    return call(route, request);
  }
}

/**
 * Aborting the `signal` hangs up, which stops the server's search.
 * @template {Route} R
 * @param {R} route
 * @param {Api.Posts[R]["body"]} body
 * @param {AbortSignal} [signal]
 * @returns {Promise<Api.Posts[R]["answer"]>}
 */
export async function post(route, body, signal) {
  const response = await callWithUploads(route, jsonRequest(body, wordingHeader(), signal));
  const text = await response.text();
  return response.headers.get("Content-Type") === JSON_TYPE ? parsedInOrder(text) : text;
}

/**
 * For a file to download. JSON is asked for in the command line's wording, so that both write the same file.
 * @template {Route} R
 * @param {R} route
 * @param {Api.Posts[R]["body"]} body
 * @param {{ isJson?: boolean }} [options]
 */
export async function postForFile(route, body, { isJson = false } = {}) {
  const response = await callWithUploads(route, jsonRequest(body, isJson ? {} : wordingHeader()));
  return response.blob();
}

/**
 * The texts that the server adds for the page, which it does whenever a request names its units, as `job` does.
 * @template T
 * @param {{ display: T | null }} result
 * @returns {T}
 */
export function displayOf(result) {
  if (result.display === null) throw new Error("The server's answer lacks its texts");
  return result.display;
}

/**
 * @template {keyof Api.Gets} R
 * @param {R} route
 * @returns {Promise<Api.Gets[R]>}
 */
export async function getJson(route) {
  const response = await call(route, { headers: wordingHeader() });
  return response.json();
}

/**
 * @param {Blob} file
 * @returns {Promise<Upload>}
 */
export async function upload(file) {
  let id = uploadIds.get(file);
  if (!id) {
    const response = await call("files", { method: "POST", body: file });
    /** @type {Api.Uploaded} */
    const uploaded = await response.json();
    id = uploaded.id;
    await keepFile(id, file);
    uploadIds.set(file, id);
  }
  return { name: file instanceof File ? file.name : "pasted text", id };
}
