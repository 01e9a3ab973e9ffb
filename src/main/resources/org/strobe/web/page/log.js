// The tab that checks a pasted log against the spec, or learns a spec from it.
import { button, byId, element, note, onSubmit } from "./dom.js";
import { expression } from "./drawing.js";
import { append, editor } from "./editor.js";
import { listing } from "./output.js";
import { call } from "./server.js";

/** A spec may declare it only once. */
const LOWEST_VALUE = /^[ \t]*values[ \t]+from\b.*\n*/m;

const form = byId("log-form");
const findings = byId("findings");
let requests = 0;

const counted = (count, noun) => `${count || "no"} ${noun}${count === 1 ? "" : "s"}`;

async function ask(route, render) {
  const request = ++requests;
  const fields = Object.fromEntries(new FormData(form));
  fields.expression ||= expression();
  findings.classList.remove("stale");
  findings.replaceChildren(note(fields.log.trim() ? "Working…" : "Paste a log first."));
  if (!fields.log.trim()) return;
  const answer = await call(route, fields);
  if (request !== requests) return;
  if (!answer) findings.replaceChildren(note("An edit stopped this."));
  else if (answer.error) findings.replaceChildren(note(answer.error, "error"));
  else findings.replaceChildren(...render(answer, fields.expression), ...lines(answer));
}

function lines({ lines, more }) {
  return [...lines.map(finding), ...(more ? [note(`and ${more} more`)] : [])];
}

/** A finding that names a line selects it in the log when it is pressed. */
function finding(text) {
  const number = /^log:(\d+):/.exec(text)?.[1];
  return number
    ? Object.assign(button(text, () => selectLine(Number(number))), { className: "reason" })
    : element("p", { className: "reason" }, text);
}

function selectLine(number) {
  const log = form.elements.log;
  const all = log.value.split("\n");
  const start = all.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  log.focus();
  log.setSelectionRange(start, start + (all[number - 1] ?? "").length);
  log.scrollTop = ((number - 2) * log.scrollHeight) / all.length;
}

function check() {
  ask("monitor", ({ events, traces, violations, incomplete }, rule) => {
    const problems = counted(violations, "violation") + (incomplete ? `, ${incomplete} incomplete` : "");
    const tone = violations || incomplete ? "fails" : events ? "holds" : "";
    return [note(`${rule}: ${counted(events, "event")} in ${counted(traces, "trace")}, ${problems}`, tone)];
  });
}

function learn() {
  ask("learn", ({ name, text }) => {
    const add = button("Add to the spec", () => {
      append(LOWEST_VALUE.test(editor.getValue()) ? text.replace(LOWEST_VALUE, "") : text);
      form.elements.expression.value = name;
      add.remove();
    });
    const lowers = LOWEST_VALUE.test(text) && !LOWEST_VALUE.test(editor.getValue());
    const caution = note("Adding this lets all of the spec's values be negative, which may change its verdicts.");
    return [...listing(`${name}, from this log`, text, add), ...(lowers ? [caution] : [])];
  });
}

/** Findings must not seem to be about a spec or a log that has changed since. */
export const retractFindings = () => findings.classList.add("stale");

export function startLog() {
  onSubmit(form, check);
  form.addEventListener("input", retractFindings);
  byId("learn").addEventListener("click", learn);
}
