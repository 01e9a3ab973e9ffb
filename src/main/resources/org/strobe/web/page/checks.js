// Runs the checks one by one. Each verdict goes beside its line, and into the list with its plot.
import { byId, element, note } from "./dom.js";
import { editor, position } from "./editor.js";
import { figure } from "./figure.js";
import { addProblem } from "./problems.js";
import { call } from "./server.js";
import { showStatus } from "./status.js";
import { selectTab } from "./tabs.js";

const LABELS = { holds: "✓ holds", fails: "✗ fails", unknown: "? unknown", running: "running…" };

let bookmarks = [];
let rows = [];

/** A verdict must not stand beside a text that it was not proved of. */
export function retractVerdicts() {
  editor.operation(() => bookmarks.forEach((bookmark) => bookmark.clear()));
  bookmarks = [];
  byId("checks").classList.add("stale");
}

export async function runChecks(checks) {
  const panel = byId("checks");
  const scrolled = panel.scrollTop;
  rows = checks.map((check) => row(check, "running"));
  panel.replaceChildren(...(rows.length ? rows : [note("Add a line such as: check A <= B")]));
  panel.classList.remove("stale");
  const counts = { holds: 0, fails: 0, unknown: 0 };
  showStatus("Checking…");
  for (const [index, check] of checks.entries()) {
    const answer = await call("check", { index });
    if (!answer) return;
    const result = answer.error ? { verdict: "unknown", lines: [answer.error] } : answer;
    counts[result.verdict] += 1;
    showResult(index, check, result);
    if (panel.scrollTop === 0) panel.scrollTop = scrolled;
  }
  summarise(counts);
}

export function revealCheck(index) {
  rows.forEach((each, at) => each.classList.toggle("current", at === index));
  if (rows[index]) byId("checks").scrollTop = rows[index].offsetTop;
}

const badge = (verdict) => element("span", { className: `badge ${verdict}` }, LABELS[verdict]);

function row(check, verdict, ...details) {
  const line = element("small", {}, `line ${check.from.line}`);
  const summary = element("summary", {}, badge(verdict), element("code", {}, check.text), line);
  const open = details.length > 0;
  const body = open ? details : [note(verdict === "running" ? "Working…" : "Proved, with no word to show.")];
  return element("details", { className: "check", open }, summary, element("div", {}, ...body));
}

function showResult(index, check, { verdict, lines, svg, warning, invariant }) {
  const details = lines.map((line) => element("p", { className: "reason" }, line));
  if (invariant) {
    details.push(note("After each event, one of these lines is true:"));
    details.push(...invariant.map((line) => element("p", { className: "reason" }, line)));
  }
  if (svg) details.push(figure(svg, "witness"));
  if (warning) addProblem(warning);
  const done = row(check, verdict, ...details);
  rows[index].replaceWith(done);
  rows[index] = done;

  const widget = Object.assign(badge(verdict), { title: lines.join("\n") });
  widget.addEventListener("click", () => {
    selectTab("checks");
    revealCheck(index);
  });
  bookmarks.push(editor.setBookmark(position(check.to), { widget, insertLeft: true }));
}

function summarise({ holds, fails, unknown }) {
  const parts = [
    holds && `${holds} ${holds === 1 ? "check holds" : "checks hold"}`,
    fails && `${fails} ${fails === 1 ? "fails" : "fail"}`,
    unknown && `${unknown} unknown`,
  ];
  showStatus(parts.filter(Boolean).join(", ") || "No errors");
}
