// The drawing of the language that is named above it.
import { byId, element, note, onSubmit } from "./dom.js";
import { figure } from "./figure.js";
import { call } from "./server.js";

const input = byId("expression");
const drawing = byId("drawing");
let known = [];

export const expression = () => input.value.trim();

/** Redraws after an edit. If the edit took away a name that was shown, the first one steps in. */
export function refreshDrawing(languages, underCursor) {
  const names = expression().split(/[\s!&|()-]+/);
  const lost = names.some((name) => known.includes(name) && !languages.includes(name));
  known = languages;
  byId("languages").replaceChildren(...languages.map((value) => element("option", { value })));
  input.value = underCursor ?? (lost || !expression() ? (languages[0] ?? "") : input.value);
  draw();
}

export function drawLanguage(name) {
  if (name !== expression()) {
    input.value = name;
    draw();
  }
}

async function draw() {
  if (!expression()) {
    drawing.replaceChildren(note("The automaton under the cursor is drawn here."));
    drawing.classList.remove("stale");
    return;
  }
  drawing.classList.add("stale");
  const answer = await call("draw", { expression: expression() });
  if (!answer) return;
  drawing.replaceChildren(answer.error ? note(answer.error, "error") : figure(answer.svg, "automaton"));
  drawing.classList.remove("stale");
}

export function startDrawing() {
  onSubmit(byId("language-form"), draw);
  input.addEventListener("input", () => known.includes(expression()) && draw());
}
