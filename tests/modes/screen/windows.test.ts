import { assertEquals } from "@std/assert";
import { launch } from "../../support/editor.ts";

const FILES = { a: "b\n", b: "bee\n", c: "sea\n", 2024: "year\n" };

/** Each window's buffer and size, status line included, with a star on the current one. */
function layoutAfter(keys: string): string {
  const { e, type, screen } = launch({ files: FILES, open: ["a"] });
  e.options.set("showtabline", 0);
  type(keys);
  screen();
  return e.windows.list().map((window) => {
    const { buffer, area } = window;
    return `${window === e.window ? "*" : ""}${buffer.name} ${area.width}x${area.height}`;
  }).join(", ");
}

const THREE = ":sp b<CR>:sp c<CR>";
const LAYOUTS: [keys: string, layout: string][] = [
  [":sp b<CR>", "*b 80x12, a 80x11"],
  [":sp 2024<CR>", "*2024 80x12, a 80x11"],
  [":vs b<CR>", "*b 40x23, a 39x23"],
  [":set sb spr<CR>:sp b<CR>:vs c<CR>", "a 80x12, b 40x11, *c 39x11"],
  [":5sp<CR>", "*a 80x6, a 80x17"],
  ["20<C-w>v", "*a 20x23, a 59x23"],
  [":vnew<CR>", "*[No Name] 40x23, a 39x23"],
  [":vert bel sp b<CR>", "a 40x23, *b 39x23"],
  [":vs<CR>:bo sp b<CR>", "a 40x12, a 39x12, *b 80x11"],
  [":5sp<CR>:vs b<CR>", "*b 40x6, a 39x6, a 80x17"],
  [":5sp<CR>:vs b<CR>:q<CR>", "*a 80x6, a 80x17"],
  [":20vs<CR>:sp b<CR>", "*b 20x12, a 20x11, a 59x23"],
  [":20vs<CR>:sp b<CR>:q<CR>", "*a 20x23, a 59x23"],
  [THREE, "*c 80x8, b 80x8, a 80x7"],
  [`:set noea<CR>${THREE}`, "*c 80x6, b 80x6, a 80x11"],
  [`${THREE}<C-w>c`, "*b 80x12, a 80x11"],
  [`${THREE}:q<CR>`, "*b 80x12, a 80x11"],
  [`${THREE}3<C-w>q`, "*c 80x12, b 80x11"],
  [`${THREE}<C-w>j:only<CR>`, "*b 80x23"],
  [`${THREE}9<C-w>j`, "c 80x8, b 80x8, *a 80x7"],
  [`${THREE}<C-w>W<C-w>k`, "c 80x8, *b 80x8, a 80x7"],
  [`${THREE}<C-w>b<C-w>t<C-w>p`, "c 80x8, b 80x8, *a 80x7"],
  [`${THREE}<C-w>2w`, "c 80x8, *b 80x8, a 80x7"],
  [`${THREE}:2wincmd j | wincmd k<CR>`, "c 80x8, *b 80x8, a 80x7"],
  [`${THREE}<C-w>x`, "*b 80x8, c 80x8, a 80x7"],
  [`${THREE}<C-w>r`, "a 80x8, *c 80x8, b 80x7"],
  [`${THREE}<C-w>R`, "b 80x8, a 80x8, *c 80x7"],
  [`${THREE}<C-w>L`, "b 40x12, a 40x11, *c 39x23"],
  [`${THREE}<C-w>_`, "*c 80x19, b 80x2, a 80x2"],
  [`${THREE}<C-w>_<C-w>=`, "*c 80x8, b 80x8, a 80x7"],
  [":sp<CR>3<C-w>+<C-w>-", "*a 80x14, a 80x9"],
  [":sp<CR>:res 4<CR>:res +2<CR>", "*a 80x7, a 80x16"],
  [":vs<CR>:vert res 30<CR>5<C-w><lt>", "*a 25x23, a 54x23"],
  [":vs<CR>:wincmd |<CR>", "*a 78x23, a 1x23"],
  [":vs b<CR>:sp c<CR><C-w>j<C-w>l<C-w>h", "*c 40x12, b 40x11, a 39x23"],
  ["<C-w>f", "*b 80x12, a 80x11"],
  [":e b<CR><C-w>f", "*b 80x23"],
  [":e b<CR><C-w>^", "*a 80x12, b 80x11"],
];

for (const [keys, layout] of LAYOUTS) {
  Deno.test(`${keys} leaves ${layout}`, () => assertEquals(layoutAfter(keys), layout));
}

Deno.test("two windows on one buffer both show an edit, and keep their own cursors", () => {
  const { e, type, screen } = launch({ text: "one\ntwo\n", size: [21, 6] });
  type("j<C-w>vggOnew<Esc>");
  assertEquals(screen().slice(0, 2), ["new       │new", "one       │one"]);
  assertEquals(e.windows.list().map(({ cursor }) => cursor.line), [0, 2]);
});

Deno.test("closing keeps changes and drops a buffer that was never used", () => {
  const { e, type } = launch({ text: "a\n" });
  type(":new<CR>:close<CR>:new<CR>ikept<Esc>:close<CR>");
  assertEquals(e.buffers.list().map((buffer) => buffer.line(0)), ["a", "kept"]);
});

Deno.test("what cannot be done says why", () => {
  const { type, lastMessage } = launch({ size: [80, 4] });
  for (
    const [line, message] of [
      ["close", "Cannot close the last window"],
      ["split", "Not enough room"],
      ["resize big", "Not a size: big"],
      ["wincmd !", "Ctrl-W ! is not a window command"],
    ]
  ) {
    type(`:${line}<CR>`);
    assertEquals(lastMessage(), message);
  }
});

Deno.test(":split takes +cmd as :edit does, also for a buffer with changes", () => {
  const { e, type, marked } = launch({ text: "a\nb\n", files: { c: "d\ne\nf\n" } });
  type("x:sp +2<CR>");
  assertEquals(marked(), "\n‸b\n");
  type(":vs +/f c<CR>");
  assertEquals([marked(), e.windows.list().length], ["d\ne\n‸f\n", 3]);
});

Deno.test("the cursor stays as far down a window whose height changes, as in Vim", () => {
  const cases: [lines: number, keys: string, tops: number[]][] = [
    [19, "G :new<CR> :q<CR>", [1, 11, 1]],
    [8, "G :sp<CR> :q<CR>", [1, 1, 1, 1]],
    [200, "100G :sp<CR> :q<CR>", [90, 95, 96, 90]],
    [200, "100Gzb :sp<CR> :res5<CR> :q<CR>", [79, 90, 91, 96, 85, 79]],
  ];
  for (const [length, keys, expected] of cases) {
    const { e, type, screen } = launch({ text: "x\n".repeat(length) }), { buffer } = e;
    e.options.set("showtabline", 0);
    const tops = keys.split(" ").flatMap((key) => {
      type(key);
      screen();
      return e.windows.list().filter((it) => it.buffer === buffer).map(({ top }) => top.line + 1);
    });
    assertEquals(tops, expected, keys);
  }
});
