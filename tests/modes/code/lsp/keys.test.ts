import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { edit, FOLDER, NEVER, range, uri, withServer } from "./scripted.ts";

const text = "one = 1\ntwo = one\n", definition = () => ({ uri: uri("b.py"), range: range(0, 2) });

Deno.test("no server starts until :trust, and :untrust ends it and gives vi its keys back", async () => {
  const { type, marked, runs, started, until, says } = withServer({}, { text, trust: false });
  await says(":trust would start pylsp");
  type("j$gdgrn");
  assertEquals([marked(), runs], ["‸nne = 1\ntwo = one\n", []]);
  type(":trust<CR>");
  const server = await started();
  type(":untrust<CR>grr");
  assertEquals(marked(), "‸rne = 1\ntwo = one\n");
  await until(() => server.hasEnded, 100);
  assertEquals(server.got("exit").length, 1);
});

Deno.test("a project's own program is found only when it is trusted, and never restricted", async () => {
  const files = { ".venv/bin/ruff": "" },
    programs = ({ runs }) => runs.map(({ spec }) => spec.argv[0]);
  const trusted = withServer({}, { files });
  await trusted.until(() => trusted.runs[1]);
  assertEquals(programs(trusted), ["/bin/pylsp", `${FOLDER}/.venv/bin/ruff`]);
  for (const setup of [{ trust: false }, { restricted: true }]) {
    const other = withServer({}, { files, ...setup });
    other.type(":lsp restart<CR>");
    await other.pass(200);
    assertEquals(programs(other), []);
  }
});

Deno.test("a definition goes on the tag stack", async () => {
  const files = { "b.py": "a one\n" };
  const { e, type, marked, started, until } = withServer({ definition }, { text, files });
  await started();
  type("j$<C-]>");
  await until(() => e.buffer.name === "b.py");
  assertEquals(marked(), "a ‸one\n");
  type("<C-t>");
  assertEquals(marked(), "one = 1\ntwo = on‸e\n");
});

Deno.test("where the server has no definition, the tags are tried, and then vi's gd", async () => {
  const files = { "b.py": "x\ntwo\n", tags: "two\tb.py\t2\n" };
  const { e, type, marked, started, until } = withServer({}, { text, files });
  await started();
  type("j$gd");
  await until(() => marked() === `‸${text}`);
  type("j<C-]>");
  await until(() => e.buffer.name === "b.py");
  assertEquals(marked(), "x\n‸two\n");
});

Deno.test("a script's keys win, whether they are bound before the server starts or after", async () => {
  const { e, type, started } = withServer(), heard = [];
  const bind = (keys) => e.keys.bind("normal", keys, () => heard.push(keys));
  ["K", "gr", "]d"].forEach(bind);
  await started();
  ["gd", "gO"].forEach(bind);
  type("K]dgdgO:new<CR>:q<CR>gdgr");
  assertEquals(heard, ["K", "]d", "gd", "gO", "gd", "gr"]);
});

Deno.test("keys typed ahead of a slow server go to its picker, and not to the text", async () => {
  for (const keys of ["gO", "g<Space>s", "gra"]) {
    const handlers = { documentSymbol: NEVER, "workspace/symbol": NEVER, codeAction: NEVER };
    const editor = withServer(handlers, { text });
    await editor.started();
    editor.type(`${keys}dd`);
    await editor.shows(": dd");
    assertEquals(editor.text(), text);
  }
});

Deno.test("]d and [d go round, take a count and follow edits", async () => {
  const { e, type, started, shows, settle } = withServer({}, { text }), server = await started();
  const at = (line, col, severity) => ({
    range: range(line, col, line, col + 1),
    message: "m",
    severity,
  });
  server.publish("a.py", [at(0, 4, 1), at(1, 0, 2), at(1, 6, 2)]);
  await shows("E1  W2");
  const visited = [];
  for (const keys of ["]d", "2]d", "]d", "O<Esc>[d"]) {
    type(keys);
    await settle();
    visited.push(`${e.cursor.line}:${e.cursor.col}`);
  }
  assertEquals(visited, ["0:4", "1:6", "0:4", "2:6"]);
});

