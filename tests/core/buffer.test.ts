import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { mapPosition, pos } from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

const bare = (text: string) => launch({ text, plugins: [] });
const word = fc.string({ unit: fc.constantFrom("a", "b", "é", "\n"), maxLength: 6 });

Deno.test("edits, undo and redo match a list of strings", () => {
  const step = fc.oneof(
    fc.tuple(fc.constant("replace"), fc.nat(40), fc.nat(6), word),
    fc.tuple(fc.constant("lines"), fc.nat(9), fc.nat(3), word),
    fc.tuple(fc.constantFrom("undo", "redo"), fc.nat(0), fc.nat(0), word),
  );
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30 }), (steps) => {
      const { e: { buffer } } = bare("one\ntwo\n");
      let states = ["one\ntwo\n"], at = 0, mirror = buffer.text;
      for (const [kind, start, length, inserted] of steps) {
        const before = states[at], { version } = buffer, body = before.slice(0, -1);
        let after = before;
        if (kind === "undo") buffer.history.undo(), at = Math.max(0, at - 1);
        else if (kind === "redo") buffer.history.redo(), at = Math.min(states.length - 1, at + 1);
        else if (kind === "replace") {
          const place = (offset: number) => {
            const lines = body.slice(0, offset).split("\n");
            return pos(lines.length - 1, lines.at(-1)!.length);
          };
          buffer.replace(place(start), place(start + length), inserted);
          after = `${body.slice(0, start)}${inserted}${body.slice(start + length)}\n`;
        } else {
          const lines = inserted ? inserted.split("\n") : [];
          buffer.replaceLines(start, start + length, lines);
          after = body.split("\n").toSpliced(start, length, ...lines).map((line) => `${line}\n`)
            .join("");
        }
        buffer.history.commit();
        if ((kind === "replace" || kind === "lines") && buffer.version !== version) {
          states = [...states.slice(0, ++at), after];
        }
        assertEquals(buffer.text.toString(), states[at]);
        assertEquals(buffer.modified, at > 0);
      }
      for (const { from, to, inserted } of buffer.history.done.flatMap(({ changes }) => changes)) {
        mirror = mirror.replace(from, to, inserted);
      }
      assertEquals(mirror.toString(), states[at]);
    }),
    { seed: 2, numRuns: 300 },
  );
});

Deno.test("marks stay with their text", () => {
  const { e: { buffer } } = bare("ab cd\nef gh\n");
  const before = buffer.mark(pos(1, 3)),
    after = buffer.mark(pos(1, 3), (at, change) => mapPosition(at, change, "after"));
  buffer.insert(pos(1, 3), "x");
  buffer.replace(pos(0, 2), pos(1, 1), "-\n\n");
  buffer.replaceLines(0, 0, ["new"]);
  assertEquals([before.position, after.position], [pos(3, 2), pos(3, 3)]);
});

Deno.test("a transaction that throws leaves no trace", () => {
  const { e: { buffer }, text } = bare("one\n");
  buffer.insert(pos(0), "a");
  buffer.history.undo();
  assertThrows(
    () =>
      buffer.transaction(() => {
        buffer.insert(pos(0), "b");
        buffer.delete(pos(0, 3), pos(0, 1));
      }),
    RangeError,
    "0:1 comes before 0:3",
  );
  assertEquals([text(), buffer.modified], ["one\n", false]);
  buffer.history.redo();
  assertEquals(text(), "aone\n");
});

Deno.test("every listener hears changes in the order they were made", () => {
  const { e, text } = bare("\n");
  let mirror = e.buffer.text;
  e.addEventListener(
    "change",
    ({ change }) => `${change.inserted}` === "(" && e.buffer.insert(change.end, ")"),
  );
  e.addEventListener(
    "change",
    ({ change }) => mirror = mirror.replace(change.from, change.to, change.inserted),
  );
  e.buffer.insert(pos(0), "(");
  assertEquals([text(), `${mirror}`], ["()\n", "()\n"]);
});

