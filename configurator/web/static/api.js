// The JSON API. /api/v1/openapi.json describes it.

export class Refusal extends Error {
  constructor(body) {
    super(body.detail ?? "The server could not answer.");
    Object.assign(this, { field: body.field, problem: body.problem, file: body.file });
  }
}

async function call(path, options) {
  let response;
  try {
    response = await fetch(`/api/v1/${path}`, options);
  } catch {
    throw new Refusal({ detail: "The server does not answer. Start it again with: configurator serve" });
  }
  if (!response.ok) throw new Refusal(await response.json().catch(() => ({})));
  return response;
}

export const send = (path, body) =>
  call(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) });

export const post = async (path, body) => (await send(path, body)).json();

export const get = async (path) => (await call(path)).json();

export async function upload(file) {
  const { id } = await (await call("files", { method: "POST", body: file })).json();
  return { name: file.name ?? "pasted text", id };
}
