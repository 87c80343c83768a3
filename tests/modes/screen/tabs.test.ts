import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { launch } from "../../support/editor.ts";

const FILES = { a: "ay\n", b: "bee\n", c: "x\n", d: "dee\n", e: "ee\n", x: "ex\n" };

/** Five pages, with the third current and the fifth shown before it. */
function fivePages() {
  const editor = launch({ files: FILES, open: ["a"] });
  editor.e.ex("tabe b|tabe c|tabe d|tabe e|tabn 3");
  const { windows } = editor.e;
  const pages = () =>
    windows.pages.map((page) =>
      (page === windows.page ? "*" : "") + page.windows.map(({ buffer }) => buffer.name).join("/")
    ).join(" ");
  return { ...editor, pages };
}

const SAME = "a b *c d e";
const CASES: [keys: string, pages: string, error?: string][] = [
  ["gt", "a b c *d e"],
  ["gtgtgt", "*a b c d e"],
  ["2gt", "a *b c d e"],
  ["9gt", SAME, "There is no tab page 9"],
  ["3gT", "a b c d *e"],
  ["g<Tab>", "a b c d *e"],
  ["g<Tab>g<Tab>", SAME],
  ["i<C-PageDown>", "a b c *d e"],
  ["v<C-PageUp>", "a *b c d e"],
  [":tabn $", "a b c d *e"],
  [":-tabnext", "a *b c d e"],
  [":tabn +3", SAME, "There is no tab page 6"],
  [":tabn x", SAME, "Not the number of a tab page: x"],
  [":tabp 7", "*a b c d e"],
  [":tabfirst", "*a b c d e"],
  [":tabl", "a b c d *e"],
  [":tabm", "a b d e *c"],
  [":tabm 0", "*c a b d e"],
  [":tabm 4", "a b d *c e"],
  [":2tabm", SAME],
  [":-tabm", "a *c b d e"],
  [":tabm-2", "*c a b d e"],
  [":+tabm", "a b d *c e"],
  [":tabm #", "a b d e *c"],
  [":tabm +3", SAME, "There is no tab page 6"],
  [":tabnew", "a b c *[No Name] d e"],
  [":-tabnew x", "a b *x c d e"],
  [":0tabe x", "*x a b c d e"],
  [":9tabe x", SAME, "There is no tab page 9"],
  [":tabe no/", SAME, "There is no folder no"],
  [":tabf x", "a b c *x d e"],
  [":tabf nothing<CR><Esc>", SAME],
  ["<C-w>gf", "a b c *x d e"],
  [":tabc", "a b *d e"],
  [":tabc -", "a *c d e"],
  [":$tabc", "a b *c d"],
  [":tabo 2", "*b"],
  [":tabo|tabc", "*c", "Cannot close the last tab page"],
  ["x:set nohidden|tabc", SAME, "No write since last change to c (add ! to override)"],
  ["x:set nohidden|tabc!", "a b *d e"],
  [":0tab split", "*c a b c d e"],
  [":tab vsplit x", "a b c *x d e"],
  [":tab sb a", "a b c *a d e"],
  [":tab e x", "a b *x d e"],
  [":tab help", "a b c *[Help: index] d e"],
  [":tab help<CR>q", "a b c *d e"],
  [":help<CR>gt:help<CR>q", "a b [Help: index]/c *d e"],
  [":tab drop a", "*a b c d e"],
  [":tab drop x", "a b c *x d e"],
  [":badd x|tab ball", "a b c d e *x"],
  [":ball", "a b *a/b/c/d/e d e"],
  [":new|wincmd p|ball", "a b *a/b/c/d/e d e"],
  [":sp x<CR><C-w>T", "a b c *x d e"],
  [":sp x<CR>1<C-w>T", "*x a b c d e"],
  [":sp x<CR><C-w>Tg<Tab>", "a b *c x d e"],
  [":2,3tabdo e x", "a x *x d e"],
  [":bd b", "a *c d e"],
  [":q", "a b *d e"],
  ["<C-w>q", "a b *d e"],
  ["xZZ", "a b *d e"],
  ["q:gt", "a b *c/[Command Line] d e", "Leave the command-line window first"],
];

for (const [keys, expected, error] of CASES) {
  Deno.test(`tab pages: ${keys}`, async () => {
    const { e, core, type, pages, settle } = fivePages();
    type(/:[^<]*$/.test(keys) && !keys.startsWith("q:") ? `${keys}<CR>` : keys);
    await settle();
    const errors = e.messages.filter(({ kind }) => kind === "error").map(({ text }) => text);
    assertEquals([pages(), errors.length, core.ended], [expected, error ? 1 : 0, false], errors[0]);
    if (error) assertStringIncludes(errors[0], error);
  });
}

