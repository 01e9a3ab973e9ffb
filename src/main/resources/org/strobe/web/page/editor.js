// The editor, and the server's positions in its terms.
import { byId } from "./dom.js";
import { MODE } from "./syntax.js";

export const editor = CodeMirror(byId("editor"), {
  mode: MODE,
  theme: "strobe",
  lineNumbers: true,
  lineWrapping: true,
  matchBrackets: true,
  screenReaderLabel: "Spec",
  // Tab moves on to the next control, so that the keyboard is never trapped.
  extraKeys: { Tab: false, "Shift-Tab": false, "Ctrl-/": "toggleComment", "Cmd-/": "toggleComment" },
});

/** The server counts characters from 1, and the editor UTF-16 units from 0. */
export function position({ line, column }) {
  const before = [...(editor.getLine(line - 1) ?? "")].slice(0, column - 1);
  return CodeMirror.Pos(line - 1, before.join("").length);
}

/** The part on the cursor's line; of several, the last that starts before the cursor. */
export function partAtCursor(parts) {
  const cursor = editor.getCursor();
  const onLine = parts.filter(({ from, to }) => from.line <= cursor.line + 1 && cursor.line < to.line);
  return onLine.findLast(({ from }) => CodeMirror.cmpPos(position(from), cursor) <= 0) ?? onLine[0];
}

export function goTo(place) {
  editor.setCursor(position(place));
  editor.focus();
}

export function append(text) {
  const end = CodeMirror.Pos(editor.lastLine());
  editor.replaceRange(`\n${text}`, end);
  editor.setCursor(editor.lastLine());
  editor.focus();
}
