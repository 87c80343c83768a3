import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { load } from "../../core/file/load.ts";
import { countByVector, countPlainly } from "../../core/file/line-feeds.ts";
import { memorySource } from "../../core/file/stored.ts";
import { pos, Text } from "../../core/mod.ts";
import { StringLeaf } from "../../core/text/leaf.ts";
import { Branch, build, type Tree } from "../../core/text/tree.ts";

const piece = fc.tuple(
  fc.string({ unit: fc.constantFrom("a", "b", " ", "\n", "é", "漢"), maxLength: 12 }),
  fc.constantFrom(1, 1, 1, 1, 90, 9000),
).map(([text, times]) => text.repeat(times));

function positionOf(text: string, offset: number) {
  const before = text.slice(0, offset).split("\n");
  return pos(before.length - 1, before.at(-1)!.length);
}

function isBalanced(node: Tree): boolean {
  return !(node instanceof Branch) ||
    Math.abs(node.left.height - node.right.height) <= 1 && isBalanced(node.left) &&
      isBalanced(node.right);
}

function assertSame(text: Text, model: string, pick: number) {
  const lines = model.replace(/\n$/, "").split("\n"), line = pick % lines.length;
  assertEquals(text.line(line), lines[line]);
  assertEquals(text.lineLength((line + 1) % lines.length), lines[(line + 1) % lines.length].length);
  assertEquals(
    text.lineSlice(line, pick % 7, pick % 7 + 600),
    lines[line].slice(pick % 7, pick % 7 + 600),
  );
  assertEquals([text.hasLine(lines.length - 1), text.hasLine(lines.length)], [true, false]);
  assertEquals(text.lineCount, lines.length);
  assertEquals(text.end, positionOf(model, model.length));
  assert(text.toString() === model && isBalanced(text.root));
  const end = line + pick % 5000,
    wanted = lines.slice(line, end).map((each) => `${each}\n`).join("");
  for (
    const blocks of [[...text.blocks(line, end)], [...text.blocksBackward(line, end)].reverse()]
  ) {
    assert(blocks.map((block) => block.text).join("") === wanted);
    blocks.reduce((next, block) => {
      assertEquals([block.line, block.end], [next, next + block.text.split("\n").length - 1]);
      return block.end;
    }, line);
  }
}

Deno.test("edits to a text match the same edits to a string", () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 5, 700, 99999), piece), {
    maxLength: 12,
  });
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), fc.boolean(), edits, (pieces, stored, edits) => {
      let model = `${pieces.join("")}\n`;
      let text = stored ? load(memorySource(new TextEncoder().encode(model))).text : Text.of(model);
      for (const [at, length, inserted] of edits) {
        const from = at % (model.length + 1), to = Math.min(model.length, from + length);
        const range = [positionOf(model, from), positionOf(model, to)] as const;
        // Knowing the line selects the quick way to edit it.
        if (at % 2) text.line(range[0].line);
        assert(text.read(...range) === model.slice(from, to));
        text = text.replace(...range, inserted);
        model = model.slice(0, from) + inserted + model.slice(to);
        assertSame(text, model, at);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test("a run of edits within lines leaves every version right", () => {
  const edit = fc.tuple(fc.constantFrom(0, 0, 1, 1, 1, -1, 30), fc.nat(20), fc.nat(9), fc.nat(40));
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 80, size: "max" }), (edits) => {
      const lines = Array.from({ length: 200 }, (_, index) => `line ${index} of the text`);
      const versions: [Text, string][] = [];
      let text = Text.of(`${lines.join("\n")}\n`), line = 0;
      for (const [step, col, removed, added] of edits) {
        line = (line + step + lines.length) % lines.length;
        const old = lines[line], inserted = "x".repeat(added);
        assertEquals([text.hasLine(line), text.line(line)], [true, old]);
        text = text.replace(pos(line, col), pos(line, col + removed), inserted);
        lines[line] = old.slice(0, col) + inserted + old.slice(col + removed);
        versions.push([text, `${lines.join("\n")}\n`]);
        assertEquals(text.size, versions.at(-1)![1].length);
      }
      versions.forEach(([version, model], index) => assertSame(version, model, index));
    }),
    { seed: 1, numRuns: 40 },
  );
});

Deno.test("lines read in any order near each other are the right ones", () => {
  const steps = fc.array(fc.integer({ min: -40, max: 40 }), { maxLength: 60, size: "max" });
  const lengths = fc.array(fc.constantFrom(0, 0, 1, 30, 700), { minLength: 50, maxLength: 90 });
  fc.assert(
    fc.property(lengths, fc.nat(2000), steps, (lengths, leafSize, steps) => {
      const lines = lengths.map((length, index) => `${index % 10}`.repeat(length));
      const pieces = `${lines.join("\n")}\n`.match(new RegExp(`[^]{1,${leafSize + 1}}`, "g"))!;
      const text = new Text(build(pieces.map((piece) => new StringLeaf(piece))));
      let line = 0;
      for (const step of steps) {
        line = Math.max(-1, Math.min(lines.length + 1, line + step));
        assertEquals([text.hasLine(line), text.line(line)], [line in lines, lines[line] ?? ""]);
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

Deno.test("the top of a huge text is edited without reading the rest", () => {
  const chunk = new TextEncoder().encode("0123456789abcde\n".repeat(4300));
  let bytesRead = 0;
  const read = (
    from: number,
    to: number,
  ) => (bytesRead += to - from, chunk.subarray(from % 16, from % 16 + to - from));
  const { text } = load({
    size: 2 ** 32,
    read,
  });
  assertEquals(text.replace(pos(5000, 2), pos(5001, 14), "-").line(5000), "01-e");
  assert(bytesRead < 2 ** 20, `${bytesRead} bytes were read`);
});

Deno.test("a place far along a huge line is found without reading the way there again", () => {
  const chunk = new Uint8Array(70_000).fill(0x61);
  let reads = 0;
  const { text } = load({
    size: 2 ** 23,
    read: (from, to) => (reads++, chunk.subarray(0, to - from)),
  });
  text.clamp(pos(0, 8e6));
  reads = 0;
  assertEquals(text.lineSlice(0, 7e6, 7e6 + 2), "aa");
  assert(reads < 4, `${reads} reads`);
});

Deno.test("no leaf ends in half of a surrogate pair", () => {
  let text = Text.of(`a${"🙂".repeat(100_000)}`);
  for (const col of [1001, 70_001, 150_001]) text = text.replace(pos(0, col), pos(0, col), "xy");
  assert([...text.chunks()].every((chunk) => chunk.isWellFormed()));
});

Deno.test("both ways of counting line feeds are right", () => {
  const bytes = fc.array(fc.constantFrom(0x0a, 0x0a, 0x0b, 0x8a, 0, 0xff), {
    maxLength: 200,
    size: "max",
  });
  for (const count of [countPlainly, countByVector]) {
    assertEquals(count(new Uint8Array(300_001).fill(10)), 300_001);
    fc.assert(
      fc.property(
        bytes,
        (list) => count(Uint8Array.from(list)) === list.filter((byte) => byte === 10).length,
      ),
      { seed: 1 },
    );
  }
});
