import { assert, assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../support/editor.ts";

Deno.test("the welcome says how to save, quit and get help, until the first edit", () => {
  const { type, screen } = launch();
  assertMatch(screen().join("\n"), /:w.*save[^]*:q.*quit[^]*:help[^]*:tutor/);
  type("ia<Esc>u");
  assert(!screen().join().includes(":help"));
});

Deno.test("there is no welcome over a new file, or where it does not fit", () => {
  assert(!launch({ open: ["new.txt"] }).screen().join().includes(":help"));
  assertEquals(launch({ size: [20, 5] }).screen().slice(0, 3), ["", "~", "~"]);
});
