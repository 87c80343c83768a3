import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { charStart, colAt, columnOf, nextChar, pos, previousChar } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

const view = (text: string | Uint8Array, ...size: [number, number]) =>
  launch({ text, size, plugins: [] });
const CHARS = ["a", " ", "\t", "漢", "e\u0301", "🙂", "👨‍👩‍👧", "🇳🇴", "\x1b", "\u200b"];

Deno.test("control characters and invalid bytes are spelled out", () => {
  const { screen } = view(
    Uint8Array.of(0x1b, 0x5b, 0, 0xff, 0xc2, 0x9b, 0xe2, 0x80, 0xae, 0x0a),
    30,
    1,
  );
  assertEquals(screen(), ["^[[^@<ff><9b><202e>"]);
});

Deno.test("a wide character that does not fit moves to the next row", () => {
  const { e, screen, system } = view("abcd漢\te\n", 5, 4);
  e.cursor = pos(0, 4);
  assertEquals([screen(), system.frame!.cursor], [["abcd", "漢  e", "", ""], {
    row: 1,
    column: 0,
  }]);
});

Deno.test("stepping and measuring agree on where characters are", () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...CHARS, "x".repeat(20))), (pieces) => {
      const chars = pieces.flatMap((piece) => piece[0] === "x" ? [...piece] : piece),
        line = chars.join("");
      chars.reduce((col, char) => {
        const end = col + char.length;
        assertEquals([nextChar(line, col), previousChar(line, end), charStart(line, end - 1)], [
          end,
          col,
          col,
        ]);
        assertEquals([colAt(line, columnOf(line, col)), colAt(line, columnOf(line, end) - 1)], [
          col,
          col,
        ]);
        return end;
      }, 0);
    }),
    { seed: 7 },
  );
});

Deno.test("the cursor is always on the screen, in its character's cell", () => {
  const line = fc.tuple(
    fc.array(fc.constantFrom(...CHARS), { maxLength: 30 }),
    fc.constantFrom(1, 1, 1, 700),
  )
    .map(([chars, times]) => chars.join("").repeat(times));
  const options = fc.record({
    wrap: fc.boolean(),
    linebreak: fc.boolean(),
    scrolloff: fc.constantFrom(0, 2, 999),
  });
  const size = fc.tuple(fc.integer({ min: 1, max: 30 }), fc.integer({ min: 1, max: 12 }));
  const moves = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 6 });
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 30 }),
      size,
      options,
      moves,
      (lines, size, options, moves) => {
        const { e, screen, system } = view(`${lines.join("\n")}\n`, ...size);
        for (const [name, value] of Object.entries(options)) e.options.set(name, value);
        for (const [down, along] of moves) {
          const index = down % lines.length,
            text = lines[index],
            col = charStart(text, along % (text.length + 1));
          e.cursor = pos(index, col);
          const rows = screen(), { cursor, chars, width } = system.frame!;
          assert(cursor, `no cursor: ${e.messages[0]?.text}`);
          if (text[col] === "a") assertEquals(chars[cursor.row * width + cursor.column], "a");
          assertEquals(screen(), rows, "a second frame must not scroll");
        }
      },
    ),
    { seed: 8, numRuns: 120 },
  );
});

Deno.test("remembered rows give the screen that fresh ones would", () => {
  const edit = fc.tuple(
    fc.nat(5),
    fc.nat(9),
    fc.constantFrom("x", "wide 漢", "\n", "", "lines", "undo", "reload"),
  );
  fc.assert(
    fc.property(fc.array(edit), (edits) => {
      const { e, screen, system, text } = view("one\ntwo\nthree\n", 5, 60), { buffer } = e;
      for (const [line, col, what] of edits) {
        if (what === "undo") buffer.history.undo();
        else if (what === "reload") system.put("file.txt", "a\nb\n"), e.buffers.reload(buffer);
        else if (what === "lines") buffer.replaceLines(line, line + col, []);
        else e.cursor = buffer.replace(pos(line, col), pos(line, col + 1), what);
        const fresh = view(text(), 5, 60);
        fresh.e.cursor = e.cursor;
        assertEquals(screen(), fresh.screen());
      }
    }),
    { seed: 11, numRuns: 60 },
  );
});

Deno.test("a near cursor scrolls by a line, and a far one is centred", () => {
  const { e, screen } = view(Array.from({ length: 99 }, (_, i) => `${i}\n`).join(""), 9, 7);
  const topAt = (line: number) => (e.cursor = pos(line), screen()[0]);
  assertEquals([6, 7, 50, 46, 98, 0].map(topAt), ["0", "1", "47", "46", "92", "0"]);
});

Deno.test("two windows on one buffer each keep their place", () => {
  const { e, screen } = view("a\nb\nc\nd\n", 7, 2);
  const other = e.windows.split("right");
  other.cursor = pos(3);
  screen();
  e.buffer.replaceLines(0, 1, ["x", "y"]);
  assertEquals([screen(), other.cursor], [["x  │c", "y  │d"], pos(4)]);
});

Deno.test("a drawer that throws is reported once and removed", () => {
  const { e, screen } = view("a\n", 7, 1);
  e.screen.addHighlighter({
    spans() {
      throw new Error("broken");
    },
  });
  assertEquals([screen(), screen(), e.messages.length], [["a"], ["a"], 1]);
});

Deno.test("a look at a scratch buffer leaves the alternate buffer as it was", () => {
  const { e } = launch(), first = e.buffer, second = e.buffers.create({ name: "second" });
  for (const name of [undefined, "list"]) {
    if (name) e.window.show(e.buffers.create({ name, scratch: true }));
    e.window.show(second);
    assertEquals(e.window.alternate?.id, first.id);
  }
});
