import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import ignore from "ignore";
import { Ranking } from "../../../modes/editing/picker/ranking.ts";
import { walk } from "../../../modes/editing/picker/walk.ts";
import { launch } from "../../support/editor.ts";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

function filesIn(files: Record<string, string>, folder = "."): string[] {
  const { e } = launch({ files, plugins: [] });
  return [...walk(e.files, e.files.resolve(folder))].filter((path) => path !== undefined);
}

Deno.test("the walk honours .gitignore files at every level", () => {
  const files = {
    ...empty("a.log", "A.LOG", "top", "...", "out/x", ".git/config"),
    ...empty("src/b.log", "src/keep.log", "src/top", "src/out", "src/own", "lib/own"),
    ".gitignore": "# note\r\n*.log\r\n/top\r\nout/\r\n.gitignore\r\n",
    "src/.gitignore": "!keep.log\nown\n",
  };
  assertEquals(filesIn(files), ["...", "A.LOG", "lib/own", "src/keep.log", "src/out", "src/top"]);
});

Deno.test("the rules above the working directory count inside a repository", () => {
  const files = { ...empty("src/a.log", "src/b", "src/c", "out/d"), ".gitignore": "*.log\nout\n" };
  assertEquals(filesIn(files, "src"), ["a.log", "b", "c"]);
  const repository = { ...files, ".git/info/exclude": "c\n" };
  assertEquals(filesIn(repository, "src"), ["b"]);
  assertEquals(filesIn(repository, "out"), ["d"]);
});

Deno.test("queries match as fzf's do, best first", () => {
  const items = ["docs/main.md", "my/animal/index.ts", "src/main.ts", "Main.java", "é [x].c"];
  const ranking = new Ranking({ label: "", items });
  for (
    const [query, expected] of Object.entries({
      "main ts": ["src/main.ts", "my/animal/index.ts"],
      "Main": ["Main.java"],
      "'main !md": ["Main.java", "src/main.ts"],
      "^my ts$": ["my/animal/index.ts"],
      "é[": ["é [x].c"],
      "zzz": [],
      " ": items,
    })
  ) {
    ranking.restart(query);
    ranking.work(Infinity);
    assertEquals(ranking.best.map(({ item }) => item), expected, query);
  }
});

Deno.test("the file picker shows matches and opens the chosen one", async () => {
  const { e, type, settle, screen, styleAt, system } = launch({
    files: empty("src/main.ts", "src/manual.md", "odd | $name\n.txt"),
  });
  type("g fsma");
  await settle();
  system.advance(0);
  assertStringIncludes(screen()[14], " 2/3 ");
  assertEquals(screen().slice(15, 18), ["> src/main.ts", "  src/manual.md", ""]);
  assert(styleAt(16, 2).underline && !styleAt(16, 3).underline);
  type("<Down><CR>");
  assertEquals([e.buffer.name, e.mode], ["src/manual.md", "normal"]);
  type(":find odd<CR><CR>");
  await settle();
  assertEquals(e.buffer.name, "odd | $name\n.txt");
});

Deno.test("buffers and commands can be picked, and Esc picks nothing", async () => {
  const { e, type, settle } = launch({ open: ["one", "two", "three"] });
  type("g bthr<CR>g btw<Esc>:pick commands window.vsplit<CR><CR>");
  await settle();
  assertEquals(e.windows.list().map(({ buffer }) => buffer.name), ["three", "three"]);
});

Deno.test("an endless list is read between keys, and no more once the picker closes", async () => {
  const { e, type, settle, screen } = launch();
  let closed = false;
  function* numbers() {
    try {
      for (let number = 0;; number++) yield number;
    } finally {
      closed = true;
    }
  }
  const picked = e.picker.pickAsync({ label: "Number: ", items: numbers() });
  await settle();
  assertStringIncludes(screen()[10], "…");
  type("<Down><Up><CR>");
  assertEquals([await picked, closed], [0, true]);
});

Deno.test("Enter that is typed ahead waits for the whole list", async () => {
  const { e, type, settle } = launch();
  const items = Array.from({ length: 30_000 }, (_, i) => i < 29_999 ? `l-a-s-t ${i}` : "last");
  const picked = e.picker.pickAsync({ label: "", items });
  type("last<CR>");
  await settle();
  assertEquals(await picked, "last");
});

Deno.test("the walk's shortcut leaves out exactly what the patterns do", () => {
  const part = fc.constantFrom(
    "a",
    "b",
    "ab",
    ".",
    "*",
    "**",
    "?",
    "/",
    "[ab]",
    "[!a]",
    "\\a",
    "!",
  );
  const pattern = fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(""));
  const paths = ["a.b", "b", "a/a", "a/ab/b.a", "a/b/ab", "ab/a/b", "ab/b"];
  const property = fc.property(fc.array(pattern, { maxLength: 3 }), (patterns) => {
    const text = [...patterns, ".gitignore"].join("\n");
    const expected = ignore({ ignorecase: false }).add(text).filter(paths);
    assertEquals(filesIn({ ...empty(...paths), ".gitignore": text }).sort(), expected.sort());
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

Deno.test("a whole word comes before the start of a longer one", () => {
  const ranking = new Ranking({ label: "", items: ["a/lists.ts", "further/list.ts"] });
  ranking.restart("list");
  ranking.work(Infinity);
  assertEquals(ranking.best[0].item, "further/list.ts");
});

Deno.test("items are fetched for each query, and Enter that is typed ahead waits for them", async () => {
  const { e, type, settle } = launch(), signals = [];
  const fetch = (query, signal) => (signals.push(signal), Promise.resolve(["other", `${query}!`]));
  const picked = e.picker.pickAsync({ label: "", items: ["ab"], fetch });
  type("ab<CR>");
  await settle();
  assertEquals([await picked, signals.map(({ aborted }) => aborted)], ["ab!", [true, true, true]]);
});