Deno.test("rewrite gives what line-by-line edits give, marks and line endings included", () => {
  const line = fc.tuple(
    fc.constantFrom("keep", "drop", "grow", "split", ""),
    fc.constantFrom("\n", "\n", "\r\n"),
  );
  const edit = (lines: string) =>
    lines.replace(/^drop\n/gm, "").replace(/grow/g, "grown").replace(/split/g, "s\np");
  fc.assert(
    fc.property(
      fc.array(line, { minLength: 1, maxLength: 400, size: "max" }),
      fc.nat(),
      (lines, pick) => {
        const content = `${lines.flat().join("")}last\n`;
        const [fast, plain] = [bare(content), bare(content)];
        const marks = [fast, plain].map(({ e }) => e.buffer.mark(pos(pick % lines.length)));
        fast.e.buffer.rewrite(0, Infinity, edit);
        for (let index = lines.length - 1; index >= 0; index--) {
          plain.e.buffer.rewrite(
            index,
            index + 1,
            edit,
          );
        }
        for (const { e } of [fast, plain]) e.buffers.save(e.buffer);
        assertEquals(fast.text(), edit(content.replaceAll("\r", "")));
        assertEquals(fast.system.text("file.txt"), plain.system.text("file.txt"));
        assertEquals(marks[0].position, marks[1].position);
      },
    ),
    { seed: 3, numRuns: 40 },
  );
});

Deno.test("an option is local where it was set, and global elsewhere", () => {
  const { e } = bare(""), other = e.buffers.create();
  e.buffer.options.set("tabstop", 2);
  assertEquals([e.options.get("ts"), other.options.get("tabstop")], [2, 8]);
  e.options.set("tabstop", 4);
  assertEquals([e.options.get("tabstop"), other.options.get("tabstop")], [4, 4]);
  assertThrows(() => e.options.set("tabstop", 0), Error, "tabstop must be at least 1, not 0");
});

Deno.test("unloading a plugin undoes all that it registered", () => {
  const { e, type, system } = bare("");
  let calls = 0;
  e.plugins.load("mine", (mine) => {
    mine.addEventListener("keypress", () => calls++);
    mine.keys.bind("*", "x", () => calls++);
    mine.every(10, () => calls++);
    mine.commands.define("mine", { doc: "", run() {} });
    mine.plugins.load(
      "child",
      (child) => child.options.define("childish", { doc: "", default: 1 }),
    );
  });
  type("x");
  system.advance(10);
  e.plugins.unload("mine");
  type("x");
  system.advance(50);
  assertEquals(calls, 3);
  assert(!e.commands.find("mine") && !e.options.find("childish"));
});

Deno.test("a listener that throws or rejects is reported, and the others still run", async () => {
  const { e, settle } = bare("");
  e.addEventListener("idle", () => Promise.reject(new Error("later")));
  e.addEventListener("idle", () => {
    throw new Error("now");
  });
  e.addEventListener("idle", () => e.message("ran"), { once: true });
  e.emit("idle", {});
  await settle();
  assertEquals(e.messages.map(({ text }) => text.split("\n")[0]), [
    "Error: now",
    "ran",
    "Error: later",
  ]);
});

Deno.test("a mark within replaced text does not come to lie inside a character", () => {
  for (const char of ["😀", "e\u0301"]) {
    const { buffer } = bare("abcd\nabcd\n").e,
      marks = [pos(0, 2), pos(1, 1)].map((at) => buffer.mark(at));
    buffer.replace(pos(0, 1), pos(1, 4), `${char}\n${char}${char}`);
    assertEquals(marks.map(({ position }) => position), [pos(0, 1), pos(1, 0)]);
    marks[1].position = pos(1, 2);
    buffer.replaceLines(1, 2, [`x${char}`]);
    assertEquals(marks[1].position, pos(1, 1));
  }
});
