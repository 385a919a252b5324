"use strict";

// Runs the extension, with the real client library, against the server that $PUCK names.
// A stand-in plays VS Code: it has one open document, and records what the client registers.
const assert = require("node:assert");
const { EventEmitter, once } = require("node:events");
const Module = require("node:module");
const test = require("node:test");

const editor = new EventEmitter();
const providers = {};
const disposable = { dispose() {} };
const token = { isCancellationRequested: false, onCancellationRequested: () => disposable };

class Position {
  constructor(line, character) {
    Object.assign(this, { line, character });
  }
}

class Range {
  constructor(startLine, startCharacter, endLine, endCharacter) {
    this.start = new Position(startLine, startCharacter);
    this.end = new Position(endLine, endCharacter);
  }
}

class Emitter {
  listeners = [];
  event = (listener) => (this.listeners.push(listener), disposable);
  fire = (value) => this.listeners.forEach((listener) => listener(value));
  dispose() {}
}

// Any other class of the API just keeps the arguments that it was made with.
class Plain {
  constructor(...parts) {
    this.parts = parts;
  }
}

// Events never happen, and the providers that are registered are kept by their kind.
function namespace(members) {
  const fallback = (name) => (selector, provider) => {
    providers[name.replace(/^register|Provider$/g, "")] = provider;
    return disposable;
  };
  return new Proxy(members, {
    get: (own, name) => (name in own || !/^(on|register)/.test(name) ? own[name] : fallback(name)),
  });
}

const uri = (text) => ({ scheme: text.split(":")[0], toString: () => text });
const document = {
  uri: uri("untitled:Sum"),
  languageId: "componentpascal",
  version: 1,
  getText: () => "MODULE Sum; VAR total: INTEGER;\nBEGIN totl := total END Sum.",
};
const settings = { path: process.env.PUCK, flags: ["--warnings", "off"] };
const api = {
  version: "1.82.0",
  env: { appName: "Test", language: "en" },
  Position,
  Range,
  EventEmitter: Emitter,
  CancellationTokenSource: class {
    token = token;
    cancel() {}
  },
  Uri: { parse: uri },
  CodeActionKind: { Empty: { append: (value) => ({ value }) }, QuickFix: { value: "quickfix" } },
  MarkdownString: class extends Plain {
    appendMarkdown(text) {
      this.parts.push(text);
    }
  },
  workspace: namespace({
    textDocuments: [document],
    notebookDocuments: [],
    getConfiguration: () => ({ get: (key, otherwise) => settings[key] ?? otherwise }),
    createFileSystemWatcher: () => namespace({ ...disposable }),
  }),
  window: namespace({
    tabGroups: namespace({ all: [] }),
    createOutputChannel: () => ({ ...disposable, append: console.error, appendLine: console.error }),
    showErrorMessage: async (message) => editor.emit("error", new Error(message)),
  }),
  languages: namespace({
    match: (selectors, { languageId, uri: { scheme } }) =>
      selectors.filter((each) => each.language === languageId && each.scheme === scheme).length,
    createDiagnosticCollection: () => ({
      ...disposable,
      set: (file, messages) => editor.emit("messages", messages),
    }),
  }),
};
const vscode = new Proxy(api, { get: (own, name) => (own[name] ??= class extends Plain {}) });

const load = Module._load;
Module._load = (name, ...rest) => (name === "vscode" ? vscode : load(name, ...rest));
const extension = require("./extension.js");

test("the extension starts the server, and shows its answers", { timeout: 120000 }, async () => {
  const published = once(editor, "messages");
  await extension.activate({ subscriptions: [] });
  try {
    const [[message]] = await published;
    assert.deepStrictEqual(message.parts[0], new Range(1, 6, 1, 10));
    assert.match(message.parts[1], /totl is not declared/);

    const hover = await providers.Hover.provideHover(document, new Position(1, 15), token);
    assert.match(hover.parts[0].parts.join(""), /VAR total: INTEGER/);
    for (const kind of ["CodeActions", "CompletionItem", "Rename", "SignatureHelp"]) {
      assert.ok(providers[kind], kind);
    }
  } finally {
    await extension.deactivate();
  }
});
