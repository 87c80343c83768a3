// What a script gets from e.vi.
import { assertEquals, assertThrows } from "@std/assert";
import { type Editor, pos } from "../../../../core/mod.ts";
import type { Repeatable } from "../../../../modes/keys/vi/mod.ts";
import { launch } from "../../../support/editor.ts";

function surround(e: Editor): void {
  e.vi.defineOperator("surround", {
    doc: "Put the character typed next around text.",
    keys: "gs",
    *run({ buffer, ranges }) {
      const char: string = yield;
      for (const { from, to } of ranges().reverse()) {
        buffer.insert(to, char);
        buffer.insert(from, char);
      }
    },
  });
}

function scripted(text: string, plugin: (e: Editor) => unknown) {
  const editor = launch({ text });
  editor.e.plugins.load("script", plugin);
  return editor;
}

Deno.test("an operator that reads a key gets counts, ., undo, lines and visual mode", () => {
  const { type, text } = scripted("a b c\nd e f\ng h\ni j\n", surround);
  type("gs2e*");
  assertEquals(text(), "*a b c*\nd e f\ng h\ni j\n");
  type("ugsiw*j0.");
  assertEquals(text(), "*a* b c\n*d* e f\ng h\ni j\n");
  type("uugss_");
  assertEquals(text(), "_a b c_\nd e f\ng h\ni j\n");
  type("u3G<C-v>jgs|");
  assertEquals(text(), "a b c\nd e f\n|g| h\n|i| j\n");
});

Deno.test("a motion works alone, after an operator and in visual mode, until it is unloaded", () => {
  const { e, type, marked } = scripted("abcdefghijklmnop\n", (e) => {
    e.vi.defineMotion("pairs", {
      doc: "Go right by two.",
      keys: "gl",
      move: ({ from, count }) => pos(from.line, from.col + 2 * count),
    });
  });
  type("gl");
  assertEquals(marked(), "ab‸cdefghijklmnop\n");
  type('"a2dgl.');
  assertEquals(marked(), "ab‸klmnop\n");
  assertEquals(e.registers.get("a")?.text.toString(), "ghij");
  type("vgld");
  assertEquals(marked(), "ab‸nop\n");
  e.plugins.unload("script");
  type("gl");
  assertEquals(marked(), "ab‸nop\n");
});

Deno.test("a text object works after an operator and in visual mode", () => {
  const { type, marked } = scripted("x 123 y\nx 456 y\nx 789 y\n", (e) => {
    e.vi.defineTextObject("number", {
      doc: "The line's first number.",
      keys: "in",
      select({ text, from: { line } }) {
        const match = /\d+/.exec(text.line(line));
        return match ? { from: pos(line, match.index), to: pos(line, match.index + 3) } : undefined;
      },
    });
  });
  type("cin-<Esc>j.jvind");
  assertEquals(marked(), "x - y\nx - y\nx ‸ y\n");
});

Deno.test("a script's command repeats with its count", () => {
  const { type, text } = scripted("\n", (e) => {
    e.vi.defineCommand("stars", {
      doc: "Insert stars.",
      keys: "g+",
      repeat: true,
      run: ({ count }) => e.vi.insert("*".repeat(count)),
    });
  });
  type("2g+.3.");
  assertEquals(text(), "*******\n");
});

Deno.test("a plain binding sees the count and the register, and the next command does not", () => {
  const seen: unknown[] = [];
  const { type } = scripted("a\n", (e) => {
    e.keys.bind("normal", "<F5>", () => seen.push([e.vi.count, e.vi.register]));
  });
  type('2"a3<F5><F5>');
  assertEquals(seen, [[6, "a"], [undefined, undefined]]);
});

Deno.test("changes are announced once, and an older one can be repeated", () => {
  const changes: Repeatable[] = [], inserted: string[] = [];
  const { e, type, text } = scripted("a b c d e\n", (e) => {
    e.addEventListener("repeatable", ({ change }) => changes.push(change));
    e.addEventListener("insertend", ({ text }) => inserted.push(text));
  });
  type("dw.yw2ixz<BS>y<Esc>");
  assertEquals(changes.map(({ label }) => label), ["dw", "2ixz<BS>y"]);
  assertEquals(inserted, ["xy"]);
  e.vi.lastChange = changes[0];
  type("0.");
  assertEquals(text(), "d e\n");
  assertThrows(() => e.vi.lastChange = { label: "dw" }, TypeError);
});

