import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";
import { MemorySystem } from "../../support/memory-system.ts";

const FOLDER = `${new MemorySystem().env.HOME}/.e/snippets`;

function withFiles(files: Record<string, string>, text = "\n") {
  const entries = Object.entries(files).map(([name, json]) => [`${FOLDER}/${name}`, json]);
  const editor = launch({ text, open: ["my_file.ts"], files: Object.fromEntries(entries) });
  const play = async (keys: string) => (editor.type(keys), await editor.settle(), editor.marked());
  return { ...editor, play };
}

const withSnippet = (body: string | string[], text?: string) =>
  withFiles({ "typescript.json": JSON.stringify({ s: { prefix: "zz", body } }) }, text);

const EXPAND = "zz<C-n><C-y>";

function table(name: string, cases: string[][]) {
  Deno.test(name, async () => {
    const results = [];
    for (const [body, keys] of cases) {
      results.push([body, keys, (await withSnippet(body).play(`i${EXPAND}${keys}`)).slice(0, -1)]);
    }
    assertEquals(results, cases);
  });
}

table("Tab and Shift-Tab go through the stops, and typing replaces a placeholder", [
  ["f(${1:a}, ${2:b})", "x<Tab>y<Tab>;", "f(x, y);‸"],
  ["f(${1:a}, ${2:b})", "<Tab><S-Tab><S-Tab>x", "f(x‸, b)"],
  ["$2-$1-$0!", "a<Tab>b<Tab>c<Tab>", "b-a-c ‸!"],
  ["$1$2$3", "a<Tab><Tab>c<S-Tab>b<S-Tab>x", "x‸bc"],
  ["<${1:name}>", "<BS><BS>", "‸>"],
  ["<${1:name}>", "<Left>x", "<namx‸e>"],
  ["${1:a ${2:b}} $3.", "<Tab>x<Tab>y", "a x y‸."],
  ["${1:a ${2:b}} $3.", "x<Tab>y", "x y‸."],
  ["${1|a,b\\,c,d|} $1", "<C-n><C-n><C-p><Tab>", "b,c b,c‸"],
  ["($1, $2)", `${EXPAND}a<Tab>b<Tab>c<Tab>`, "((a, b), c)‸"],
  ["a ${0:end}", "x", "a x‸"],
]);

table("copies follow their stop", [
  ["$1 ${1:a} $1", "xy", "xy xy‸ xy"],
  ["$1${1:a}$1", "xy<BS>z", "xzxz‸xz"],
  ["${1:a} ${2:<$1>} $2", "x<Tab>", "x <x>‸ <x>"],
  ["${1:a $1}.", "<Tab>", "a .‸"],
  ["$1 ${1/(.)(.*)/${1:/upcase}$2/} ${1/(x)?.*/${1:?yes:no}/}", "ab", "ab‸ Ab no"],
]);

table("variables are filled in, and what is malformed is text", [
  ["$TM_FILENAME ${TM_FILENAME_BASE/.*/${0:/pascalcase}/}", "", "my_file.ts MyFile‸"],
  ["${TM_SELECTED_TEXT:none} $TM_LINE_NUMBER $WHAT!", "x", "none 1 x‸!"],
  ["\\$1 \\} \\\\ \\n $ } ${1/(/x/} ${2:open", "", "$1 } \\ \\n $ } ${1/(/x/} ${2:open‸"],
]);

Deno.test("a snippet is indented, is one undo step, and . repeats what it became", async () => {
  const { play } = withSnippet(["if (${1:x}) {", "\t$0", "} // $1"], "  a\n");
  const block = (end: string) => `  if (ok) {\n    go()\n  } // ok${end}\n`;
  await play(`:set et sw=2<CR>o${EXPAND}ok<Tab>go()<Esc>`);
  assertEquals(await play("G."), `  a\n${block("")}${block("").replace("// ok", "// o‸k")}`);
  assertEquals((await play("uu")).replace("‸", ""), "  a\n");
});

Deno.test(". gives a snippet the indent of its new place", async () => {
  const block = (indent: string) => `${indent}{\n${indent}  x\n\n${indent}}\n`;
  for (const [first, second] of [["", "    "], ["    ", ""], ["  ", "    "]]) {
    const { play } = withSnippet(["{", "\t$0", "", "}"], `${first}\n${second}\n`);
    const text = await play(`:set et sw=2<CR>A${EXPAND}x<Esc>G.`);
    assertEquals(text.replace("‸", ""), block(first) + block(second));
  }
});

Deno.test("snippets work in a macro, at several cursors, and with Emacs's keys", async () => {
  const keys = `${EXPAND}x<Tab>y<Tab>;<Esc>`,
    start = () => withSnippet("f(${1:a}, $2, $1)", "1\n2\n");
  const wanted = "1 f(x, y, x);\n2 f(x, y, x)‸;\n";
  assertEquals(await start().play(`qqA ${keys}qj@q`), wanted);
  assertEquals(await start().play(`j:cursors /^/<CR>A ${keys}`), wanted);
  assertEquals(
    await start().play(":set keymap=emacs<CR><C-e> zz<M-n><CR>x<Tab>y<S-Tab>z<Tab><Tab>"),
    "1 f(z, y, z)‸\n2\n",
  );
});

Deno.test("the files may have comments, scopes and several prefixes, and a bad one says why", async () => {
  const { play, e, system } = withFiles({
    "my.code-snippets": `// mine
      { "a": { "scope": "go, typescript", "prefix": ["#zzone", "zztwo"], "body": "// ,]", }, /* , */
        "b": { "scope": "go", "prefix": "zz", "body": "go" } }`,
    "python.json": "{",
    "all.json": '{ "c": {} }',
  });
  assertEquals(await play("i#zz<C-n><C-y> zzt<C-x><C-o><C-y>"), "// ,] // ,]‸\n");
  assertEquals(e.messages.map(({ text }) => text), [
    'Cannot use ~/.e/snippets/all.json: "c" has no body',
  ]);
  system.put(`${FOLDER}/all.json`, '{ "qq": { "body": "new" } }');
  assertEquals(await play("<Esc>ccqq<C-n><C-y>"), "new‸\n");
});

Deno.test("a file of snippets may have VS Code's name for its language", async () => {
  const { e, play } = withFiles({ "objective-c.json": '{ "zz": { "body": "found" } }' });
  e.buffer.options.set("filetype", "objc");
  assertEquals(await play(`i${EXPAND}`), "found‸\n");
});

Deno.test("copies, variables and transforms cannot grow without limit", async () => {
  const LIMIT = "A snippet can expand to at most 1000000 characters";
  const doubling = Array.from({ length: 8 }, (_, i) => `\${${i + 2}:$${i + 1}$${i + 1}}`).join(" ");
  const long = "x".repeat(10_000);
  for (
    const [body, keys] of [
      [`$1 ${doubling}`, '<C-r>"'],
      [`$1 \${1/./${"$0".repeat(200)}/g}`, '<C-r>"'],
      ["$TM_CURRENT_LINE ".repeat(200), ""],
    ]
  ) {
    const { e, play } = withSnippet(body, `${long}\n`);
    await play(`yiwA ${EXPAND}`);
    await play(`${keys}<Esc>`);
    assertEquals([e.messages.at(-1)?.text, e.mode], [LIMIT, "normal"]);
    assertEquals(e.buffer.text.size < 1.1e6, true);
  }
});
