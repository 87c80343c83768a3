import { assert, assertEquals } from "@std/assert";
import { oneLine } from "../../../../modes/code/lsp/places.ts";
import { NEVER, range, uri, withServer } from "./scripted.ts";

const bytes = (text) => new TextEncoder().encode(text);
const warnings = (e) => e.messages.filter(({ kind }) => kind === "warning").map(({ text }) => text);

Deno.test("a server that never answers holds up no key, save or exit", async () => {
  const { type, system, runs, until, says } = withServer({ initialize: NEVER });
  await until(() => runs[0]);
  type(":set lsptimeout=100<CR>K");
  await says("pylsp did not answer in 0.1 s");
  type("Kx:wq<CR>");
  assertEquals([system.text("a.py"), system.status], ["ne\ntwo\n", 0]);
});

Deno.test("the status line follows a server's start and end with no key typed", async () => {
  const answer = Promise.withResolvers();
  const { system, runs, until, pass } = withServer({ initialize: () => answer.promise });
  const status = () => system.frame!.rowText(22);
  await until(() => status().includes("pylsp…"));
  await pass(1000);
  answer.resolve({ capabilities: {} });
  await until(() => runs[0].got("initialized")[0], 0);
  system.advance(0);
  assert(!status().includes("pylsp"));
  runs[0].end(1);
  await until(() => status().includes("pylsp is down"));
});

Deno.test("a request that is given up on is cancelled", async () => {
  const { type, started, until, says } = withServer({ hover: NEVER }), server = await started();
  type(":set lsptimeout=100<CR>K");
  await says("pylsp did not answer");
  await until(() => server.got("$/cancelRequest")[0]);
});

Deno.test("a crash is told once, and restarts come ever later and then stop", async () => {
  const times = [];
  const initialize = (_, run) => (times.push(system.now), run.end(3));
  const { e, type, system, runs, until, pass } = withServer({ initialize });
  await until(() => runs.length === 6, 100);
  await pass(60_000);
  assertEquals([runs.length, warnings(e)], [6, ["pylsp ended with status 3"]]);
  assert(times[5] - times[4] > 4 * (times[1] - times[0]));
  type(":lsp restart<CR>");
  await until(() => runs.length === 7);
});

Deno.test("after a crash the diagnostics go, and the next run gets the unsaved text", async () => {
  const { type, runs, started, until, shows, screen } = withServer(), first = await started();
  first.publish("a.py", [{ range: range(1, 0, 1, 3), message: "wrong" }]);
  await shows("wrong");
  type("x");
  first.end(1);
  await until(() => runs[1]?.mirror[uri("a.py")] === "ne\ntwo\n");
  assertEquals(screen().slice(0, 2), ["ne", "two"]);
});

Deno.test("garbage between messages is survived, and a stream of it ends the server", async () => {
  const { e, type, started, until, shows } = withServer({ hover: () => ({ contents: "fine" }) });
  const server = await started();
  server.print(bytes("banner\nContent-Length: 3\r\n\r\n{]}Content-Length: 4\r\n\r\nnull"));
  await until(() => warnings(e)[0]);
  type("K");
  await shows("fine");
  server.print(bytes("x".repeat(100_000)));
  await until(() => server.hasEnded);
  assertEquals(e.messages.filter(({ kind }) => kind === "error"), []);
});

Deno.test("answers of the wrong shape give a message, and no stack", async () => {
  const methods = ["hover", "references", "rename", "formatting", "definition"];
  for (const odd of [7, [null], [{ uri: 1, range: 2 }], { contents: 1, changes: { x: 1 } }]) {
    const handlers = Object.fromEntries(methods.map((method) => [method, () => odd]));
    const { e, type, text, started, pass } = withServer(handlers), server = await started();
    for (const method of ["textDocument/publishDiagnostics", "$/progress", "window/showMessage"]) {
      server.send({ method, params: odd });
    }
    server.publish("a.py", odd);
    for (const word of ["hover", "references", "rename x", "format", "definition"]) {
      type(`:lsp! ${word}<CR>`);
    }
    await pass(500);
    assertEquals(e.messages.filter(({ text }) => /\n\s+at /.test(text)), []);
    assertEquals([text(), server.hasEnded], ["one\ntwo\n", false]);
  }
});

Deno.test("a flood is read in parts, and brings few messages", async () => {
  const { e, started, until, shows } = withServer(), server = await started();
  for (let i = 0; i < 1000; i++) {
    server.send({ method: "window/showMessage", params: { type: 1, message: `noise ${i}` } });
  }
  server.publish("a.py", [{ range: range(0, 0), message: "the last" }]);
  await until(() => warnings(e)[0]);
  assertEquals(e.messages.length, 1);
  await shows("the last");
  assert(warnings(e).length <= 5);
});

Deno.test("a server's escapes stay text, and a range past the end lies at the end", async () => {
  const hover = () => ({ contents: "\x1b[2J\x07" });
  const { type, started, shows, screen } = withServer({ hover }), server = await started();
  server.publish("a.py", [{ range: range(50, 9, 60, 0), message: "\x1b]0;x\x07" }]);
  await shows("E two  ^[]0;x^G");
  type("K");
  await shows("^[[2J^G");
  assert(!/[\x00-\x1f]/.test(screen().join("")));
});