Deno.test("readRegion reads a motion as an operator does", () => {
  const { e, type, lastMessage } = scripted("one two three\n", (e) => {
    e.keys.bind("normal", "<F5>", function* () {
      const region = yield* e.vi.readRegion();
      e.message(region ? e.buffer.text.read(region.from, region.to) : "none");
    });
  });
  type("<F5>2e");
  assertEquals([lastMessage(), e.mode], ["one two", "normal"]);
  type("<F5><Esc>");
  assertEquals(lastMessage(), "none");
});

Deno.test("a replaced motion is replaced in the keys that stand for it too", () => {
  const { type, text } = scripted("abcdef\n", (e) => {
    e.vi.defineMotion("vi.right", { doc: "", move: ({ from }) => pos(from.line, from.col + 2) });
  });
  type("x");
  assertEquals(text(), "cdef\n");
});

Deno.test("a map in operator mode can select with an ex command", () => {
  const { type, text } = launch({ text: "one two three\n" });
  type(":onoremap X :<lt>C-u>normal! wviw<lt>CR><CR>dX");
  assertEquals(text(), "one  three\n");
});

Deno.test("setting the mode from a script begins and ends insertions and selections", () => {
  const { e, type, marked } = launch({ text: "abc\n" });
  e.mode = "insert";
  type("xy");
  e.mode = "normal";
  type("$.");
  assertEquals(marked(), "xyabx‸yc\n");
  e.window.selection = { anchor: pos(0, 1), kind: "char", inclusive: true };
  e.mode = "visual";
  type("d");
  assertEquals([marked(), e.mode, e.window.selection], ["x‸c\n", "normal", undefined]);
  e.cursor = pos(0, 9);
  type("");
  assertEquals(marked(), "x‸c\n");
});

Deno.test("listeners choose the indent of opened, typed and reindented lines", () => {
  const { type, text } = scripted("a\n", (e) => {
    e.options.set("autoindent", true);
    e.addEventListener("indent", (event) => {
      if (event.reason !== "typed" || event.char === "}") {
        event.width = { open: 4, typed: 1, reindent: 2 }[event.reason];
      }
    });
  });
  type("ob<CR>}<CR>c<Esc>==");
  assertEquals(text(), "a\n    b\n }\n  c\n");
});

Deno.test("vi edits with its neighbours turned off, and names the one that a key needs", () => {
  const { e, type, text, lastMessage } = launch({ text: "one two\nthree\n" });
  for (const name of ["registers", "marks", "search", "ex", "prompt"]) e.plugins.unload(name);
  type("dwA!<Esc>j.Vk>uGggJ");
  assertEquals(text(), "two! three!\n");
  type("p");
  assertEquals(lastMessage(), "The plugin that provides e.registers is not loaded");
});

Deno.test("with ctrlc=cancel, Ctrl-C gives up whatever has been begun", () => {
  for (const keys of ["2", '"a', "2d3", "df", "dg", "v", "vr", "i", "i<C-o>d", "i<C-r>", "d/t"]) {
    const { e, type, text } = launch({ text: "one two\n" });
    type(`:set ctrlc=cancel<CR>${keys}<C-c><Esc>`);
    assertEquals([e.mode, e.vi.count, e.vi.register], ["normal", undefined, undefined], keys);
    type("x");
    assertEquals(text(), "ne two\n", keys);
  }
});

Deno.test("an operator that asks at a prompt is repeated with the same answer", () => {
  const { type, text } = scripted("a b\n", (e) => {
    e.vi.defineOperator("label", {
      doc: "Put a label before text.",
      keys: "gs",
      *run({ buffer, from }) {
        buffer.insert(from, (yield* e.prompt.read({ label: "Label: " })) ?? "");
      },
    });
  });
  type("gswxy<BS>z<CR>$.");
  assertEquals(text(), "xza xzb\n");
});
