// The answers in cases.jsonl are those of GNU Emacs 28.2, in text mode unless one is named: see tools/emacs-cases.
import { assertEquals } from "@std/assert";
import { play } from "./play.ts";

const lines = Deno.readTextFileSync(new URL("cases.jsonl", import.meta.url)).trim().split("\n");

Deno.test("key sequences do what they do in Emacs", () => {
  const wrong = lines.map((line) => JSON.parse(line)).flatMap(
    ({ keys, mode, macro, text, after, failed }) => {
      const got = play({ keys, text, mode, macro });
      return got.text === after && got.failed === !!failed ? [] : { keys, after, failed, got };
    },
  );
  assertEquals(wrong, []);
});
