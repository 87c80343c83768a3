import { assertEquals } from "@std/assert";
import {
  type Editor,
  Failure,
  formatKeys,
  keysToText,
  parseKeys,
  textToKeys,
} from "../../core/mod.ts";
import { launch } from "../support/editor.ts";

/** An editor in which unbound keys insert themselves. */
function typewriter(setup: (e: Editor) => void = () => {}) {
  const editor = launch({ text: "", plugins: [] }), { e } = editor;
  e.commands.define("insert", {
    doc: "",
    run: ({ keys }) => e.cursor = e.buffer.insert(e.cursor, keys.join("")),
  });
  e.modes.define("type", { doc: "", fallback: "insert" });
  e.mode = "type";
  setup(e);
  return { ...editor, line: () => e.buffer.line(0) };
}

const says = (e: Editor, text: string) => () => e.cursor = e.buffer.insert(e.cursor, text);

Deno.test("notation has one spelling for each key", () => {
  assertEquals(
    parseKeys("a<lt><esc><c-A><C-[><Space><NL><a-x><S-c-up><f5><nope><S-a><M->>\r<Nop>"),
    [
      "a",
      "<",
      "<Esc>",
      "<C-a>",
      "<Esc>",
      " ",
      "<C-j>",
      "<M-x>",
      "<C-S-Up>",
      "<F5>",
      ..."<nope>",
      "A",
      "<M->>",
      "<CR>",
    ],
  );
  const keys = parseKeys("é<lt>Up> <Up>><BS><C-w><M->><M--><Esc>🙂");
  assertEquals(parseKeys(formatKeys(keys)), keys);
  assertEquals(textToKeys(keysToText(keys)), keys);
});

Deno.test("a buffer's bindings hide a file type's, which hide the global ones", () => {
  const { e, type, line } = typewriter((e) => e.keys.bind("type", "x", says(e, "G")));
  e.keys.bind("type", "x", says(e, "F"), { filetype: "c" });
  type("x");
  e.options.set("filetype", "c");
  type("x");
  const dispose = e.keys.bind("*", "x", says(e, "B"), { buffer: e.buffer });
  type("x");
  dispose();
  type("x");
  assertEquals(line(), "GFBF");
});

Deno.test("an ambiguous sequence waits, then times out", () => {
  const { type, line, system } = typewriter((e) => e.keys.map("type", "jk", "!"));
  type("jkjxj");
  assertEquals(line(), "!jx");
  system.advance(1000);
  type("k");
  assertEquals(line(), "!jxjk");
});

Deno.test("a failure drops the rest of a map, but not typed keys", () => {
  const { type, line, lastMessage } = typewriter((e) => {
    e.keys.bind("type", "F", () => {
      throw new Failure("no");
    });
    e.keys.map("type", "m", "1F2");
  });
  type("m3");
  assertEquals([line(), lastMessage()], ["13", "no"]);
});

Deno.test("maps that only call each other are refused", () => {
  const { type, line, lastMessage } = typewriter((e) => {
    e.keys.map("type", "a", "b", { recursive: true });
    e.keys.map("type", "b", "a", { recursive: true });
    e.keys.map("type", "c", "cd", { recursive: true });
  });
  type("ac");
  assertEquals([line(), lastMessage()], ["cd", "Recursive mapping"]);
});

Deno.test("a huge repeat costs nothing until it runs, and can be interrupted", () => {
  const { type, line, system, lastMessage } = typewriter((e) =>
    e.keys.bind("type", "@", () => e.keys.feed("xy", { times: 999_999_999 }))
  );
  system.interruptIn = 7;
  type("@z");
  assertEquals([line(), lastMessage()], ["xyxyx", "Interrupted"]);
});

Deno.test("a task reads keys, except those that are always bound", () => {
  const { type, line } = typewriter((e) => {
    e.keys.bind("*", "<C-s>", says(e, "S"), { always: true });
    e.keys.bind("type", "f", function* () {
      says(e, `(${yield}${yield { literal: true }})`)();
    });
  });
  type("f<C-s>f<C-s>");
  assertEquals(line(), "S(f<C-s>)");
});

Deno.test("a key that is always bound also ends an unfinished sequence", () => {
  const { type, line } = typewriter((e) => {
    e.keys.bind("*", "<C-s>", says(e, "S"), { always: true });
    e.keys.bind("type", "<C-w>w", says(e, "W"));
  });
  type("<C-w><C-s>w");
  assertEquals(line(), "Sw");
});

Deno.test("keys typed during a wait keep their order", async () => {
  const { type, line, settle } = typewriter((e) =>
    e.keys.bind("type", "w", function* () {
      says(e, yield* e.keys.wait(Promise.resolve("W")))();
    })
  );
  type("awbwc");
  await settle();
  assertEquals(line(), "aWbWc");
});

Deno.test("a Meta key is Esc and a key, unless it is bound", () => {
  const { type, line } = typewriter((e) => e.keys.bind("type", "<M-b>", says(e, "B")));
  type("<M-a><M-b><M-C-w>");
  assertEquals(line(), "<Esc>aB<Esc><C-w>");
});

Deno.test("preventing a keypress keeps it from the keymap", () => {
  const { type, line } = typewriter((e) =>
    e.addEventListener("keypress", (event) => event.key === "b" && event.preventDefault())
  );
  type("abc");
  assertEquals(line(), "ac");
});

Deno.test("a promise that is waited for may itself ask for keys", async () => {
  const { type, line, settle } = typewriter((e) =>
    e.keys.bind("type", "w", function* () {
      const answer = Promise.withResolvers<string>();
      e.keys.start((function* () {
        answer.resolve(yield);
      })());
      says(e, `(${yield* e.keys.wait(answer.promise)})`)();
    })
  );
  type("wab");
  await settle();
  assertEquals(line(), "(a)b");
});

Deno.test("a wrapper can act after a command that reads keys, and bindings know <Leader>", () => {
  const { type, line } = typewriter((e) => {
    e.commands.define("double", {
      doc: "",
      *run() {
        says(e, (yield).repeat(2))();
      },
    });
    e.commands.wrap("double", function* (_, next) {
      yield* next.task();
      says(e, "!")();
    });
    e.options.set("mapleader", ",");
    e.keys.bind("type", "<leader>d", "double");
  });
  type(",dx");
  assertEquals(line(), "xx!");
});
