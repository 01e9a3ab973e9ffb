// Errors and warnings: underlined in the text, and listed below it.
import { button, byId, element } from "./dom.js";
import { editor, goTo, position } from "./editor.js";

let marks = [];

export function showProblems(problems) {
  marks.forEach((mark) => mark.clear());
  marks = [];
  byId("problems").replaceChildren();
  problems.forEach(addProblem);
}

export function addProblem(problem) {
  const { severity, text, help, from } = problem;
  const title = help ? `${text}\n${help}` : text;
  marks.push(editor.markText(...range(problem), { className: `underlined ${severity}`, attributes: { title } }));
  const link = button(element("b", {}, `${severity}, line ${from.line}`), () => goTo(from));
  link.append(text, element("small", {}, help));
  byId("problems").append(element("li", { className: severity }, link));
}

/** Something that is missing has no width, so the character before it stands in. */
function range({ from, to }) {
  const start = position(from);
  const end = position(to);
  if (CodeMirror.cmpPos(start, end) < 0) return [start, end];
  const last = editor.getRange(CodeMirror.Pos(0, 0), end).trimEnd().length;
  return [editor.posFromIndex(last - 1), editor.posFromIndex(last)];
}