Deno.test("diagnostics for an older text are not drawn", async () => {
  const { e, type, started, shows, pass, screen } = withServer(), server = await started();
  const { version } = e.buffer, wrong = (message) => [{ range: range(0, 0, 0, 2), message }];
  type("x");
  server.publish("a.py", wrong("stale"), version);
  await pass(200);
  assertEquals(screen()[0], "ne");
  server.publish("a.py", wrong("fresh"), e.buffer.version);
  await shows("E ne  fresh");
});

Deno.test("what a server asks of the client is answered", async () => {
  const { e, type, started, until, shows, system, pass } = withServer();
  e.lsp.define("pylsp", { settings: { a: { b: 1 } } });
  const server = await started(), watchers = [{ globPattern: "**/*.{py,toml}" }];
  const method = "workspace/didChangeWatchedFiles";
  const asked = Object.entries({
    "workspace/configuration": { items: [{ section: "a.b" }, { section: "no.such" }] },
    "client/registerCapability": {
      registrations: [{ id: "1", method, registerOptions: { watchers } }],
    },
    "window/workDoneProgress/create": { token: 1 },
    "unheard/of": {},
  });
  asked.forEach(([method, params], id) => server.send({ id, method, params }));
  await until(() => server.answerTo(3));
  assertEquals(
    asked.map((_, id) => server.answerTo(id).error?.code ?? server.answerTo(id).result),
    [
      [1, null],
      null,
      null,
      -32601,
    ],
  );
  const value = { kind: "begin", title: "Indexing", percentage: 40 };
  server.send({ method: "$/progress", params: { token: 1, value } });
  await shows("Indexing 40%");
  type(":w<CR>");
  await pass(500);
  system.put("b.toml", "");
  system.put("c.txt", "");
  await until(() => (e.emit("resume", {}), server.got(method)[1]));
  assertEquals(server.got(method).flatMap(({ changes }) => changes), [
    { uri: uri("a.py"), type: 2 },
    { uri: uri("b.toml"), type: 1 },
  ]);
});

Deno.test("a missing server and a large file say why there is none", async () => {
  const missing = withServer({}, { open: ["a.go"] });
  missing.type(":lsp hover<CR>");
  await missing.says("gopls was not found (go install");
  const large = withServer({}, { text: `${"#".repeat(99)}\n`.repeat(41_000) });
  large.type(":lsp hover<CR>");
  await large.says("A file of over 4 MB gets no language server");
  assertEquals([missing.runs, large.runs], [[], []]);
});

Deno.test("a question that a restart overtakes says so", async () => {
  const { e, core, started, until, lastMessage } = withServer();
  await started();
  core.turn(() => void [e.commands.run("lsp.hover"), e.ex("lsp restart")]);
  await until(() => e.messages.some(({ kind }) => kind === "error"));
  assertEquals(lastMessage(), "pylsp was stopped");
});

Deno.test("a buffer that is closed while a question waits is not served again", async () => {
  const { type, runs, pass, until } = withServer({}, { open: ["a.py", "b.py"] });
  await until(() => runs[0]?.mirror[uri("a.py")]);
  type(":bn<CR>:bp<CR>K:bd<CR>");
  await pass(500);
  assertEquals(runs.at(-1).mirror[uri("a.py")], undefined);
});

Deno.test("of two buffers for one file, the server has the first until that is closed", async () => {
  const { e, type, runs, pass, says, started } = withServer(), first = e.buffer;
  await started();
  type(":new<CR>iother<Esc>");
  e.buffer.path = first.path;
  type(":set ft=python<CR>K");
  await says("pylsp has this file from another buffer");
  assertEquals(runs.at(-1).mirror[uri("a.py")], "one\ntwo\n");
  e.buffers.close(first);
  await pass(500);
  assertEquals(runs.at(-1).mirror[uri("a.py")], "other\n");
});

Deno.test("watchers that make no sense are passed over, and a save says nothing of them", async () => {
  const { e, type, started, until } = withServer(), server = await started();
  const method = "workspace/didChangeWatchedFiles";
  const globs = [{ baseUri: null, pattern: "*" }, { baseUri: {} }, 7, "**/*.py"];
  const watchers = [null, ...globs.map((globPattern) => ({ globPattern }))];
  const registrations = [{ id: "1", method, registerOptions: { watchers } }];
  server.send({ id: 0, method: "client/registerCapability", params: { registrations } });
  await until(() => server.answerTo(0));
  type(":w<CR>");
  assertEquals(e.messages.filter(({ kind }) => kind === "error"), []);
  await until(() => server.got(method)[0]);
});

Deno.test("a message with a very long run of blanks holds nothing up", () => {
  const blanks = " ".repeat(1e6);
  assert(oneLine(` a${blanks}b \n\n c `) === `a${blanks}b c`);
});
