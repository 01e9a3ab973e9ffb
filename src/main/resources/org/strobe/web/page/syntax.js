// Highlights specs. It colours by words alone: the server is the judge of the grammar.

const words = (text) => new Set(text.split(" "));
const DECLARING = words("const pred strong oca pattern let");
const KEYWORDS = words(
  "import alphabet check initial final inc dec skip on when repeat step under empty universal " +
    "valid satisfiable accepts rejects not and or exists forall finite in subset mod",
);
const ATOMS = words("true false N observability visibly classical");
// These words are ordinary names, except where the given text follows them.
const CONTEXTUAL = new Map([
  ["values", /^\s+from\b/],
  ["from", /^\s+[-\d(]/],
  ["transient", /^\s+[\p{L}_"]/u],
  ["monitor", /^\s+\S+\s*\{/],
  ["key", /^\s+\$/],
  ["event", /^\s+[^\s(]+\(/],
  ["expect", /^\s+[\p{L}_!(]/u],
  ["set", /^\s+(?!->|(?:on|when)\b)[-(\p{L}\d_]/u],
  ["always", /^\s*\[/],
  ["steps", /^\s*\[/],
  ["min", /^\s*\(/],
  ["max", /^\s*\(/],
  ["abs", /^\s*\(/],
]);

function blockComment(stream, state) {
  state.inComment = !stream.match(/^.*?\*\//);
  if (state.inComment) stream.skipToEnd();
  return "comment";
}

function name(stream, state) {
  const word = stream.current();
  const declared = state.declaring;
  state.declaring = !declared && DECLARING.has(word);
  if (declared) return "def";
  if (state.declaring || KEYWORDS.has(word)) return "keyword";
  if (CONTEXTUAL.has(word) && stream.match(CONTEXTUAL.get(word), false)) return "keyword";
  return ATOMS.has(word) ? "atom" : null;
}

function token(stream, state) {
  if (state.inComment || stream.match("/*")) return blockComment(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^(\/\/|#).*/)) return "comment";
  if (stream.match(/^[\p{L}_][\p{L}\p{M}\p{N}_]*['′’]*/u)) return name(stream, state);
  state.declaring = false;
  if (stream.match(/^"([^"\\]|\\.)*"?/)) return "string";
  if (stream.match(/^`[^`]*`?/)) return "string";
  if (stream.match(/^\$[\p{L}\p{N}_@.]*/u)) return "atom";
  if (stream.match(/^\d\w*/)) return "number";
  if (!stream.match(/^./u)) stream.next();
  return "∃∀¬∧∨∈∉⊆".includes(stream.current()) ? "keyword" : null;
}

export const MODE = "strobe";

CodeMirror.defineMode(MODE, () => ({
  startState: () => ({ inComment: false, declaring: false }),
  token,
  lineComment: "//",
}));