Deno.test("quitting minds the buffers of every page", () => {
  const { core, type, system, lastMessage } = fivePages();
  type("xgtx1gt:qa<CR>");
  assertStringIncludes(lastMessage(), "No write since last change to c");
  type(":wqa<CR>");
  assertEquals([core.ended, system.text("c"), system.text("d")], [true, "\n", "ee\n"]);
});

Deno.test("a buffer that another page shows is not dropped", () => {
  const { e, type, text } = launch({ files: FILES, open: ["a"] });
  type(":set nohidden<CR>x:tab split<CR>:e! b<CR>gt:tab split<CR>:q!<CR>1gt");
  assertEquals(text(), "y\n");
  type(":tabnew<CR>:tab split<CR>:e c<CR>gT");
  assertEquals(e.buffer.name, "[No Name]");
});

Deno.test("a page keeps its sizes and its jumps while others come and go", () => {
  const { e, type } = launch({ text: "a\nb\nc\n" });
  const heights = () => e.windows.list().map(({ area }) => area.height);
  type(":set stal=2<CR>:5sp<CR>jG");
  const before = heights();
  type(":tab split<CR>:q<CR>:tabnew<CR>:q<CR><C-o>");
  assertEquals([heights(), e.cursor.line, e.buffers.list().length], [before, 1, 1]);
});

Deno.test("each page has its own comparison, and its own window on the quickfix list", () => {
  const { e, type, screen } = launch({ files: FILES, open: ["a"] });
  type(":diffsplit b<CR>:tabe c<CR>:diffsplit d<CR>:diffoff!<CR>");
  assertEquals(e.windows.all().map(({ options }) => options.get("diff")), [
    true,
    true,
    false,
    false,
  ]);
  type("gtdo");
  assertEquals(e.buffer.line(0), "ay");
  type(":tabnew|vimgrep /ee/ d e<CR>:copen<CR>:tabnew|copen|cclose<CR>:vimgrep /ex/ x<CR>gT");
  assert(
    screen().some((row) => row.startsWith("x|1") || row.startsWith("x:1")),
    screen().join("\n"),
  );
});

Deno.test(":tabs and the bar list the pages, and the bar takes the mouse", () => {
  const { e, type, screen, mouse, pages, lastMessage } = fivePages();
  type("x:sp x<CR>");
  assertEquals(screen()[0], " 1: a  2: b  3: x (2) +  4: d  5: e".padEnd(79) + "X");
  e.ex("tabs");
  assertStringIncludes(lastMessage(), "page 3\n>   x\n  + c\nTab page 4\n    d\nTab page 5\n#   e");
  type("<CR>");
  mouse("<LeftMouse>", 0, 2);
  mouse("<LeftDrag>", 0, 8);
  mouse("<LeftRelease>", 0, 8);
  assertEquals(pages(), "b *a x/c d e");
  mouse("<MiddleMouse>", 0, 2);
  mouse("<LeftMouse>", 0, 79);
  mouse("<ScrollWheelDown>", 0, 2);
  assertEquals(pages(), "x/c *d e");
  mouse("<LeftMouse>", 0, 60);
  mouse("<LeftMouse>", 0, 60);
  assertEquals(pages(), "x/c d e *[No Name]");
});

Deno.test("no run of page and window commands throws, or leaves a window on a closed buffer", () => {
  const commands = (
    "tabnew,tabe b,tab split,tab help,help,tabc,tabo,tabm 0,tabn,tabp,sp c,vs d,close,only,bd!,bw! b," +
    "wincmd T,wincmd w,ball,tab ball,drop e,diffsplit x,diffoff!,vimgrep /e/ b d,copen,cclose," +
    "tab copen,lopen,lvimgrep /e/ b d,cn,fold,e .,mks! s,session s,tabdo normal x,enew"
  ).split(",");
  const property = fc.property(fc.array(fc.constantFrom(...commands), { minLength: 15 }), (run) => {
    const { e, type, screen } = launch({ files: FILES, open: ["a"] });
    for (const command of run) type(`:${command}<CR><Esc>`), screen();
    assertEquals(e.messages.filter(({ text }) => /\n\s+at |window is closed/.test(text)), []);
    assert(e.windows.all().every(({ buffer }) => e.buffers.get(buffer.id)));
    assert(e.windows.page.current === e.window);
    assert(e.windows.pages.every(({ windows, current }) => windows.includes(current)));
  });
  fc.assert(property, { seed: 1, numRuns: 10 });
});
