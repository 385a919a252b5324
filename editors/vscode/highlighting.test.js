"use strict";

// Runs the grammars in the engine that VS Code uses.
const assert = require("node:assert");
const fs = require("node:fs");
const test = require("node:test");
const oniguruma = require("vscode-oniguruma");
const textmate = require("vscode-textmate");
const { grammars } = require("./package.json").contributes;

const engine = fs.readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"));
const registry = new textmate.Registry({
  onigLib: oniguruma.loadWASM(engine).then(() => oniguruma),
  loadGrammar: async (scope) =>
    require(grammars.find((grammar) => grammar.scopeName === scope).path),
});

// The language, a line, a word in it, and the kind of scope that the word has.
const CASES = [
  ["componentpascal", "PROCEDURE (s: Shape) Area* (): REAL, NEW;", "Area", "entity"],
  ["componentpascal", "TYPE T = EXTENSIBLE RECORD END", "EXTENSIBLE", "storage"],
  ["componentpascal", "(* a (* b *) IF *) x", "IF", "comment"],
  ["componentpascal", "(* a (* b *) c *) IF", "IF", "keyword"],
  ["componentpascal", "(**) IF", "IF", "keyword"],
  ["oberon2", "LOOP EXIT END", "LOOP", "keyword"],
  ["oberon2", "s := '(*'; c := 0FFX", "0FFX", "constant"],
  ["oberon07", "LOOP := 1", "LOOP", "source"],
  ["oberon07", 'Out.String("END")', "END", "string"],
  ["pascal", "Begin writeln('it''s end') End", "Begin", "keyword"],
  ["pascal", "writeln('it''s end')", "end", "string"],
  ["pascal", "x := 1 // if", "if", "comment"],
  ["pascal", "  otherwise halt", "otherwise", "keyword"],
  ["pascal", "{ a *) if", "if", "keyword"],
  ["pascal", "function area(r: real): real;", "area", "entity"],
];

for (const [language, line, word, kind] of CASES) {
  test(`${language}: ${word} in ${line}`, async () => {
    const grammar = await registry.loadGrammar(`source.${language}`);
    const at = line.indexOf(word);
    const token = grammar.tokenizeLine(line, null).tokens.find((each) => each.endIndex > at);
    assert.strictEqual(token.scopes.at(-1).split(".")[0], kind);
  });
}
