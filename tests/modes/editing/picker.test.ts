import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Ranking } from "../../../modes/editing/picker/ranking.ts";
import { launch } from "../../support/editor.ts";

const empty = (...names: string[]) => Object.fromEntries(names.map((name) => [name, ""]));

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
