import { assertEquals } from "@std/assert";
import { unlessFailure } from "../../../../../core/mod.ts";
import { launch } from "../../../../support/editor.ts";
import { printed } from "../support.ts";
import { readCases, TEXT } from "./cases.ts";

Deno.test("expressions, functions and the commands around them do what Vim did", () => {
  const differing = readCases().flatMap(({ line, said, text = TEXT }) => {
    const session = launch({ text: TEXT, batch: true });
    const want = [said, text];
    const got = [unlessFailure(() => printed(session, line)) ?? null, session.text()];
    return want.every((part, index) => part === got[index]) ? [] : [{ line, want, got }];
  });
  assertEquals(differing, []);
});
