// Links that carry a text in their fragment, which the browser never sends to a server.
import { byId } from "./dom.js";
import { editor } from "./editor.js";
import { showStatus } from "./status.js";

const FIELD = "text";
const SHOWN_MILLIS = 1500;

/** The text of the link that was opened, if it has one. It leaves the address, so that a reload keeps later edits. */
export function takeLinkedText() {
  const text = new URLSearchParams(location.hash.slice(1)).get(FIELD);
  if (text !== null) history.replaceState(null, "", location.pathname);
  return text;
}

async function copyLink() {
  const share = byId("share");
  const fragment = `#${new URLSearchParams({ [FIELD]: editor.getValue() })}`;
  try {
    await navigator.clipboard.writeText(location.origin + location.pathname + fragment);
    share.textContent = "Copied";
    setTimeout(() => (share.textContent = "Copy link"), SHOWN_MILLIS);
  } catch {
    history.replaceState(null, "", fragment);
    showStatus("The link is in the address bar");
  }
}

export function startLink() {
  byId("share").addEventListener("click", copyLink);
  editor.on("changes", () => location.hash && history.replaceState(null, "", location.pathname));
}
