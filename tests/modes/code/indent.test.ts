import { assertEquals } from "@std/assert";
import { Text } from "../../../core/mod.ts";
import { detectHabit } from "../../../modes/code/indent/detect.ts";
import { any, Random } from "../../../tools/differential/random.ts";
import { launch } from "../../support/editor.ts";

const SAMPLES: Record<string, string> = {
  "a.ts": `function f(
  a: string,
) {
  if (a === "{") { // (
    g([{
      b: /[(]/,
    }]);
  } else if (b)
    h();
  switch (a) {
    case 1: {
      break;
    }
    case 2:
      break;
    default:
      c =
        d;
  }
  outer:
  for (;;) {
    break outer;
  }
  return a;
}`,
  "a.go": "func f() {\n\tswitch a {\n\tcase 1:\n\t\tb()\n\tdefault:\n\t\tc()\n\t}\n}",
  "a.c": "int f()\n{\n    if (a)\n    {\n        b('{');\n    }\n}",
  "a.rs": "fn f<'a>(a: &'a str) {\n    g();\n}",
  "a.py": `def f(a):  # note
    if a:
        return [
            1,
        ]
    elif b:
        c()
    else:
        pass
    d()`,
  "a.yaml": "a:\n  - b:\n      c: 1",
  "a.sh": "if a; then\n  case $b in\n    c)\n      d\n      ;;\n  esac\nelse\n  find\nfi",
  "a.lua": "function f(a)\n  if a then\n    ending()\n  else\n    b()\n  end\nend",
  "a.rb": "def f\n  a.each do |b|\n    c\n  end\nend",
  "a.html": "<ul>\n  <li>a</li>\n  <br>\n  <li>\n    b\n  </li>\n</ul>",
  "Makefile": "A := 1\nall: b\n\tc",
};

const flat = (text: string) => text.replace(/^[ \t]+/gm, "");

for (const [name, sample] of Object.entries(SAMPLES)) {
  Deno.test(`typing ${name} indents it`, () => {
    const { type, text } = launch({ open: [name] });
    type(`i${flat(sample).replaceAll("<", "<lt>").replaceAll("\n", "<CR>")}<Esc>`);
    assertEquals(text(), `${sample}\n`);
  });

  Deno.test(`= gives ${name} its shape`, () => {
    const isSignificant = /py|yaml|Makefile/.test(name);
    const { type, text } = launch({ open: [name], text: isSignificant ? sample : flat(sample) });
    type("=G");
    assertEquals(text(), `${sample}\n`);
  });
}

Deno.test("= lines up block comments and chains, and leaves directives at the margin", () => {
  const sample = "{\n    /**\n     * (a\n     */\n#if A\n    b\n        .c()\n        .d();\n}\n";
  const { type, text } = launch({ open: ["a.cpp"], text: flat(sample) });
  type("=G");
  assertEquals(text(), sample);
});

Deno.test("plain text, a paste and noautoindent are not indented", () => {
  const plain = launch({ text: "  a {\n" });
  plain.type("ob<Esc>");
  assertEquals(plain.text(), "  a {\nb\n");
  const code = launch({ open: ["a.ts"], files: { "b.ts": "  a {\n" } });
  code.type("i");
  code.paste("a {\nb\n  }");
  assertEquals(code.text(), "a {\nb\n  }\n");
  code.type("<Esc>:set noautoindent<CR>");
  code.e.window.show(code.e.buffers.open("b.ts"));
  code.type("ob<Esc>");
  assertEquals(code.text(), "  a {\nb\n");
});

Deno.test("the unit is detected from the text", () => {
  const unit = (text: string) => detectHabit(Text.of(text))?.unit;
  assertEquals(unit("a\n\tb\n/*\n * c\n * d\n */\n"), "tab");
  assertEquals(unit("a\n    b\n        c\n          d\ne\n    f\n"), 4);
  assertEquals(unit("a\n   b\n\n   c\n"), 3);
  assertEquals(unit("a\nb\n"), undefined);
  assertEquals(unit("f(a,\n  b);\ng(c,\n  d) {\n}\n{\n    e;\n}\n"), 4);
  assertEquals(detectHabit(Text.of("{\n    a {\n\tb;\n    }\n}\n")), { unit: 4, mixed: true });
});

Deno.test("the file's habit comes first, then the user's, then the language's", () => {
  const { e } = launch({ files: { "two.py": "a:\n  b\n", "off.py": "a:\n  b\n" } });
  const widthIn = (path: string) => e.buffers.open(path).options.get("shiftwidth");
  assertEquals(widthIn("new.py"), 4);
  e.options.set("shiftwidth", 3);
  assertEquals([widthIn("other.py"), widthIn("two.py")], [3, 2]);
  e.options.set("detectindent", false);
  assertEquals(widthIn("off.py"), 3);
});

const CONTINUED: Record<string, string> = {
  "chain.ts": "const a = b\n  .map((c) => {\n    d();\n  })\n  .e();\nf();",
  "fields.c": "struct a b = {\n    .c = 1,\n    .d = 2,\n};",
  "condition.go": "if a &&\n\tb {\n\tc := d +\n\t\te\n\tf()\n}",
  "arguments.py": 'def f(a="(",\n      b=1):\n    g("é", [1,\n            2],\n      3)\n    h()',
  "items.yaml": "a:\n  - b: 1\n    c: 2\n  - d: 3\n  - e\n  - f:\n      - g: 4\n      - h",
  "recipes.mk": "a:\n\tb\n\t# note\n\tc\n\nd: e\n\tf",
};

for (const [name, wanted] of Object.entries(CONTINUED)) {
  Deno.test(`lines that go on from others are indented as they are typed: ${name}`, () => {
    const { type, text } = launch({ open: [name] });
    type(`i${flat(wanted).replaceAll("\n", "<CR>")}<Esc>`);
    assertEquals(text().trimEnd(), wanted);
  });
}

Deno.test("a commit message wraps at 72 columns, unless the user has chosen a width", () => {
  const { e, type, text } = launch({ open: ["COMMIT_EDITMSG"] });
  type(`i${"word ".repeat(15)}end<Esc>`);
  assertEquals(text().trimEnd().split("\n").map((line) => line.length), [69, 8]);
  type(":set tw=0<CR>:e! MERGE_MSG<CR>");
  assertEquals(e.options.get("textwidth"), 0);
});

Deno.test("code that starts or ends anywhere is indented without a fault", async () => {
  const random = new Random(1);
  const odd = any(`: ? ; , . = => < > ( ) [ ] { } " ' \` # \\ /* */ // if else do case where </`);
  for (const [name, sample] of Object.entries(SAMPLES)) {
    const { e, type, settle } = launch({ text: sample, open: [name] });
    await settle();
    const pieces = [odd, sample.split(/\b/), ["\n", " "]];
    for (let round = 0; round < 40; round++) {
      const text = `${odd[round] ?? ""}${random.several(0, 12, pieces).join("")}`;
      e.buffer.replaceLines(0, e.buffer.text.lineCount, text.split("\n"));
      type("gg=GGox<Esc>");
      assertEquals(e.messages.filter(({ kind }) => kind === "error"), [], `${name}: ${text}`);
    }
  }
});
