import { assertEquals, assertMatch } from "@std/assert";
import { edit, NEVER, uri, withServer } from "./scripted.ts";

const change = (name, ...edits) => ({ textDocument: { uri: uri(name), version: null }, edits });
const files = { "b #%.py": "😀 one\r\nend", "old.py": "old\n" };

async function renaming(documentChanges, setup = {}) {
  const editor = withServer({ rename: () => ({ documentChanges }) }, { files, ...setup });
  await editor.started();
  editor.type(":lsp rename x<CR>");
  await editor.until(() => /hanged/.test(editor.lastMessage()));
  return editor;
}

const STEPS = [
  change("a.py", edit("1", 0, 0, 0, 3), edit("2", 1, 0, 1, 3)),
  change("b #%.py", edit("1", 0, 3, 0, 6)),
  { kind: "create", uri: uri("new.py") },
  change("new.py", edit("new\n", 0, 0)),
  { kind: "rename", oldUri: uri("old.py"), newUri: uri("moved.py") },
  change("moved.py", edit("er", 0, 3)),
];

Deno.test("a workspace edit saves nothing, is one undo step, and keeps a file's line ends", async () => {
  const { type, text, system } = await renaming(STEPS);
  const disk = () => ["a.py", "b #%.py", "new.py", "moved.py"].map((name) => system.text(name));
  assertEquals(disk(), ["one\ntwo\n", files["b #%.py"], undefined, "old\n"]);
  type(":wa<CR>u");
  assertEquals(disk(), ["1\n2\n", "😀 1\r\nend", "new\n", "older\n"]);
  assertEquals(text(), "one\ntwo\n");
});

const BAD_STEPS = {
  "sent edits that overlap": change("a.py", edit("", 0, 0, 1, 1), edit("", 1, 0, 1, 1)),
  "absent.py does not exist": change("absent.py", edit("x", 0, 0)),
  "a.py exists already": { kind: "create", uri: uri("a.py") },
  "is outside the project": { kind: "delete", uri: "file:///home/user/notes" },
  "a.py has changed meanwhile": { textDocument: { uri: uri("a.py"), version: -5 }, edits: [] },
  "sent an edit that makes no sense": null,
};

for (const [cause, step] of Object.entries(BAD_STEPS)) {
  Deno.test(`nothing of a workspace edit is made if it fails with "${cause}"`, async () => {
    const { e, text, system, lastMessage } = await renaming([...STEPS, step]);
    assertEquals(lastMessage().endsWith(cause), true, lastMessage());
    assertEquals([text(), e.buffers.list().map(({ name }) => name)], ["one\ntwo\n", ["a.py"]]);
    assertEquals([system.text("old.py"), system.text("moved.py")], ["old\n", undefined]);
  });
}

for (const [command, method] of [["rename x", "rename"], ["format", "formatting"]]) {
  Deno.test(`an answer to :lsp ${command} for an older text is not applied`, async () => {
    const late = Promise.withResolvers(), edits = [edit("x", 0, 0, 0, 3)];
    const { type, text, started, until, says } = withServer({ [method]: () => late.promise });
    const server = await started();
    type(`:lsp ${command}<CR>`);
    await until(() => server.got(`textDocument/${method}`)[0]);
    type("Otyped<Esc>");
    late.resolve(method === "rename" ? { changes: { [uri("a.py")]: edits } } : edits);
    await says("a.py changed before pylsp answered");
    assertEquals(text(), "typed\none\ntwo\n");
  });
}

Deno.test("formatting may replace all of a text, add to its end or empty it", async () => {
  const cases = [
    [edit("1\n2\n3\n", 0, 0, 9, 0), "1\n2\n3\n"],
    [edit("three\n", 2, 0), "one\ntwo\nthree\n"],
    [edit("", 0, 3, 2, 0), "one\n"],
    [edit("", 0, 0, 2, 0), ""],
  ];
  for (const [given, wanted] of cases) {
    const { e, type, text, started, until } = withServer({ formatting: () => [given] });
    await started();
    type(":lsp format<CR>");
    await until(() => e.buffer.modified);
    assertEquals(text(), wanted);
    type("u");
    assertEquals(text(), "one\ntwo\n");
  }
});

