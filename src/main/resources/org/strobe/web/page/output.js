// The buttons that translate and sample the chosen language, and the tab that shows their output.
import { button, byId, element, note } from "./dom.js";
import { expression } from "./drawing.js";
import { append } from "./editor.js";
import { call } from "./server.js";
import { selectTab } from "./tabs.js";

const output = byId("output");
let requests = 0;

async function produce(route, fields, render) {
  const request = ++requests;
  const language = expression();
  selectTab("output");
  output.replaceChildren(note(language ? "Working…" : "Name a language above first."));
  if (!language) return;
  const answer = await call(route, { expression: language, ...fields });
  if (request !== requests) return;
  if (!answer) output.replaceChildren(note("An edit stopped this."));
  else output.replaceChildren(...(answer.error ? [note(answer.error, "error")] : render(answer, language)));
}

export function listing(heading, text, ...buttons) {
  const copy = button("Copy", async () => {
    await navigator.clipboard.writeText(text);
    copy.textContent = "Copied";
  });
  return [element("div", { className: "bar" }, note(heading), ...buttons, copy), element("pre", {}, text)];
}

function translate() {
  const form = byId("form").value;
  produce("translate", { form }, ({ name, text }, language) => {
    const add = button("Add to the spec and check", () => {
      append(`${text}\ncheck ${name} == ${language}\n`);
      add.remove();
      selectTab("checks");
    });
    return listing(`${language} as ${form}`, text, add);
  });
}

function sample(seed) {
  produce("sample", { seed }, ({ words }, language) =>
    words.length
      ? listing(`Words of ${language}`, words.join("\n"), button("Others", () => sample(seed + 1)))
      : [note(`${language} accepts no word.`)],
  );
}

export function startOutput() {
  byId("translate").addEventListener("click", translate);
  byId("sample").addEventListener("click", () => sample(0));
}
