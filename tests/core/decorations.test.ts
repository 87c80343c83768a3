import { assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import fc from "fast-check";
import { pos } from "../../core/mod.ts";
import { RangeList } from "../../core/range-list.ts";
import { followEnds, RangeTree } from "../../core/range-tree.ts";
import { launch } from "../support/editor.ts";

const LINES = "one\ntwo\nthree\nfour\nfive\nsix\n";
const at = (line: number, col = 0) => ({ from: pos(line, col), to: pos(line, col) });
const lines = (first: number, last: number) => ({ from: pos(first), to: pos(last) });

function view(text: string, ...size: [number, number]) {
  const editor = launch({ text, size, plugins: [] });
  return { ...editor, layer: editor.e.decorations.layer() };
}

Deno.test("ranges in the tree go where each would go alone", () => {
  const place = fc.tuple(fc.nat(12), fc.nat(4)).map(([line, col]) => pos(line, col));
  const range = fc.tuple(place, place).map((ends) =>
    ends.sort((a, b) => a.line - b.line || a.col - b.col)
  );
  const edit = fc.tuple(range, fc.constantFrom("", "x", "\n", "a\nb\nc"), fc.boolean());
  fc.assert(
    fc.property(
      fc.array(range, { maxLength: 30 }),
      fc.array(edit),
      fc.nat(12),
      (ranges, edits, line) => {
        const { e } = view("text\n".repeat(13), 20, 5),
          tree = new RangeTree<number>(followEnds, (value) => value % 3 === 0);
        let alone = ranges.map(([from, to], value) => ({ from, to, value }));
        const list = new RangeList<number>();
        for (const each of alone) {
          tree.add(each, each.value);
          list.add(each.from, each.to, each.value);
        }
        e.addEventListener("change", ({ change }) => {
          tree.changed(change);
          list.changed(change);
          alone = alone.map((each) => ({ ...each, ...followEnds(each, change) }));
        });
        for (const [[from, to], text, linewise] of edits) {
          if (linewise) e.buffer.replaceLines(from.line, to.line, text ? text.split("\n") : []);
          else e.buffer.replace(from, to, text);
        }
        const notable = tree.list(line, line + 3).findLast(({ value }) => value % 3 === 0);
        assertEquals(tree.lastNotable(line, line + 3), notable?.value);
        const sorted = (all) =>
          all.map(({ from, to, value }) => ({ from, to, value })).sort((a, b) => a.value - b.value);
        for (const kept of [tree, list]) {
          assertEquals(
            sorted(kept.list(line, line + 2)),
            alone.filter(({ from, to }) => from.line < line + 2 && to.line >= line),
          );
        }
        assertEquals(sorted(alone.map(() => list.shift())), alone);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

Deno.test("a decoration follows edits, and goes with its text unless it grows", () => {
  const { e, layer } = view(LINES, 20, 6), word = { from: pos(2, 1), to: pos(2, 3) };
  layer.add(e.buffer, [{ ...word, data: "plain" }, { ...word, grows: true, data: "grows" }, {
    ...at(3),
    data: "line",
  }]);
  const places = () =>
    layer.list(e.buffer).map(({ from, to, data }) => `${data} ${from.line}:${from.col}-${to.col}`)
      .sort();
  e.buffer.replaceLines(0, 1, []);
  e.buffer.insert(pos(1, 3), "++");
  assertEquals(places(), ["grows 1:1-5", "line 2:0-0", "plain 1:1-3"]);
  e.buffer.delete(pos(1, 1), pos(1, 5));
  e.buffer.replaceLines(2, 3, []);
  assertEquals(places(), ["grows 1:1-1"]);
});

Deno.test("faces, signs and text after a line are drawn, until their layer goes", () => {
  const { e, layer, screen, styleAt } = view(LINES, 16, 2);
  e.faces.define("wrong", { undercurl: true });
  layer.add(e.buffer, [{
    from: pos(1, 1),
    to: pos(1, 2),
    face: "wrong",
    sign: { text: "E" },
    after: "no\x1b",
  }]);
  assertEquals(screen(), ["  one", "E two  no^["]);
  assertEquals([2, 3, 4].map((x) => !!styleAt(1, x).undercurl), [false, true, false]);
  layer.dispose();
  assertEquals(screen(), ["one", "two"]);
});

Deno.test("inline text wraps with the line, and the cursor and the mouse pass over it", () => {
  const { e, layer, screen, system } = view("f(1, 2)\n", 10, 2);
  layer.add(e.buffer, [{ ...at(0, 2), inline: "a: " }, { ...at(0, 5), inline: "b: " }]);
  e.cursor = pos(0, 5);
  assertEquals([screen(), system.frame!.cursor], [["f(a: 1,", "b: 2)"], { row: 1, column: 3 }]);
  const [row] = e.window.rows();
  assertEquals([1, 3, 5, 6].map((cell) => e.window.positionIn(row, cell).col), [1, 2, 2, 3]);
});

Deno.test("rows between lines scroll, and take no cursor", () => {
  const { e, layer, screen } = view("one\ntwo\n", 10, 6);
  layer.add(e.buffer, [{ ...at(1), above: ["-a", "-b"] }, { ...at(2), above: ["-end"] }]);
  assertEquals(screen(), ["one", "-a", "-b", "two", "-end", ""]);
  assertEquals(e.window.rowAt(pos(0), 1).line, 1);
  e.window.scroll(2);
  assertEquals([screen().slice(0, 3), e.cursor], [["-b", "two", "-end"], pos(1)]);
});

Deno.test("hidden lines take one row or none", () => {
  const { e, layer, screen, system } = view(LINES, 10, 4);
  layer.add(e.buffer, [{ ...lines(0, 0), hides: true }, { ...lines(2, 4), hides: "+ 3" }, {
    ...lines(3, 4),
    hides: "+ 2",
  }]);
  e.cursor = pos(3, 2);
  assertEquals([screen(), system.frame!.cursor], [["two", "+ 3", "six", ""], {
    row: 1,
    column: 0,
  }]);
  assertEquals(e.window.hiddenAt(4), { start: 2, end: 5, summary: "+ 3" });
  e.buffer.replaceLines(4, 6, ["last"]);
  e.buffer.replaceLines(4, 5, []);
  assertEquals(e.window.hiddenAt(3)?.end, 4);
});

Deno.test("a hider is asked only about lines near the view", () => {
  const { e, screen } = view("line\n".repeat(100_000), 12, 3), asked = new Set<number>();
  e.screen.addHider({
    hidden(_, line) {
      asked.add(line);
      const start = line - line % 1000;
      return { start, end: start + 1000, summary: `from ${start}` };
    },
  });
  e.cursor = pos(99_999);
  assertEquals(screen(), ["from 97000", "from 98000", "from 99000"]);
  assertEquals(asked.size < 30, true);
});

Deno.test("breakindent lines continued rows up with their line", () => {
  const { e, screen } = view(`  ${"x".repeat(25)}\n`, 24, 2);
  e.window.options.set("breakindent", true);
  assertEquals(screen(), [`  ${"x".repeat(22)}`, "  xxx"]);
});

Deno.test("a float stays on the screen, wraps and scrolls", () => {
  const { e, screen } = view(LINES, 12, 6);
  const float = e.screen.addFloat({
    anchor: pos(5, 2),
    lines: ["first and second", "third"],
    maxHeight: 2,
  });
  assertEquals(screen(), [
    "one",
    "╭──────────╮",
    "│ first    ┃",
    "│ and      │",
    "╰──────────╯",
    "six",
  ]);
  float.scroll(9);
  assertEquals(screen().slice(2, 4), ["│ second   │", "│ third    ┃"]);
  float.update({
    anchor: pos(0, 1),
    border: false,
    wrap: false,
    lines: ["a", "b", "c"],
    selected: 2,
  });
  assertEquals(screen().slice(0, 4), ["one", " b", " c┃ee", "four"]);
  float.dispose();
  assertEquals(screen().join("\n") + "\n", LINES);
});

Deno.test("a decoration that cannot be drawn is refused, and its layer stays as it was", () => {
  const { e, layer, screen } = view(LINES, 20, 2);
  layer.add(e.buffer, [{ ...at(0), sign: { text: "!" } }]);
  const faults = [
    { sign: "E" },
    { after: 1 },
    { inline: { text: "a" } },
    { above: "a" },
    {
      above: [[{}]],
    },
    { hides: ["a"] },
    { face: { bold: true } },
    { lineFace: 1 },
    { to: pos(-1) },
  ];
  for (const fault of faults) {
    const given = [{ ...at(1), after: "good" }, { ...at(0), ...fault }] as never;
    assertThrows(() => layer.add(e.buffer, given), Error, "Not a");
    assertThrows(() => layer.replace(e.buffer, given), Error, "Not a");
    assertEquals(screen(), ["! one", "  two"]);
  }
});

Deno.test("a test that throws removes no decoration", () => {
  const { e, layer, screen } = view(LINES, 20, 2);
  layer.add(e.buffer, [{ ...at(0), sign: { text: "!" } }, at(1)]);
  assertThrows(() => layer.remove(e.buffer, ({ sign }) => sign!.text === "!"));
  assertEquals([layer.list(e.buffer).length, screen()], [2, ["! one", "  two"]]);
});

Deno.test("a hider or an aligner whose answer cannot be drawn is reported and removed", () => {
  const none = () => undefined;
  const drawers = [
    { hidden: () => ({ start: 0, end: 2, summary: 2 }) },
    { hidden: () => ({ start: 0, end: 1.5 }) },
    { above: none, top: () => 3 },
    { above: () => [1], top: none },
  ];
  for (const drawer of drawers) {
    const { e, screen, lastMessage } = view(LINES, 20, 2);
    e.screen["hidden" in drawer ? "addHider" : "addAligner"](drawer as never);
    e.buffer.insert(pos(0), "x");
    assertEquals(screen(), ["xone", "two"]);
    assertStringIncludes(lastMessage()!, "Not a");
  }
});
