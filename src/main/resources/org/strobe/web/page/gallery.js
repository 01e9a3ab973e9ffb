// The menu of examples. Choosing one, or opening a link, never loses the user's own text: the menu keeps it.
import { byId, element } from "./dom.js";
import { editor } from "./editor.js";
import { takeLinkedText } from "./link.js";
import { fetchJson } from "./server.js";
import { recall, remember } from "./storage.js";

const FIRST_EXAMPLE = "production";
const OWN_TEXT = "";
const LINKED_TEXT = "From a link";

const menu = byId("gallery");
const texts = new Map();

function noteEdit() {
  const text = editor.getValue();
  remember("text", text);
  const example = [...texts].find(([name, each]) => name !== OWN_TEXT && each === text);
  menu.value = example?.[0] ?? OWN_TEXT;
  if (!example) {
    texts.set(OWN_TEXT, text);
    remember("draft", text);
  }
}

/** A linked text joins the menu like an example, so it does not replace the user's own either. */
function offerLinked(text) {
  if (!texts.has(LINKED_TEXT)) menu.append(element("option", {}, LINKED_TEXT));
  texts.set(LINKED_TEXT, text);
}

function openLink() {
  const text = takeLinkedText()?.replace(/\r\n?/g, "\n");
  if (text === undefined) return false;
  offerLinked(text);
  remember("link", text);
  editor.setValue(text);
  return true;
}

/** Fills the editor with a link's text, or the one from before the reload, or else a first example. */
export async function startGallery() {
  const { examples = [] } = await fetchJson("gallery");
  texts.set(OWN_TEXT, recall("draft") ?? "");
  examples.forEach(({ name, text }) => texts.set(name, text));
  menu.append(
    element("option", { value: OWN_TEXT }, "Your text"),
    element("optgroup", { label: "Examples" }, ...examples.map(({ name }) => element("option", {}, name))),
  );
  if (recall("link") !== null) offerLinked(recall("link"));
  menu.addEventListener("change", () => editor.setValue(texts.get(menu.value)));
  editor.on("changes", noteEdit);
  if (!openLink()) editor.setValue(recall("text") ?? texts.get(FIRST_EXAMPLE) ?? "");
  addEventListener("hashchange", openLink);
  editor.clearHistory();
}
