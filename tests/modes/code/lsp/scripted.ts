// A language server in this process that does as a test says, for faults that real ones rarely show.
import { bodies, frame } from "../../../../modes/code/lsp/protocol/framing.ts";
import { launch } from "../../../support/editor.ts";
import { MemorySystem } from "../../../support/memory-system.ts";

export const FOLDER = "/home/user/project";
export const uri = (name) => `file://${FOLDER}/${encodeURIComponent(name)}`;
export const range = (line, character, endLine = line, end = character) => (
  { start: { line, character }, end: { line: endLine, character: end } }
);
export const edit = (newText, ...where) => ({ newText, range: range(...where) });
export const NEVER = () => new Promise(() => {});

const CAPABILITIES = {
  textDocumentSync: 2,
  ...Object.fromEntries(
    ("hover definition references rename codeAction documentFormatting documentSymbol " +
      "workspaceSymbol inlayHint").split(" ").map((name) => [`${name}Provider`, true]),
  ),
};

/** An offset as the protocol defines it, where "\r" ends a line too. */
function offsetIn(text, { line, character }) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  return lines.slice(0, line).join("").length + character;
}

/** One run. It is a `Child` to the editor. */
class Run {
  pid = 1;
  received = [];
  /** By URI, the texts that the notifications add up to. */
  mirror = {};
  hasEnded = false;
  #exit = Promise.withResolvers();
  exited = this.#exit.promise;
  #input = new TransformStream();
  #writer = this.#input.writable.getWriter();
  #output;
  #reader = new ReadableStream({ start: (it) => void (this.#output = it) }).getReader();

  constructor(readonly spec, private handlers) {
    this.#serve();
  }

  read = async (stream) => stream === "stdout" ? (await this.#reader.read()).value : undefined;
  write = (bytes) => this.#writer.write(bytes).then(() => true);
  kill = () => this.end(143);
  print = (bytes) => this.hasEnded || this.#output.enqueue(bytes);
  send = (message) => this.print(frame({ jsonrpc: "2.0", ...message }));
  got = (method) => this.received.filter((it) => it.method === method).map((it) => it.params);
  answerTo = (id) => this.received.find((it) => it.id === id && !it.method);

  publish(name, diagnostics, version?) {
    const params = { uri: uri(name), diagnostics, version };
    this.send({ method: "textDocument/publishDiagnostics", params });
  }

  end(status) {
    if (!this.hasEnded) this.#output.close();
    this.hasEnded = true;
    this.#exit.resolve(status);
  }

  async #serve() {
    for await (const body of bodies(this.#input.readable, () => {})) {
      const message = JSON.parse(body), { id, method, params } = message;
      this.received.push(message);
      this.#reflect(method, params);
      if (!method || id === undefined) continue;
      Promise.resolve(this.handlers[method.replace("textDocument/", "")]?.(params, this))
        .then((result = null) => this.send({ id, result }));
    }
  }

  #reflect(method, params) {
    const { uri, text } = params?.textDocument ?? {};
    if (method === "textDocument/didOpen") this.mirror[uri] = text;
    if (method === "textDocument/didClose") delete this.mirror[uri];
    for (const { range, text } of params?.contentChanges ?? []) {
      const old = this.mirror[uri],
        [start, end] = [range.start, range.end].map((at) => offsetIn(old, at));
      this.mirror[uri] = old.slice(0, start) + text + old.slice(end);
    }
  }
}

/** An editor on `a.py`, whose server answers with `handlers`, by method. */
export function withServer(handlers = {}, setup = {}) {
  const system = new MemorySystem(), runs: Run[] = [];
  const all = { initialize: () => ({ capabilities: CAPABILITIES }), ...handlers };
  system.env.PATH = "/bin";
  system.put("/bin/pylsp", "");
  system.spawn = (spec) => runs[runs.push(new Run(spec, all)) - 1];
  const editor = launch({ text: "one\ntwo\n", open: ["a.py"], trust: true, system, ...setup });
  /** Lets the clock and the server run until `test` holds. */
  async function until(test, step = 10) {
    for (const deadline = Date.now() + 30_000; !test(); system.advance(step)) {
      if (Date.now() > deadline) {
        throw new Error(`Never came: ${test}\n${editor.screen().join("\n")}`);
      }
      await new Promise((done) => setTimeout(done));
    }
  }
  return {
    ...editor,
    runs,
    until,
    /** Waits for the server to have the file, and gives it. */
    started: () => until(() => runs.at(-1)?.got("textDocument/didOpen")[0]).then(() => runs.at(-1)),
    /** Lets the clock run for a while. */
    pass(milliseconds) {
      const end = system.now + milliseconds;
      return until(() => system.now >= end, milliseconds / 20);
    },
    shows: (text) => until(() => editor.screen().join("\n").includes(text)),
    says: (text) => until(() => editor.lastMessage()?.includes(text)),
  };
}
