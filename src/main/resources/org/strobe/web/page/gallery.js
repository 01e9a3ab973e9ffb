// The menu of examples. Choosing one never loses the user's own text: the menu keeps it.
import { byId, element } from "./dom.js";
import { editor } from "./editor.js";
import { fetchJson } from "./server.js";
import { recall, remember } from "./storage.js";

const FIRST_EXAMPLE = "production";
const OWN_TEXT = "";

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

/** Fills the editor with the text from before the reload, or else with a first example. */
export async function startGallery() {
  const { examples = [] } = await fetchJson("gallery");
  texts.set(OWN_TEXT, recall("draft") ?? "");
  examples.forEach(({ name, text }) => texts.set(name, text));
  menu.append(
    element("option", { value: OWN_TEXT }, "Your text"),
    element("optgroup", { label: "Examples" }, ...examples.map(({ name }) => element("option", {}, name))),
  );
  menu.addEventListener("change", () => editor.setValue(texts.get(menu.value)));
  editor.on("changes", noteEdit);
  editor.setValue(recall("text") ?? texts.get(FIRST_EXAMPLE) ?? "");
  editor.clearHistory();
}
