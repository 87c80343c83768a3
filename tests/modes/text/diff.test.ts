import { assert, assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { diff } from "../../../modes/text/mod.ts";

/** Checks that the hunks lead from one list to the other, and counts the items that they change. */
function edits(before, after) {
  const parts = [];
  let at = 0, count = 0;
  for (const [index, hunk] of diff(before, after).entries()) {
    assert(index === 0 || hunk.before.start > at);
    parts.push(before.slice(at, hunk.before.start), after.slice(hunk.after.start, hunk.after.end));
    at = hunk.before.end;
    count += at - hunk.before.start + hunk.after.end - hunk.after.start;
  }
  assertEquals([...parts.flat(), ...before.slice(at)].join("\n"), after.join("\n"));
  return count;
}

function fewest(a, b) {
  let row = new Array(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    b.forEach((other, j) => next.push(item === other ? row[j] + 1 : Math.max(row[j + 1], next[j])));
    row = next;
  }
  return a.length + b.length - 2 * row[b.length];
}

const lines = (count, of) => Array.from({ length: count }, (_, index) => `${of(index)}`);

Deno.test("diff: short lists get the fewest changes", () => {
  const list = fc.array(fc.constantFrom(..."abcd"), { maxLength: 25, size: "max" });
  fc.assert(fc.property(list, list, (a, b) => edits(a, b) === fewest(a, b)), {
    seed: 1,
    numRuns: 1000,
  });
});

Deno.test("diff: an insertion that could sit at several places goes to the last", () => {
  assertEquals(diff(["x", "f", "}", "end"], ["y", "f", "}", "g", "}", "end"])[1], {
    before: { start: 3, end: 3 },
    after: { start: 3, end: 5 },
  });
});

Deno.test("diff: long lists with scattered changes and a moved block stay close to the fewest", () => {
  const before = lines(10_000, (i) => i % 3 ? i : "}");
  const changed = before.map((line, i) => i % 10 === 1 ? "}" : line);
  const after = [...changed.slice(1000), ...changed.slice(0, 1000)];
  assert(edits(before, after) < 3500);
});

Deno.test("diff: unrelated lists of the same few lines get right hunks, and can be interrupted", () => {
  const before = lines(5000, (i) => i * i % 101 % 7), after = lines(4000, (i) => i ** 3 % 103 % 7);
  assert(edits(before, after) < 6000);
  let calls = 0;
  const stop = () => assert(++calls < 10, "stopped");
  assertThrows(() => diff(before, after, stop), Error, "stopped");
});
