// Each fast path against the plain way of doing the same.
import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Interrupted, pos } from "../../../../core/mod.ts";
import { orderOf } from "../../../../modes/editing/ex/order.ts";
import { launch } from "../../../support/editor.ts";

const line = fc.string({ unit: fc.constantFrom(..."aab  é日"), maxLength: 30, size: "max" });
const texts = fc.array(line, { minLength: 3, maxLength: 120, size: "max" }).map((all) =>
  `${all.join("\n")}\n`
);
const patterns = fc.constantFrom(
  "a",
  "ab",
  "^",
  "$",
  "b*",
  "\\<a",
  "\\(a\\)\\(.\\)",
  "a\\zsb",
  "^$",
  "é\\|b$",
);
const replacements = fc.constantFrom("", "X", "[&]", "\\r", "\\u&\\r-");
const SEEDED = { seed: 7, numRuns: 40 };

/** All that a user can see after typing a command, and after undoing it. */
function outcome(text: string, keys: string) {
  const session = launch({ text, batch: true }), { e } = session;
  [..."abc"].forEach((name, i) =>
    e.marks.set(name, pos(Math.floor(e.buffer.lineCount * (i + 1) / 4)))
  );
  session.type(`:${keys.replaceAll("\\<", "\\<lt>")}<Esc>`);
  assertEquals(e.registers.get(":")?.text.toString(), keys.split("<CR>")[0]);
  const state = {
    text: session.marked(),
    marks: [..."abc"].map((name) => e.marks.get(name)?.position.line),
    registers: [...'"123456789'].map((name) => e.registers.get(name)?.text.toString()),
    said: session.lastMessage(),
  };
  session.type("u");
  return { ...state, undone: session.marked() };
}

Deno.test(":s by blocks is :s match by match", () => {
  fc.assert(
    fc.property(
      texts,
      patterns,
      replacements,
      fc.constantFrom("", "g"),
      (text, pattern, to, flag) => {
        // Putting nothing in place of nothing is no change, so undo has no line to go to.
        fc.pre(to !== "" || !/[*^$]/.test(pattern));
        const command = `%s/${pattern}/${to}/${flag}`;
        assertEquals(outcome(text, `${command}<CR>`), outcome(text, `${command}c<CR>a`));
      },
    ),
    SEEDED,
  );
});

Deno.test(":s across lines is the same with its changes merged", () => {
  const crossing = fc.constantFrom("\\n", "a\\n", "\\_s\\+", "\\n\\n", "b\\_.a", "\\n\\zsa");
  fc.assert(
    fc.property(
      texts,
      crossing,
      replacements,
      fc.constantFrom("i", "gi"),
      (text, pattern, to, flag) => {
        const command = `%s/${pattern}/${to}/${flag}`;
        assertEquals(outcome(text, `${command}<CR>`), outcome(text, `${command}c<CR>a`));
      },
    ),
    SEEDED,
  );
});

Deno.test(":g with a shortcut is :g line by line", () => {
  const commands = fc.constantFrom(
    "d",
    "d _",
    "m0",
    "m 0",
    "s/a/X/",
    "s/b*/-/g",
    "s//[&]/g",
    "s/é$//",
  );
  fc.assert(
    fc.property(
      texts,
      fc.constantFrom("g", "v"),
      patterns,
      commands,
      (text, name, pattern, command) => {
        const start = `${name}/${pattern}/`;
        assertEquals(
          outcome(text, `${start}${command}<CR>`),
          outcome(text, `${start}.${command}<CR>`),
        );
      },
    ),
    SEEDED,
  );
});

Deno.test("orderOf is a stable sort", () => {
  const keys = fc.array(fc.string({ unit: fc.constantFrom(..."aab\0\uffff"), maxLength: 7 }), {
    maxLength: 900,
    size: "max",
  });
  fc.assert(
    fc.property(keys, (all) => {
      const plain = [...all.keys()].sort((a, b) => all[a] < all[b] ? -1 : Number(all[a] > all[b]));
      assertEquals(orderOf(all, () => {}), plain);
    }),
    SEEDED,
  );
});

Deno.test("long commands can be interrupted, and the next one works", () => {
  const text = "some text\n".repeat(50_000);
  for (const command of ["%s/t/T/", "g/t/m0", "sort", "/missing", "%s/\\n/,/"]) {
    const { e, system } = launch({ text });
    system.interruptIn = 4;
    assertThrows(() => e.ex(command), Interrupted);
    e.ex("1,2g/^/s/$/!/");
    assertEquals(e.buffer.line(1).at(-1), "!");
  }
});
