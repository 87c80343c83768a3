import { assert, assertEquals, assertMatch, assertStrictEquals } from "@std/assert";
import fc from "fast-check";
import { type Grammar, pos } from "../../../../api.ts";
import { launch } from "../../../support/editor.ts";
import { coloured, idle, marked, markedLines } from "./support.ts";

const TS = "function f(a: number) {\n  /* one\n  two */\n  return `v${a}\n`;\n}\n\n";
const SH = 'f() {\n  echo "one\n  two"\n  # note\n  cat "$a"\n}\n\n';
const MD = "# Title\n\nSome *long\ntext*\n\n    code\n\n";

Deno.test("old colours follow an edit until the parser has run", async () => {
  const session = await coloured("a.ts", 'let a = "bc"; // d\nlet e;\n');
  const { buffer } = session.e;
  buffer.insert(pos(0, 10), "XX");
  buffer.insert(pos(0, 15), "\nif");
  buffer.replaceLines(0, 0, ["new"]);
  session.screen();
  assertEquals(markedLines(session), [
    "new",
    '‹keyword let› a = ‹string "bXXc"›;',
    "if ‹comment // d›",
    "‹keyword let› e;",
  ]);
  await idle(session);
  assertEquals(marked(session, 0), "‹keyword new›");
});

Deno.test("an edit recolours the lines after it", async () => {
  const session = await coloured("a.ts", "let a;\nlet b; // */\n");
  session.e.buffer.insert(pos(0), "/*");
  await idle(session);
  assertEquals(marked(session, 1), "‹comment let b; // */›");
});

for (const [name, unit] of [["a.ts", TS], ["a.sh", SH], ["a.md", MD], ["a.dart", TS]]) {
  Deno.test(`after edits and jumps in ${name}, the colours are those of a fresh parse`, async () => {
    const step = fc.record({
      at: fc.nat(1200),
      added: fc.nat(3),
      removed: fc.nat(3),
      slip: fc.constantFrom("", '"', "`", "/*", "{\n", "```\n"),
      waits: fc.boolean(),
    });
    const property = fc.asyncProperty(fc.array(step, { minLength: 1 }), async (steps) => {
      const session = await coloured(name, unit.repeat(1300)), { e } = session;
      for (const { at, added, removed, slip, waits } of steps) {
        const start = pos(at * 7);
        e.buffer.replace(start, pos((at + removed) * 7), unit.repeat(added));
        const end = e.buffer.insert(e.cursor = start, slip);
        if (waits) await idle(session);
        e.buffer.delete(start, end);
        session.screen();
        session.system.advance(2);
      }
      await idle(session);
      const fresh = await coloured(name, session.text());
      fresh.e.cursor = e.cursor;
      fresh.e.window.top = e.window.top;
      await idle(fresh);
      assertEquals(markedLines(session), markedLines(fresh));
    });
    await fc.assert(property, { seed: 1, numRuns: 4 });
  });
}

Deno.test("both ends of a large file are coloured, in two windows at once", async () => {
  for (const [name, unit] of [["a.ts", TS], ["a.sh", SH]]) {
    const session = await coloured(name, unit.repeat(40_000)), { e } = session;
    e.windows.split("bottom").cursor = pos(7 * 39_999);
    await idle(session);
    e.buffer.replaceLines(0, 0, unit.split("\n").slice(0, -1));
    await idle(session);
    for (let line = 0; line < 4; line++) {
      assertEquals(marked(session, 7 * 40_000 + line), marked(session, line));
    }
    assertMatch(marked(session, 2), /‹(comment|string)/);
  }
});

Deno.test("a minified line is coloured at its start, and so is the line after it", async () => {
  const session = launch({ open: ["a.js"], text: `${"let a=1;".repeat(300_000)}\nlet b;\n` });
  session.e.options.set("wrap", false);
  await idle(session);
  const spans = session.e.syntax.spans(session.e.buffer, 0);
  assertEquals(spans[0], { from: 0, to: 3, face: "syntax.keyword" });
  assert(spans.at(-1)!.to <= 5000);
  assertEquals(marked(session, 1), "‹keyword let› b;");
});

async function withGrammar(grammar: () => Grammar, text: string, batch = false) {
  const session = launch({ open: ["a.mine"], text, batch });
  session.e.languages.define("mine", { extensions: ["mine"], grammar });
  await idle(session);
  return session;
}

