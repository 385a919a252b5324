"use strict";

const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

const LANGUAGES = ["componentpascal", "oberon2", "oberon07", "pascal"];

let client;

function start(watcher) {
  const settings = vscode.workspace.getConfiguration("puck");
  client = new LanguageClient(
    "puck",
    "Puck",
    { command: settings.get("path"), args: ["lsp", ...settings.get("flags")] },
    {
      documentSelector: LANGUAGES.flatMap((language) =>
        ["file", "untitled"].map((scheme) => ({ language, scheme })),
      ),
      synchronize: { fileEvents: watcher },
    },
  );
  // The client itself tells the user why it could not start.
  return client.start().catch(() => {});
}

async function stop() {
  if (client?.isRunning()) {
    await client.stop();
  }
}

exports.activate = (context) => {
  const watcher = vscode.workspace.createFileSystemWatcher(
    "**/{*.cp,*.cps,*.odc,*.Mod,*.mod,*.ob2,*.obn,*.ob07,*.pas,*.p,puck.toml,puck.lock}",
  );
  const restarter = vscode.workspace.onDidChangeConfiguration(async (change) => {
    if (change.affectsConfiguration("puck")) {
      await stop();
      await start(watcher);
    }
  });
  context.subscriptions.push(watcher, restarter);
  return start(watcher);
};

exports.deactivate = stop;
