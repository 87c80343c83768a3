import { assertEquals, assertThrows } from "@std/assert";
import { parseArgs } from "../../config/args.ts";
import { userEnvironment } from "../../config/environment.ts";
import { allowances } from "../../config/permissions.ts";

Deno.test("-S takes the next word unless that is a flag or an action, and -p only a joined one", () => {
  const parsed = (line: string) => {
    const { flags, files } = parseArgs(line.split(" "));
    return [flags.session ?? flags.pages, files];
  };
  assertEquals(parsed("-S s a"), [["s"], ["a"]]);
  assertEquals(parsed("-S +3 a"), [[""], ["a"]]);
  assertEquals(parsed("a -S"), [[""], ["a"]]);
  assertEquals(parsed("-p 3 a"), [[""], ["3", "a"]]);
  assertEquals(parsed("-p3 a"), [["3"], ["a"]]);
});

Deno.test("actions keep their order, and -- ends the flags", () => {
  const args = parseArgs([
    "-qRs",
    "a.ts",
    "--keys=x",
    "f",
    "-c",
    "-1",
    "+3:4",
    "+",
    "-",
    "--kill",
    "--",
    "-g",
    "+h",
  ]);
  assertEquals(args.flags, { "no-init-file": [""], "read-only": [""], script: ["a.ts"] });
  assertEquals(args.actions.map(({ kind, value }) => `${kind} ${value}`), [
    "keys x",
    "command -1",
    "goto 3:4",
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

Deno.test("among several files, +LINE belongs to the next, and otherwise it is an action", () => {
  const read = (line: string) => {
    const { places, actions } = parseArgs(line.split(" "));
    return [Object.fromEntries(places), actions.map(({ value }) => value)];
  };
  assertEquals(read("+2 a +3:4 -R b c +5"), [{ 0: "2", 1: "3:4" }, ["5"]]);
  assertEquals(read("-c x +2 a"), [{}, ["x", "2"]]);
  assertEquals(read("+2 - +3 a"), [{ 0: "3" }, ["2"]]);
});

Deno.test("Emacs's flags are known, and all that follows --run FILE is the script's", () => {
  const args = parseArgs("-nw -Q -f save --run tool --help -- +3 x".split(" "));
  assertEquals(Object.keys(args.flags), ["no-window-system", "quick", "run"]);
  assertEquals(args.actions, [{ kind: "funcall", value: "save" }, { kind: "load", value: "tool" }]);
  assertEquals([args.rest, args.files], [["--help", "--", "+3", "x"], []]);
});