Deno.test("references are listed under the name that was asked about", async () => {
  const references = () => [{ uri: uri("a.py"), range: range(1, 6) }];
  const { e, type, started, until } = withServer({ references }, { text });
  await started();
  type("grr");
  await until(() => e.quickfix.entries[0]);
  assertEquals([e.quickfix.title, e.quickfix.entries[0].text], ["References to one", "two = one"]);
});

Deno.test(":health says what was found, and how to get the rest", () => {
  const { e, lastMessage } = withServer({}, { trust: false });
  e.ex("checkhealth");
  for (
    const part of [
      "Language servers\n  python\n",
      "found    pylsp: /bin/pylsp",
      "missing  gopls: go install",
      "256 colours",
      "OSC 52",
      "~/.local/state/e can be written",
      `${FOLDER} is not trusted`,
    ]
  ) assertStringIncludes(lastMessage(), part);
});

Deno.test("every server's file types are ones that e recognises", () => {
  const { e } = withServer({}, { trust: false });
  assertEquals(
    e.lsp.list().flatMap((it) => it.filetypes).filter((it) => !e.languages.find(it)),
    [],
  );
});

Deno.test("K says why there is no server", () => {
  const { type, lastMessage } = withServer({}, { trust: false });
  type("K");
  assertStringIncludes(lastMessage(), "is not trusted: :trust");
});

Deno.test("a server for text gets .txt files", async () => {
  const { e, started } = withServer({}, { open: ["a.txt"] });
  e.lsp.define("prose", { command: ["pylsp"], filetypes: ["text"] });
  const [{ textDocument }] = (await started()).got("textDocument/didOpen");
  assertEquals(textDocument.languageId, "plaintext");
});

Deno.test("a server's snippet has stops, and brings up the call's signature", async () => {
  const capabilities = {
    textDocumentSync: 2,
    completionProvider: {},
    signatureHelpProvider: { triggerCharacters: ["("] },
  };
  const { type, started, shows, marked } = withServer({
    initialize: () => ({ capabilities }),
    completion: () => [{ label: "sum", insertText: "sum(${1:a}, ${2:b})", insertTextFormat: 2 }],
    signatureHelp: () => ({ signatures: [{ label: "sum(a: int, b: int)" }] }),
  }, { text: "\n" });
  await started();
  type("isu<C-n><C-y>");
  await shows("sum(a: int, b: int)");
  type("1<Tab>2<Tab>");
  assertEquals(marked(), "sum(1, 2)‸\n");
});

Deno.test("a paragraph of documentation is wrapped afresh, and keeps its hard breaks", async () => {
  const hover = () => ({ contents: "one\ntwo *three\nfour*  \nfive\n\n- six\n  seven\n- eight" });
  const { type, started, shows, screen } = withServer({ hover }, { text });
  await started();
  type("K");
  await shows("eight");
  const rows = screen().flatMap((row) => /│ (.*?) *│/.exec(row)?.[1] ?? []);
  assertEquals(rows, ["one two three four", "five", "", "- six seven", "- eight"]);
});

Deno.test("the line that is being typed gets its message when insert mode ends", async () => {
  const { type, started, shows, screen } = withServer(), server = await started();
  type("A");
  server.publish("a.py", [0, 1].map((line) => ({ range: range(line, 0), message: "wrong" })));
  await shows("E2");
  assertEquals(screen().slice(0, 2), ["E one", "E two  wrong"]);
  type("<Esc>");
  assertEquals(screen().slice(0, 2), ["E one  wrong", "E two  wrong"]);
});

