// What a formula becomes, stage by stage. Nothing is computed while the tab is hidden.
import { byId, element, note, onSubmit } from "./dom.js";
import { figure } from "./figure.js";
import { call } from "./server.js";

const TITLES = { automata: "1. Finite automata", progressions: "2. Progressions", marker: "3. Marker dOCA" };
// The progressions come at once at any size; the other stages may run into a limit.
const QUICKEST_FIRST = ["progressions", "automata", "marker"];

const input = byId("formula");
const bodies = Object.fromEntries(Object.keys(TITLES).map((stage) => [stage, element("div", { id: stage })]));
let outdated = true;

export function explainFormula(formula) {
  if (formula !== input.value) refreshPipeline(formula);
}

export function refreshPipeline(formula = input.value) {
  input.value = formula;
  outdated = true;
  explain();
}

async function explain() {
  if (!outdated || byId("pipeline").hidden) return;
  outdated = false;
  const formula = input.value;
  Object.values(bodies).forEach((body) => body.classList.add("stale"));
  for (const stage of QUICKEST_FIRST) {
    const answer = await call("explain", { formula, stage });
    if (!answer) return;
    if (answer.error && stage === QUICKEST_FIRST[0]) {
      byId("stages").replaceChildren(note(answer.error, "error"));
      return;
    }
    if (!bodies[stage].isConnected) layOut();
    bodies[stage].replaceChildren(...(answer.error ? [note(answer.error)] : answer.figures.flatMap((each) => shown(each, stage))));
    bodies[stage].classList.remove("stale");
  }
}

function layOut() {
  Object.values(bodies).forEach((body) => body.replaceChildren(note("Working…")));
  const sections = Object.entries(TITLES).flatMap(([stage, title]) => [element("h2", {}, title), bodies[stage]]);
  byId("stages").replaceChildren(...sections);
}

function shown({ caption, svg, note: remark, text }, name) {
  return [...(text ? [element("pre", {}, text)] : []), svg ? figure(svg, name, caption) : note(remark)];
}

export function startPipeline() {
  onSubmit(byId("formula-form"), refreshPipeline);
  byId("pipeline").addEventListener("shown", explain);
}
