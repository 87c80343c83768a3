// Cases that are a text with ‸ at the cursor, keys, and the text with its cursor afterwards.
import { assertEquals } from "@std/assert";
import { pos } from "../../core/mod.ts";
import { launch } from "./editor.ts";

/** Where `after` has no ‸, the cursor is not compared. */
export type Case = [name: string, before: string, keys: string, after: string];

export function check(cases: Case[], setUp = ""): void {
  const wrong = cases.flatMap(([name, before, keys, after]) => {
    const { e, type, marked, text } = launch({
      open: [name],
      text: `${before.replace("‸", "")}\n`,
    });
    const head = before.slice(0, Math.max(0, before.indexOf("‸"))).split("\n");
    e.cursor = pos(head.length - 1, head.at(-1)!.length);
    type(setUp + keys);
    const got = (after.includes("‸") ? marked() : text()).replace(/\n$/, "");
    return got === after ? [] : [JSON.stringify({ before, keys, after, got })];
  });
  assertEquals(wrong, []);
}
