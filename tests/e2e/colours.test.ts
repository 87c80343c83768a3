import { assert, assertEquals, assertNotMatch } from "@std/assert";
import { Home } from "../support/terminal.ts";

const FILES = {
  "a.ts": "const a = 1;\n",
  "a.sh": "if true; then :; fi\n",
  "a.zig": "const a = 1;\n",
};

Deno.test("every kind of grammar loads in the binary", async () => {
  await using home = new Home(FILES);
  for (const name of Object.keys(FILES)) {
    const terminal = home.start([name]);
    await terminal.until(() => terminal.cell(0, 0).getFgColor() === 134);
  }
});

Deno.test("no parser looks at `process`, which would start Deno's Node layer", async () => {
  const spy = `export default (e) => {
    let looks = 0;
    Object.defineProperty(globalThis, "process", { get: () => void looks++ });
    e.keys.bind("normal", "Q", () => e.message(looks + " looks"));
  };`;
  await using home = new Home({ ...FILES, ".e.ts": spy });
  const terminal = home.start(["a.ts"]);
  await terminal.until(() => terminal.cell(0, 0).getFgColor() === 134);
  terminal.type("Q");
  await terminal.shows(" looks");
  assert(terminal.rows.includes("0 looks"));
});

Deno.test("a theme from ~/.e.ts is in the first frame", async () => {
  await using home = new Home({
    ...FILES,
    ".e.ts": 'export default (e) => e.ex("colorscheme light");',
  });
  const terminal = home.start(["a.ts"], { env: { COLORTERM: "truecolor" } });
  await terminal.shows("const a");
  assert(terminal.output.split("const")[0].includes("48;2;252;252;250"));
  assertEquals(terminal.cell(10, 40).getBgColor(), 0xfcfcfa);
});

Deno.test("with NO_COLOR a selection shows, and no colour is sent", async () => {
  await using home = new Home(FILES);
  const terminal = home.start(["-c", "colorscheme dark", "a.ts"], { env: { NO_COLOR: "1" } });
  await terminal.shows("const a");
  terminal.type("ve");
  await terminal.until(() => terminal.cell(0, 2).isInverse());
  assertNotMatch(terminal.output, /\x1b\[[\d;]*\b([349]\d|10\d)\b[\d;]*m/);
});

Deno.test("a script's language can use a bundled Lezer package", async () => {
  await using home = new Home({
    "a.star": "def f(): pass\n",
    ".e.ts": `export default (e) => e.languages.define("starlark", {
      extensions: ["star"],
      async grammar() {
        const { parser } = await import("@lezer/python");
        const { highlightTree } = await import("@lezer/highlight");
        return { parser, highlightTree };
      },
    });`,
  });
  const terminal = home.start(["a.star"]);
  await terminal.until(() => terminal.cell(0, 0).getFgColor() === 134);
});
