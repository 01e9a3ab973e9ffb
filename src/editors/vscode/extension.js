// Starts `strobe lsp`, and starts it again when its settings change.
const vscode = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

function server() {
  const settings = vscode.workspace.getConfiguration("strobe");
  const path = settings.get("path");
  const args = ["lsp", "--timeout", String(settings.get("timeout"))];
  // Windows' launcher is a batch file, which only cmd can run.
  return process.platform === "win32" ? { command: "cmd.exe", args: ["/d", "/c", path, ...args] } : { command: path, args };
}

async function stop() {
  if (client?.isRunning()) await client.stop();
}

async function restart() {
  await stop();
  client = new LanguageClient("strobe", "Strobe", server(), {
    documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "strobe" })),
  });
  try {
    await client.start();
  } catch (failure) {
    vscode.window.showErrorMessage(`Strobe did not start (${failure}). The setting strobe.path names its launcher.`);
  }
}

exports.activate = (context) => {
  const onChange = (change) => change.affectsConfiguration("strobe") && restart();
  context.subscriptions.push(vscode.workspace.onDidChangeConfiguration(onChange));
  return restart();
};

exports.deactivate = stop;