Deno.test("a script adds a language with token rules", async () => {
  const session = await withGrammar(() => [
    { match: /\(\*/, end: /\*\)/, token: "comment" },
    { match: /(do|od)\b/, token: "keyword" },
    { match: /\d*/, token: "number" },
  ], "do undo 12 (* a\n\nod *) od\n");
  assertEquals(markedLines(session), [
    "‹keyword do› undo ‹constant 12› ‹comment (* a›",
    "",
    "‹comment od *)› ‹keyword od›",
  ]);
});

Deno.test("frames and idleness run no parser, and --batch loads none", async () => {
  let calls = 0;
  const grammar = (): Grammar => {
    calls++;
    return { token: (stream) => (calls++, stream.skipToEnd(), "string") };
  };
  await withGrammar(grammar, "a\n", true);
  assertEquals(calls, 0);
  const { e, screen, system } = await withGrammar(grammar, "a\nb\n"), before = calls;
  screen();
  const { frame } = system;
  system.advance(60_000);
  assertStrictEquals(system.frame, frame);
  e.buffer.insert(pos(0), "x");
  screen();
  assertEquals(calls, before);
});

Deno.test("a broken grammar costs one message, and only its own colours", async () => {
  const fail = () => {
    throw new Error("oops");
  };
  for (const grammar of [fail, () => ({ token: fail }), () => ({} as Grammar)]) {
    const session = await withGrammar(grammar, "a\n"), { e } = session;
    e.buffer.insert(pos(0), "let ");
    await idle(session);
    assertEquals(e.messages.map(({ text }) => text.slice(0, 14)), ["No colours for"]);
    e.buffer.options.set("filetype", "javascript");
    await idle(session);
    assertEquals(marked(session, 0), "‹keyword let› a");
  }
});

Deno.test("a tokenizer that never advances does not hang", async () => {
  const session = await withGrammar(() => ({ token: () => "string" }), "abc\n");
  assertEquals(markedLines(session), ["abc"]);
});

Deno.test(":syntax turns colours off and on", async () => {
  const session = await coloured("a.ts", "let a;\n"), { e, styleAt } = session;
  e.ex("syntax off");
  assertEquals(styleAt(0, 0), {});
  e.ex("syntax on");
  await idle(session);
  assertEquals(styleAt(0, 0), e.faces.get("syntax.keyword"));
});

Deno.test("a file that takes over the blank buffer gets its own colours", async () => {
  const session = launch({ files: { "a.ts": "let a;\n" } });
  session.e.options.set("filetype", "typescript");
  await idle(session);
  session.e.ex("edit a.ts");
  await idle(session);
  assertEquals(marked(session, 0), "‹keyword let› a;");
});

Deno.test("a far jump is parsed in strides, since each tree is built in one step", async () => {
  const { parser } = await import("@lezer/javascript");
  const { highlightTree } = await import("@lezer/highlight");
  const seen: number[] = [];
  const startParse: typeof parser.startParse = (input, fragments) => {
    seen.push(input.length);
    return parser.startParse(input, fragments);
  };
  const grammar = () => ({ parser: { startParse }, highlightTree });
  const session = await withGrammar(grammar, "let a = 12;\n".repeat(20_000));
  session.type("G");
  await idle(session);
  assertEquals(marked(session, 19_999), "‹keyword let› a = ‹constant 12›;");
  assert(seen.slice(1).every((length, i) => length - seen[i] < 50_000), `${seen}`);
});

Deno.test("a buffer that is in no window gets colours once they are asked for", async () => {
  for (const filetype of ["typescript", "zig"]) {
    const session = launch(), { e } = session, buffer = e.buffers.create({ scratch: true });
    buffer.insert(pos(0), "// a");
    buffer.options.set("filetype", filetype);
    assertEquals(e.syntax.spans(buffer, 0), []);
    await idle(session);
    assertEquals(e.syntax.spans(buffer, 0), [{ from: 0, to: 4, face: "syntax.comment" }]);
  }
});

Deno.test("an edit while a TextMate grammar is at work is not given the old text's colours", async () => {
  const session = await coloured("a.zig", "a\nb\n"), { e, core, system } = session;
  e.buffer.insert(pos(1), "// ");
  core.frame();
  system.advance(5);
  e.buffer.replaceLines(1, 2, ['"b"']);
  core.frame();
  system.advance(5);
  await idle(session);
  assertEquals(marked(session, 1), '‹string "b"›');
});
