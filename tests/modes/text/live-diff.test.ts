import { assert, assertEquals } from "@std/assert";
import { decodeFile, encodeFile, pos } from "../../../core/mod.ts";
import { Edits, hunksAt, LiveDiff } from "../../../modes/text/mod.ts";
import { launch } from "../../support/editor.ts";

const linesOf = (text) => text.isEmpty ? [] : text.lines();

function pair(a: string, b: string) {
  const { e } = launch({ plugins: [] });
  const buffers = { before: e.buffers.create({ text: a }), after: e.buffers.create({ text: b }) };
  const live = new LiveDiff({ before: buffers.before.text, after: buffers.after.text });
  const edits = { before: new Edits(buffers.before), after: new Edits(buffers.after) };
  const catchUp = () => {
    for (const side in edits) {
      const edit = edits[side].take();
      if (edit) live.edited(side, edit);
    }
  };
  return { ...buffers, live: live.compareAll(), catchUp };
}

Deno.test("after any edits of either side, the hunks make one text of the other", () => {
  let seed = 7;
  const below = (limit: number) => (seed = seed * 48271 % 2147483647) % limit;
  const some = (most: number) => Array.from({ length: below(most) }, () => "abc"[below(3)]);
  for (let round = 0; round < 150; round++) {
    const { before, after, live, catchUp } = pair(some(12).join("\n"), some(12).join("\n"));
    for (let step = 0; step < 20; step++) {
      const buffer = below(2) ? before : after, line = below(buffer.lineCount + 1);
      if (below(2)) buffer.replaceLines(line, line + below(4), some(3));
      else buffer.replace(pos(line, below(2)), pos(line + below(2), 1), some(3).join("\n"));
      if (below(2)) continue;
      catchUp();
      const made = linesOf(before.text), now = linesOf(after.text);
      for (const { before: a, after: b } of live.hunks) {
        made.splice(b.start, a.end - a.start, ...now.slice(b.start, b.end));
      }
      assertEquals(made, now);
      assert(live.hunks.every(({ after }, i) => !i || after.start > live.hunks[i - 1].after.end));
    }
  }
});

Deno.test("typing in a huge hunk does not compare it again, until that is asked for", () => {
  const { after, live, catchUp } = pair("a\n".repeat(3000), "b\n".repeat(3000));
  after.replaceLines(5, 6, ["a"]);
  catchUp();
  assertEquals([live.isRough, live.hunks.length, live.compareAll().hunks.length], [true, 1, 2]);
});

Deno.test("a hunk with no lines is reached from either side", () => {
  const hunks = [[1, 1], [2, 4], [6, 6]].map(([start, end]) => ({ start, end }));
  const at = (line: number) => {
    const { start, end } = hunksAt(hunks, (hunk) => hunk, { start: line, end: line + 1 });
    return hunks.slice(start, end).map(({ start }) => start).join();
  };
  assertEquals([0, 1, 2, 3, 4, 5, 6, 7].map(at), ["1", "1", "2", "2", "", "6", "6", ""]);
});

Deno.test("decoded bytes are encoded as they were", () => {
  const bytes = Uint8Array.from([..."caf\xe9\r\nb\nc\r\nd"], (char) => char.charCodeAt(0));
  const decoded = decodeFile(bytes);
  assertEquals([decoded.text.toString(), encodeFile(decoded)], ["café\nb\nc\nd\n", bytes]);
});
