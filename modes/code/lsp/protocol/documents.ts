// The texts that a server has open, and the notifications that keep its copies right.
import type { Connection } from "./connection.ts";
import { difference, Lines } from "./text.ts";
import type { ServerCapabilities, TextDocumentSyncOptions } from "./types.ts";
import { uriOf } from "./uri.ts";

export interface Document {
  readonly languageId: string;
  readonly version: number;
  readonly text: string;
}

const NONE = 0, INCREMENTAL = 2;

export class Documents {
  readonly #sent = new Map<string, Document>();
  readonly #wants: TextDocumentSyncOptions;

  constructor(
    private readonly connection: Pick<Connection, "notify">,
    sync: ServerCapabilities["textDocumentSync"],
  ) {
    this.#wants = sync && typeof sync === "object"
      ? sync
      : { openClose: true, change: sync ?? NONE, save: true };
  }

  /** The version of a file that the server has, if it has that open. */
  versionOf(path: string): number | undefined {
    return this.#sent.get(path)?.version;
  }

  /** Opens a file, or sends how it has changed. */
  update(path: string, document: Document): void {
    const old = this.#sent.get(path), uri = uriOf(path), { version, text } = document;
    this.#sent.set(path, document);
    if (!old) {
      return this.connection.notify("textDocument/didOpen", { textDocument: { uri, ...document } });
    }
    if (!this.#wants.change) return;
    this.connection.notify("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges: [this.#wants.change === INCREMENTAL ? changeOf(old.text, text) : { text }],
    });
  }

  saved(path: string): void {
    const { save } = this.#wants, sent = this.#sent.get(path);
    if (!save || !sent) return;
    const text = typeof save === "object" && save.includeText ? sent.text : undefined;
    this.connection.notify("textDocument/didSave", { textDocument: { uri: uriOf(path) }, text });
  }

  close(path: string): void {
    if (!this.#sent.delete(path)) return;
    this.connection.notify("textDocument/didClose", { textDocument: { uri: uriOf(path) } });
  }
}

function changeOf(old: string, now: string) {
  const { start, end, text } = difference(old, now), lines = new Lines(old.slice(0, end));
  return { range: { start: lines.positionAt(start), end: lines.positionAt(end) }, text };
}
