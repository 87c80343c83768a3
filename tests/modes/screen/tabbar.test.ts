import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { launch } from "../../support/editor.ts";

Deno.test("the tab bar lists several buffers, marks changes and takes clicks", () => {
  const files = { "a/mod.ts": "a\n", "b/mod.ts": "b\n", "c.txt": "c\n" };
  const { e, type, mouse, screen, styleAt } = launch({ files, open: Object.keys(files) });
  type("x");
  assertEquals(screen()[0], " 1 a/mod.ts +  2 b/mod.ts  3 c.txt");
  mouse("<LeftMouse>", 0, 30);
  assertEquals(e.buffer.name, "c.txt");
  assert(styleAt(0, 30).reverse && !styleAt(0, 3).reverse);
  type(":set stal=0<CR>");
  assertEquals(screen()[0], "c");
});

Deno.test("one buffer has a tab only on request", () => {
  const { type, screen } = launch({ text: "a\n" });
  assertEquals(screen()[0], "a");
  type(":set showtabline=2<CR>");
  assertEquals(screen()[0], " 1 file.txt");
});

Deno.test("the current tab is always in view", () => {
  const open = Array.from({ length: 20 }, (_, i) => `日本${i}.txt`);
  const { e, screen } = launch({ open, size: [30, 5] }), buffers = e.buffers.list();
  for (const buffer of [...buffers, ...buffers.toReversed()]) {
    e.window.show(buffer);
    assertStringIncludes(screen()[0], ` ${buffer.id} ${buffer.name}`);
  }
});

Deno.test("files of one name show as many folders as tell them apart", () => {
  const open = ["a/src/m", "b/src/m", "b/lib/m"];
  const { screen } = launch({ open, files: Object.fromEntries(open.map((name) => [name, ""])) });
  assertEquals(screen()[0].trim(), "1 a/src/m  2 b/src/m  3 lib/m");
});
