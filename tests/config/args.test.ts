import { assertEquals, assertThrows } from "@std/assert";
import { parseArgs } from "../../config/args.ts";
import { userEnvironment } from "../../config/environment.ts";
import { allowances } from "../../config/permissions.ts";

Deno.test("actions keep their order, and -- ends the flags", () => {
  const args = parseArgs([
    "-qRs",
    "a.ts",
    "+3:4",
    "--keys=x",
    "f",
    "-c",
    "-1",
    "+",
    "-",
    "--kill",
    "--",
    "-g",
    "+h",
  ]);
  assertEquals(args.flags, { "no-init-file": [""], "read-only": [""], script: ["a.ts"] });
  assertEquals(args.actions.map(({ kind, value }) => `${kind} ${value}`), [
    "goto 3:4",
    "keys x",
    "command -1",
    "command $",
    "kill ",
  ]);
  assertEquals([args.files, args.stdin], [["f", "-g", "+h"], true]);
});

Deno.test("a bad command line names what is wrong", () => {
  assertThrows(() => parseArgs(["--nope"]), Error, "unknown option --nope");
  assertThrows(() => parseArgs(["-c"]), Error, "-c needs a value: CMD");
  assertThrows(() => parseArgs(["--batch=1"]), Error, "--batch takes no value");
  // An unset shell variable must not turn into "everything".
  assertThrows(() => parseArgs(["--allow-read="]), Error, "needs a value");
});

Deno.test("@allow counts only in the line comments before the first code", () => {
  const source =
    '\ufeff// mine\r\n/*\r\n// @allow run rm\r\n*/\r\n// @allow read ~/a, "b c" // why\r\nlet x;\r\n// @allow net\r\n';
  assertEquals(allowances(source), [{ line: 5, kind: "read", items: ["~/a", "b c"] }]);
});

Deno.test("the launcher's variables give way to the user's", () => {
  assertEquals(userEnvironment({ A: "ours", E_OUTER_A: "=theirs", B: "ours", E_OUTER_B: "" }), {
    A: "theirs",
  });
});
