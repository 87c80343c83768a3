import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { refill } from "../../../modes/self/help/fill.ts";
import { MANUAL } from "../../../modes/self/help/manual.ts";
import { indexOf, manualPage } from "../../../modes/self/help/topics.ts";
import { launch } from "../../support/editor.ts";

async function help(topic: string) {
  const editor = launch({ text: "mine\n" });
  editor.type(`:help ${topic.replaceAll("<", "<lt>")}<CR>`);
  await editor.settle();
  return { ...editor, line: () => editor.e.buffer.line(editor.e.cursor.line) };
}

const TOPICS: Record<string, RegExp> = {
  "": /^# Help/,
  "x": /^- x {2}runs/,
  "dd": /^- d {2}runs `vi.delete`/,
  "CTRL-R": /^- <C-r> {2}runs `vi.redo`/,
  "CTRL-W": /^- <C-w>\S+ {2}runs `window/,
  "i_CTRL-W": /^- <C-w> /,
  "<C-s>": /runs `save`/,
  ":s": /s\[ubstitute\]/,
  ":wq": /wq/,
  "'nu'": /'number'/,
  "shiftwidth": /'shiftwidth'/,
  "beforesave": /Events.beforesave/,
  "e.keys.bind": /Keys.bind/,
  "buffer.replace": /Buffer.replace$/,
  "Text": /^## Text$/,
  "languages": /^# /,
  "recovery": /^## Recovery/,
};

for (const [topic, line] of Object.entries(TOPICS)) {
  Deno.test(`:help ${topic} finds its topic`, async () =>
    assertMatch((await help(topic)).line(), line));
}

Deno.test("links lead on and back, and q leaves things as they were", async () => {
  const { e, type, line, text } = await help("");
  type("/scripting<CR><CR>");
  assertEquals(line(), "# Scripting");
  type("<BS>");
  assertStringIncludes(line(), "[scripting]");
  type("q");
  assertEquals([text(), e.windows.list().length, e.buffers.list().length], ["mine\n", 1, 1]);
});

Deno.test("prose is filled for 80 columns, and code is left alone", () => {
  const words = "word ".repeat(20).trim(),
    code = `\`\`\`ts\n${words}\nnext\n\`\`\`\n\n    ${words}\n| ${words}`;
  const filled = `- ${"word ".repeat(15).trim()}\n  word word word word word \`a b\`\n- two`;
  assertEquals(refill(`- ${words}\n  \`a b\`\n- two\n\n${code}`), `${filled}\n\n${code}`);
});

Deno.test("the manual's tables fit 80 columns, and lose no word", () => {
  const tables = (text: string) => text.split("\n").filter((line) => /^\|.*\w/.test(line));
  const words = (lines: string[]) => lines.join(" ").split(/[\s|]+/).sort();
  for (const text of Object.values(MANUAL)) {
    const rows = tables(refill(text));
    assertEquals(rows.filter(({ length }) => length > 80), []);
    assertEquals(
      words(rows).filter((word) => /\w/.test(word)),
      words(tables(text)).filter((word) => /\w/.test(word)),
    );
  }
});

Deno.test("the help's window has no line numbers, and the others keep theirs", () => {
  const { e, type } = launch();
  type(":set number<CR>:help from-vim<CR>");
  assertEquals(e.windows.list().map(({ options }) => options.get("number")), [false, true]);
});

Deno.test("Tab completes a topic, and an unknown one is named", async () => {
  const { e, type, settle, lastMessage } = launch();
  type(":help e.shell.qu<Tab>");
  await settle();
  assertEquals(e.prompt.current?.text, "help e.shell.quote");
  type("zz<CR>");
  assertStringIncludes(lastMessage()!, "No help for e.shell.quotezz");
});

Deno.test("every page is in the help, and every link between pages leads to one", () => {
  const pages = [...Deno.readDirSync(new URL("../../../docs", import.meta.url))]
    .filter(({ name }) => name.endsWith(".md")).map(({ name }) => name.slice(0, -3));
  assertEquals(Object.keys(MANUAL).sort(), [...pages, "index"].sort());
  const topics = indexOf(
    Object.fromEntries(
      Object.entries(MANUAL).map(([name, text]) => [name, manualPage(name, text)]),
    ),
  );
  for (const [name, text] of Object.entries(MANUAL)) {
    assert(name === "index" || MANUAL.index.includes(`](${name})`), `the index lacks ${name}`);
    for (
      const [, page = name, anchor = ""] of text.matchAll(/\]\((?:([\w-]+)\.md|(?=#))(#[^)]*)?/g)
    ) {
      assert(topics.has(page + anchor), `${name} links to ${page}${anchor}`);
    }
  }
  const readme = Deno.readTextFileSync(new URL("../../../README.md", import.meta.url));
  assertEquals(pages.filter((name) => !readme.includes(`[${name}](docs/${name}.md)`)), []);
});

Deno.test("every bundled command, option and key says what it does", () => {
  const { e } = launch();
  const silent = [...e.commands.list(), ...e.options.list()].filter(({ doc }) => !doc).map((
    { name },
  ) => name);
  const lost = e.keys.bindings().filter(({ run, doc }) =>
    typeof run === "string" ? !e.commands.find(run) : !doc
  );
  assertEquals([silent, lost], [[], []]);
});

Deno.test(":describe-key tells of maps and of other modes", () => {
  const { type, lastMessage } = launch();
  type(":map Y y$<CR>:describe-key<CR>Y");
  assertStringIncludes(lastMessage()!, "Y in normal mode maps to y$");
  type(":describe-key insert <lt>C-w><CR>");
  assertMatch(lastMessage()!, /^<C-w> in insert mode runs \S+, bound by vi/);
});

Deno.test("the tutor can be changed, and does not stand in the way of quitting", async () => {
  const { type, settle, text, system } = launch();
  type(":tutor<CR>/tidde<CR>2lx");
  await settle();
  assertStringIncludes(text(), "The tide is");
  type(":q<CR>");
  assertEquals(system.status, 0);
});

Deno.test("with Emacs keys, F1 opens their page", async () => {
  const { e, type, settle } = launch();
  e.options.set("keymap", "emacs");
  await settle();
  type("<F1>");
  await settle();
  assertMatch(e.buffer.line(0), /^# Emacs/);
});