Deno.test("formatonsave formats first, but a silent server does not stop the save", async () => {
  for (const [formatting, wanted] of [[() => [edit("# ", 0, 0)], "# ne\n"], [NEVER, "ne\n"]]) {
    const { type, system, started, until } = withServer({ formatting }, { text: "one\n" });
    await started();
    type(":set formatonsave<CR>x:wq<CR>");
    await until(() => system.status === 0);
    assertEquals(system.text("a.py"), wanted);
  }
});

/** What is typed before a rename is asked for, and while its answer is on the way. */
const MEANWHILE = {
  "opened and edited": ["", ":e old.py<CR>Otyped<Esc>"],
  "opened, edited and saved": ["", ":e old.py<CR>Otyped<Esc>:w<CR>"],
  "closed with its changes dropped": [":e old.py<CR>Otyped<Esc>:b a.py<CR>", ":bw! old.py<CR>"],
};

for (const [what, [before, during]] of Object.entries(MEANWHILE)) {
  Deno.test(`a late answer is not applied to another file that was ${what}`, async () => {
    const late = Promise.withResolvers();
    const editor = withServer({ rename: () => late.promise }, { files });
    const { e, type, system, until, pass, lastMessage } = editor, server = await editor.started();
    type(`:set hidden<CR>${before}:lsp rename x<CR>`);
    await until(() => server.got("textDocument/rename")[0]);
    await pass(500);
    // The server's question is dated by the real clock, and so must files be.
    const put = system.put.bind(system);
    system.put = (path, ...rest) => {
      put(path, ...rest);
      system.files.get(path)!.mtime = Date.now();
    };
    type(during);
    await pass(500);
    late.resolve({ documentChanges: [STEPS[0], change("old.py", edit("x", 0, 0, 0, 3))] });
    await until(() => /hanged/.test(lastMessage()));
    assertMatch(lastMessage(), /^Nothing was changed: old.py has changed/);
    assertEquals(e.buffers.find("a.py")!.modified, false);
  });
}

const REMOVALS = {
  deletes: { kind: "delete", uri: uri("old.py") },
  replaces: {
    kind: "rename",
    oldUri: uri("b #%.py"),
    newUri: uri("old.py"),
    options: { overwrite: true },
  },
};

for (const [verb, step] of Object.entries(REMOVALS)) {
  Deno.test(`a file that a workspace edit ${verb} is in the trash, or else is back`, async () => {
    const setup = { open: ["a.py", "old.py"] }, opening = change("old.py");
    const done = await renaming([opening, step], setup);
    assertEquals(done.system.text("old.py"), verb === "deletes" ? undefined : files["b #%.py"]);
    const trashed = [...done.system.files.keys()].filter((path) => path.startsWith("/trash/"));
    assertEquals(trashed.map((path) => done.system.text(path)), ["old\n"]);
    assertEquals(done.e.buffers.list().map(({ name }) => name), ["a.py"]);

    const { type, system, lastMessage } = await renaming([opening, step, null], setup);
    assertEquals(system.text("old.py"), "old\n");
    type(":b old.py<CR>x:w<CR>");
    assertEquals(system.text("old.py"), "ld\n", lastMessage());
  });
}

for (const step of [STEPS[4], REMOVALS.deletes]) {
  Deno.test(`a workspace edit does not ${step.kind} a file from under a buffer on a link`, async () => {
    const rename = () => ({ documentChanges: [step] });
    const editor = withServer({ rename }, { files: { ...files, "link.py": "old\n" } });
    const { e, type, system, until, lastMessage } = editor;
    await editor.started();
    system.realPath = (path) => path.replace("link.py", "old.py");
    e.buffers.open("link.py");
    type(":lsp rename x<CR>");
    await until(() => /hanged/.test(lastMessage()));
    assertEquals(lastMessage(), "Nothing was changed: old.py is open through a link, as link.py");
    assertEquals(system.text("old.py"), "old\n");
  });
}
