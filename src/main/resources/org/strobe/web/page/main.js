// Joins the parts: an edit has the text read again, and the cursor chooses what is shown.
import { retractVerdicts, revealCheck, runChecks } from "./checks.js";
import { drawLanguage, refreshDrawing, startDrawing } from "./drawing.js";
import { editor, partAtCursor } from "./editor.js";
import { startGallery } from "./gallery.js";
import { startLink } from "./link.js";
import { retractFindings, startLog } from "./log.js";
import { startOutput } from "./output.js";
import { explainFormula, refreshPipeline, startPipeline } from "./pipeline.js";
import { showProblems } from "./problems.js";
import { call, setText } from "./server.js";
import { showStatus } from "./status.js";
import { startTabs } from "./tabs.js";
import { startTheme } from "./theme.js";

const PAUSE_MILLIS = 250;

let outline = null; // of the present text, once it has been read without errors
let pause;

function noteEdit() {
  outline = null;
  setText(editor.getValue());
  retractVerdicts();
  retractFindings();
  showStatus("Reading…");
  clearTimeout(pause);
  pause = setTimeout(read, PAUSE_MILLIS);
}

async function read() {
  const answer = await call("outline");
  if (!answer) return;
  showProblems(answer.problems ?? []);
  if (answer.error) {
    showStatus(answer.error, "error");
  } else if (!answer.checks) {
    const count = answer.problems.length;
    showStatus(`${count} ${count === 1 ? "error" : "errors"}`, "error");
  } else {
    outline = answer;
    refreshDrawing(outline.languages, languageAtCursor());
    refreshPipeline(partAtCursor(outline.guards)?.text);
    runChecks(outline.checks);
  }
}

function languageAtCursor() {
  const cursor = editor.getCursor();
  const words = [cursor.ch, cursor.ch + 1].map((ch) => editor.getTokenAt({ line: cursor.line, ch }).string);
  return partAtCursor(outline.automata)?.text ?? words.find((word) => outline.languages.includes(word));
}

function followCursor() {
  if (!outline) return;
  const language = languageAtCursor();
  if (language) drawLanguage(language);
  const guard = partAtCursor(outline.guards);
  if (guard) explainFormula(guard.text);
  revealCheck(outline.checks.indexOf(partAtCursor(outline.checks)));
}

startTheme();
startTabs();
startDrawing();
startPipeline();
startOutput();
startLog();
editor.on("change", noteEdit);
editor.on("cursorActivity", followCursor);
await startGallery();
startLink();
