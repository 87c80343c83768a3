import { assertEquals } from "@std/assert";
import { launch } from "../support/editor.ts";

function echoes(text: string, before: string, keys: string) {
  const { type, system } = launch({ text, size: [20, 6] });
  type(before);
  system.echoes.length = 0;
  type(keys);
  return system.echoes;
}

Deno.test("a typed character is echoed before listeners hear of it", () => {
  const { e, type, system } = launch({ text: "ac\n" }), heard: unknown[] = [];
  type("a");
  e.addEventListener("change", () => heard.push(...system.echoes));
  type("b");
  assertEquals(heard, [{ char: "b", tail: "c" }]);
});

Deno.test("only the first character of a burst is echoed", () => {
  assertEquals(echoes("\n", "i", "жb"), [{ char: "ж", tail: "" }]);
});

Deno.test("what would not simply move along its row waits for the frame", () => {
  const cases = [
    ["a\n", "", "Ax"],
    ["a\n", "A", "漢"],
    ["a\n", "A", "<CR>"],
    ["a\tb\n", "i", "x"],
    ["a\n", "R", "x"],
    [`${"a".repeat(19)}\n`, "i", "x"],
    ["a\n", ":", "x"],
    ["a\na\n", ":cursors /a/<CR>i", "x"],
  ];
  for (const [text, before, keys] of cases) assertEquals(echoes(text, before, keys), [], keys);
});
