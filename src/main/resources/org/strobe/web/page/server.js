// Calls the server about the present text. A newer edit, or a newer call of the same route,
// supersedes a call: the server stops its work, and the call resolves to null.

const page = crypto.randomUUID();
const pending = new Map();
let edit = 0;
let text = "";

export function setText(newText) {
  text = newText;
  edit += 1;
  pending.forEach((controller) => controller.abort());
}

/** Resolves to the answer, which holds `error` if there is no result, or to null. */
export async function call(route, fields = {}) {
  pending.get(route)?.abort();
  const controller = new AbortController();
  pending.set(route, controller);
  const answer = await fetchJson(route, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ page, edit, text, ...fields }),
    signal: controller.signal,
  });
  return controller.signal.aborted ? null : answer;
}

export async function fetchJson(route, options) {
  try {
    return await (await fetch(`api/${route}`, options)).json();
  } catch {
    return { error: "The server does not answer. Is strobe serve still running?" };
  }
}