Deno.test("diagnostics are picked worst first, and read with the places they refer to", async () => {
  const { type, started, shows, screen } = withServer(), server = await started();
  const location = { uri: uri("b.py"), range: range(6, 0) };
  const relatedInformation = [null, { location: {} }, { location, message: "declared here" }];
  server.publish("a.py", [
    { range: range(0, 0), message: "unused", severity: 4, relatedInformation },
    { range: range(1, 0), message: "very ".repeat(40) + "wrong" },
  ]);
  await shows("E1");
  type("<C-w>d");
  await shows("b.py:7: declared here");
  type("g<Space>d");
  await shows("2/2");
  const [first, second] = screen().filter((row) => /a\.py:\d$/.test(row));
  assertMatch(first, /^> error: very .*… {2}a\.py:2$/);
  assertMatch(second, /^ {2}hint: unused +a\.py:1$/);
  assertEquals(first.length, second.length);
  type("'wrong");
  await shows("very wrong  a.py:2");
});

Deno.test("a closed fold has the sign of the worst diagnostic in it", async () => {
  const { type, screen, started, shows } = withServer({}, { text: "a\nb\nc\nd\ne\nf\ng\nh\n" });
  const at = (line, severity) => ({ range: range(line, 0, line, 1), severity, message: "bad" });
  (await started()).publish("a.py", [at(0, 2), at(1, 1), at(2, 4), at(4, 2), at(7, 1)]);
  await shows("bad");
  type(":1,3fold<CR>:4,5fold<CR>:6,7fold<CR>");
  assertEquals(screen().slice(0, 4).map((row) => row.slice(0, 3)), ["E +", "W +", "  +", "E h"]);
});

Deno.test("members that turn a dot into an arrow, as clangd's do, are offered", async () => {
  const member = (name, newText) => ({
    label: ` ${name}`,
    filterText: name,
    insertTextFormat: 2,
    textEdit: edit(newText, 0, 1, 0, 4),
  });
  const items = [member("alpha", "->alpha"), member("also", "->also($1)"), member("b", "->b")];
  const cases = [["<C-y>", "p->alpha‸"], ["<C-n>", "p->also‸"], ["<C-n><C-y>", "p->also(‸)"], [
    "<C-e>",
    "p.al‸",
  ]];
  for (const [keys, want] of cases) {
    const { type, marked, started, shows } = withServer({
      initialize: () => ({ capabilities: { textDocumentSync: 2, completionProvider: {} } }),
      completion: (_, server) =>
        server.got("initialize")[0].capabilities.textDocument.completion.editsNearCursor && items,
    }, { text: "p.\n" });
    await started();
    type("Aal");
    await shows("also");
    type(`<C-n>${keys}`);
    await shows(want.replace("‸", ""));
    assertEquals(marked(), `${want}\n`);
  }
});

Deno.test("a listed place after combining marks or an emoji is reached in its own column", async () => {
  const text = "e\u0301e\u0301 😀 one\n", at = range(0, text.indexOf("one"));
  const references = () => [{ uri: uri("a.py"), range: at }];
  const { e, type, marked, started, until, shows } = withServer({ references }, { text });
  const server = await started();
  type("grr");
  await until(() => e.quickfix.entries[0]);
  type(":cc<CR>");
  assertEquals(marked(), text.replace("one", "‸one"));

  server.publish("a.py", [{ range: at, message: "wrong" }]);
  await shows("E1");
  type("0g<Space>d");
  await shows("Diagnostic:");
  type("<C-q>");
  await until(() => e.quickfix.entries[0].text.includes("wrong"));
  type(":cc<CR>");
  assertEquals(marked(), text.replace("one", "‸one"));
});

Deno.test("Ctrl-Q lists a place after an emoji in its own column, in a file that is not open", async () => {
  const text = "😀😀 one\n", at = range(0, text.indexOf("one"));
  const files = { "b.py": text };
  const { e, type, marked, started, until, shows, pass } = withServer({}, { files });
  (await started()).publish("b.py", [{ range: at, message: "wrong" }]);
  await pass(200);
  type("g<Space>d");
  await shows("b.py:1");
  type("<C-q>");
  await until(() => e.quickfix.entries[0]);
  type(":cc<CR>");
  assertEquals(marked(), "😀😀 ‸one\n");
});
