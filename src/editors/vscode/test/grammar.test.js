// Runs the grammar in the tokenizer that VS Code uses.
const assert = require("node:assert/strict");
const { readFileSync } = require("node:fs");
const test = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");

const file = require.resolve("../syntaxes/strobe.tmLanguage.json");
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => oniguruma),
  loadGrammar: async () => textmate.parseRawGrammar(readFileSync(file, "utf8"), file),
});

/** Each token's text with its innermost scope. */
async function scopes(text) {
  const grammar = await registry.loadGrammar("source.strobe");
  let stack = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, stack);
    stack = ruleStack;
    return tokens.map((token) => `${line.slice(token.startIndex, token.endIndex)} ${token.scopes.at(-1)}`);
  });
}

const CASES = {
  "const MAX = 0xFF_FF // top": ["const storage.type", "MAX variable.other.constant", "0xFF_FF constant.numeric", "// top comment.line"],
  "strong Größe {": ["Größe entity.name.type"],
  "final -> q2 on step2 when x' > x": ["final variable.other", "q2 variable.other", "step2 variable.other", "when keyword.control", "x' variable.language"],
  "p -> q set 0 on set": ["set keyword.control", "set variable.other"],
  "/* a\nb */ check": ["b  comment.block", "check keyword.control"],
  'event "a#b"($n) when $0 ~ `//`': ["event keyword.control", "a#b string.quoted.double", "$n variable.other.property", "`//` string.regexp"],
  "let A = always[∃ y: y in N]": ["always support.function", "∃ keyword.operator.word", "N constant.language"],
};

for (const [text, expected] of Object.entries(CASES)) {
  test(text, async () => {
    const found = await scopes(text);
    expected.forEach((token) => assert.ok(found.includes(`${token}.strobe`), `${token} is not among\n${found.join("\n")}`));
  });
}
