// The JSON API. /api/v1/openapi.json describes it. Whatever follows an edit goes through `ask`.

import { parsed } from "../state/ordered.js";
import { prefer, state } from "../state/store.js";
import { keep, kept } from "../state/vault.js";

export class Refusal extends Error {
  constructor(body) {
    super(body.detail ?? "The server could not answer.");
    Object.assign(this, { field: body.field, problem: body.problem, file: body.file });
  }
}

const RETRY_MS = 1500;
let retrying = false;

export const isServerAway = () => retrying;

// Once the server is back, the view asks its question again.
async function awaitServer() {
  if (retrying) return;
  retrying = true;
  do await new Promise((resolve) => setTimeout(resolve, RETRY_MS)); while (
    !(await fetch("/api/v1/served").catch(() => null))?.ok
  );
  retrying = false;
  prefer({});
}

async function call(path, options) {
  let response;
  try {
    response = await fetch(`/api/v1/${path}`, options);
  } catch {
    if (!options?.signal?.aborted) awaitServer();
    throw new Refusal({ detail: "The server does not answer. Start it again with: configurator serve" });
  }
  if (!response.ok) throw new Refusal(await response.json().catch(() => ({})));
  return response;
}

const sendOnce = (path, text, signal) =>
  call(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: text, signal });

// An id is the file's checksum, so the same file gets the same id again. One from a saved zip comes back with the zip.
async function uploadAgain() {
  for (const id of new Set(state.files.map((file) => file.bundle ?? file.id))) {
    const blob = await kept(id);
    if (!blob) continue;
    await call("files", { method: "POST", body: blob });
    if (state.files.some((file) => file.bundle === id)) await sendOnce("bundle/open", JSON.stringify({ upload: id }));
  }
}

// Aborting the `signal` hangs up, which stops the server's search.
export async function send(path, body, signal) {
  const text = JSON.stringify(body);
  try {
    return await sendOnce(path, text, signal);
  } catch (error) {
    if (error.field !== "files") throw error;
    await uploadAgain();
    return sendOnce(path, text, signal);
  }
}

export const post = async (path, body, signal) => parsed(await (await send(path, body, signal)).text());

export const get = async (path) => (await call(path)).json();

const uploadIds = new WeakMap(); // a dropped file is looked at in several steps

export async function upload(file) {
  if (!uploadIds.has(file)) {
    const { id } = await (await call("files", { method: "POST", body: file })).json();
    await keep(id, file);
    uploadIds.set(file, id);
  }
  return { name: file.name ?? "pasted text", id: uploadIds.get(file) };
}

const lanes = new Map();

// A POST in a named lane, where one request is under way at most and only the newest waits. It gives null, and never
// throws, once a newer question was asked in the lane or the lane was dropped.
export async function ask(name, path, body) {
  if (!lanes.has(name)) lanes.set(name, { newest: 0, free: null });
  const lane = lanes.get(name);
  const turn = ++lane.newest;
  const question = parsed(JSON.stringify(body));
  const reply = Promise.resolve(lane.free).then(() => (turn === lane.newest ? post(path, question) : null));
  lane.free = reply.catch(() => null);
  await lane.free;
  return turn === lane.newest ? reply : null;
}

export function dropLanes(...names) {
  names.filter((name) => lanes.has(name)).forEach((name) => lanes.get(name).newest++);
}
