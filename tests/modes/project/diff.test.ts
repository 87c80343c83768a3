import { assert, assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../support/editor.ts";

const text = (words: string) => words.split(" ").map((word) => `${word}\n`).join("");
const numbered = (count: number) => Array.from({ length: count }, (_, n) => `n${n}`).join(" ");

function compare(texts: string[], size: [number, number] = [41, 14]) {
  const files = Object.fromEntries(texts.map((each, index) => ["abcd"[index], each]));
  const editor = launch({ files, size }), { e, screen } = editor;
  e.plugins.unload("filler");
  e.commands.run("diff.open", ...Object.keys(files));
  const rows = () => {
    const all = screen(), { top, height } = e.window.textArea;
    return all.slice(top, top + height).map((row) =>
      row.split("│").map((side) => side.trim().replace(/^-+$/, "-").replace(/^\+--.*/, "fold"))
    );
  };
  const shown = () => rows().map((row) => row.join("|")).join(" ").replace(/( \|+)+$/, "");
  const words = (name: string) => e.buffers.open(name).text.toString().trim().replaceAll("\n", " ");
  return { ...editor, rows, shown, words };
}

Deno.test("fillers stand for missing lines, at the start and the end too, and follow edits", () => {
  const { shown, type } = compare([text("a b c d"), text("new a B B2 c")]);
  assertEquals(shown(), "-|new a|a b|B -|B2 c|c d|-");
  type("joB2<Esc>");
  assertEquals(shown(), "-|new a|a b|B B2|B2 c|c d|-");
  type("u:diffoff!<CR>");
  assertEquals(shown(), "a|new b|a c|B d|B2 |c");
});

Deno.test("changed words are marked within changed lines", () => {
  const { e, styleAt } = compare(["one two three\n", "one 2 three\nmore\n"]);
  const { top } = e.window.textArea, bg = (face: string) => e.faces.get(`diff.${face}`).bg;
  assertEquals(
    [[0, 0], [0, 4], [0, 8], [0, 25], [1, 39]].map(([y, x]) => styleAt(top + y, x).bg),
    ["changed", "word", "changed", "word", "added"].map(bg),
  );
});

Deno.test("unchanged stretches are folded, and open together", () => {
  const lines = numbered(30);
  const { e, shown, type } = compare([text(lines), text(lines.replace("n15", "x y"))]);
  type(":set diffopt=context:1<CR>");
  assertEquals(shown(), "fold|fold n14|n14 n15|x -|y n16|n16 fold|fold");
  type("zo");
  assertMatch(shown(), /^n0\|n0 n1\|n1/);
  type("<C-w>lzc");
  assertMatch(shown(), /^fold\|fold n14/);
  type(":q<CR>");
  assertEquals(["diff", "wrap", "foldmethod"].map((it) => e.options.get(it)), [
    false,
    true,
    "manual",
  ]);
  assertMatch(shown(), /^n0 n1 n2/);
});

for (const wrap of ["wrap", "nowrap"]) {
  Deno.test(`with ${wrap}, equal lines stay level wherever the cursor goes`, () => {
    let seed = 3;
    const below = (limit: number) => (seed = seed * 48271 % 2147483647) % limit;
    const own = (char: string) =>
      Array.from(
        { length: below(4) ? below(3) : below(25) },
        () => `${char.repeat(1 + below(45))}\n`,
      );
    const side = (char: string) =>
      numbered(25).split(" ").map((line) => `${own(char).join("")}${line}\n`).join("") +
      own(char).join("");
    const { rows, type, mouse } = compare([side("x"), side("y")], [42, 14]);
    type(`:windo set ${wrap}<CR>zR`);
    const KEYS = "j 5j k 7k G gg <C-d> <C-u> <C-f> <C-e> <C-y> ]c [c <C-w>w zt zb".split(" ");
    let level = 0;
    for (let step = 0; step < 150; step++) {
      if (below(8)) type(KEYS[below(KEYS.length)]);
      else mouse(below(2) ? "<ScrollWheelDown>" : "<ScrollWheelUp>", 3, below(2) ? 2 : 30);
      for (const [left, right] of rows().filter((row) => /n\d/.test(row.join()))) {
        assertEquals(left, right, `at step ${step}`);
        level++;
      }
    }
    assert(level > 50);
  });
}

Deno.test("the wheel over the other window scrolls both", () => {
  const { shown, mouse } = compare([text(numbered(30)), text(numbered(30).toUpperCase())]);
  shown();
  mouse("<ScrollWheelDown>", 3, 30);
  assertMatch(shown(), /^n3\|N3 /);
});

Deno.test("the frame after the wheel shows the other cursor where it ends up", () => {
  const { e, type, mouse, system } = compare([
    text(numbered(30)),
    text(numbered(30).toUpperCase()),
  ]);
  type("<C-w>l<C-w>J:resize 3<CR>G");
  mouse("<ScrollWheelUp>", 1, 1);
  const { top, height } = e.windows.list()[0].area;
  assertMatch(system.frame!.rowText(top + height - 1), new RegExp(` ${e.cursor.line + 1}:1 `));
});

/** The keys, and then what the two buffers hold. */
const COPIES = [
  ["]cdo", "a B B2 c d e", "a B B2 c e f"],
  ["]cdp", "a b c d e", "a b c e f"],
  ["2]cdo", "a b c e", "a B B2 c e f"],
  ["Gdp", "a b c d e", "a B B2 c d e f"],
  ["jjdo", "a B B2 c d e", "a B B2 c e f"],
  ["GdoGdo", "a b c e f", "a B B2 c e f"],
  [":3,4diffput<CR>", "a b c d e", "a B B2 c d e f"],
  ["]cdo]c.", "a B B2 c e", "a B B2 c e f"],
  [":%diffget<CR>", "a B B2 c e f", "a B B2 c e f"],
  [":%diffput<CR>", "a b c d e", "a b c d e"],
  [":%diffget<CR>u", "a b c d e", "a B B2 c e f"],
  ["]c<C-w>ldih", "a b c d e", "a c e f"],
  ["G[cdd", "a b c e", "a B B2 c e f"],
];
for (const [keys, ...expected] of COPIES) {
  Deno.test(`${keys} in a comparison`, () => {
    const { type, words } = compare([text("a b c d e"), text("a B B2 c e f")]);
    type(keys);
    assertEquals([words("a"), words("b")], expected);
  });
}

Deno.test("among three buffers, the other one has to be named", () => {
  const { type, words, shown, lastMessage } = compare([
    text("a b z"),
    text("a z"),
    text("a c d z"),
  ]);
  assertEquals(shown(), "a|a|a b|-|c -|-|d z|z|z");
  type("jdo");
  assertMatch(lastMessage()!, /Say which buffer.* b, \d c/);
  type(":diffget c<CR>");
  assertEquals(words("a"), "a c d z");
});

Deno.test("an empty file differs by all of the other's lines", () => {
  const { type, words, shown } = compare(["", "a\n\nb\n"]);
  assertEquals(shown(), "|a -| -|b");
  type("do");
  assertEquals(words("a"), "a  b");
});

Deno.test("a window leaves the comparison with its buffer, and a split for another never joins", () => {
  const { e, type } = launch({ text: "a\n", files: { b: "b\n", c: "c\n" } });
  const compared = () =>
    e.windows.list().filter(({ options }) => options.get("diff") || !options.get("wrap"))
      .map(({ buffer }) => buffer.name).sort().join();
  type(":diffsplit b<CR>:sp c<CR>");
  assertEquals(compared(), "b,file.txt");
  type(":set diff<CR>");
  assertEquals(compared(), "b,c,file.txt");
  type(":enew<CR>");
  assertEquals(compared(), "b,file.txt");
});

Deno.test("diffopt can ignore blanks and case, and refuses what it does not know", () => {
  const { type, lastMessage } = compare(["a  b\n", "A b \n"]);
  type(":set diffopt+=iwhite,icase<CR>:diffthis<CR>");
  assertEquals(lastMessage(), "No differences");
  type(":set diffopt+=nonesuch<CR>");
  assertMatch(lastMessage()!, /not nonesuch/);
});

const MERGED = text(
  "a <<<<<<<_HEAD o ||||||| b ======= t >>>>>>>_x m <<<<<<< ======= u >>>>>>> =======",
)
  .replaceAll("_", " ");
for (
  const [keys, expected] of [
    ["]x:conflict ours<CR>]x:conflict theirs<CR>", "a o m u ======="],
    ["G2[xjj:conflict both<CR>]x:conflict ours<CR>", "a o t m ======="],
    [":%conflict theirs<CR>", "a t m u ======="],
  ]
) {
  Deno.test(`${keys} resolves conflicts`, () => {
    const editor = launch({ text: MERGED });
    editor.type(keys);
    assertEquals([editor.text(), editor.lastMessage()], [text(expected), "0 conflicts left"]);
  });
}

Deno.test("conflicts are coloured, and no longer once a marker is gone", () => {
  const { e, type, styleAt, system, lastMessage } = launch({ text: MERGED });
  const colours = () => [0, 1, 2, 6].map((y) => styleAt(e.window.textArea.top + y, 30).bg);
  const faces = ["marker", "ours", "theirs"].map((name) => e.faces.get(`conflict.${name}`).bg);
  assertEquals(colours(), [undefined, ...faces]);
  type("jx:conflict ours<CR>");
  system.advance(100);
  assertEquals([colours().filter(Boolean), lastMessage()], [[], "No conflict here"]);
});

Deno.test("Ctrl-E and Ctrl-Y pass fillers a row at a time", () => {
  const lines = numbered(40);
  const { rows, type } = compare([text(lines), text(lines.replace("n2", "x y z n2"))]);
  const tops = (...keys: string[]) => keys.map((key) => (type(key), rows()[0][1])).join(" ");
  type("zR");
  assertEquals(tops(...Array(6).fill("<C-e>")), "n1 x y z n2 n3");
  assertEquals(tops(...Array(7).fill("<C-y>")), "n2 z y x n1 n0 n0");
  assertEquals(tops("3<C-e>", "3<C-e>", "4<C-y>", "999<C-e>", "999<C-y>"), "y n3 x n39 n0");
});

Deno.test("Ctrl-E and Ctrl-Y get past a filler that is higher than the window", () => {
  for (const scrolloff of [0, 3]) {
    const lines = numbered(40), added = Array(30).fill("x").join(" ");
    const { rows, type } = compare([text(lines), text(lines.replace("n20", `${added} n20`))]);
    type(`zR:set so=${scrolloff}<CR>`);
    for (const [key, end] of [["<C-e>", `n${39 - scrolloff}`], ["<C-y>", "n0"]]) {
      for (let left = 55; left > 0; left--) type(key), rows();
      assertEquals(rows()[0][0], end, `${key} with scrolloff=${scrolloff}`);
    }
  }
});
