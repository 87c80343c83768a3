import { assertEquals, assertThrows } from "@std/assert";
import fc from "fast-check";
import { Failure, pos, Text, unlessFailure } from "../../../../core/mod.ts";
import { launch } from "../../../support/editor.ts";

const { e } = launch();

function firstMatch(source: string, text: string): string | undefined {
  return e.search.compile(source).next(Text.of(text), pos(0))?.groups[0];
}

Deno.test("what patterns match", () => {
  const r = String.raw;
  const cases: [source: string, text: string, match: string | undefined][] = [
    [r`a.\{-}c`, "abcbc", "abc"],
    [r`a\{3,2}`, "aaaa", "aaa"],
    [r`\v(a|b)+\1>`, "ab abb", "abb"],
    [r`\Va.*`, "abc a.*", "a.*"],
    [r`\M^a\.*`, "ab*", "ab*"],
    [r`*a^$b`, "*a^$b", "*a^$b"],
    [r`a\zsb\zec`, "ab abc", "b"],
    [r`\(a\)\@<!b.`, "ab1 b2", "b2"],
    [r`\(a*\)\@>a`, "aaa", undefined],
    [r`.*b\&a..`, "axx ayb", "axx"],
    [r`fu\%[nction]`, "funct!", "funct"],
    [r`\%d65\%x42\%u00e9`, "ABé", "ABé"],
    [r`[]\-[:digit:]]\+`, "a]-1b", "]-1"],
    [r`[a`, "[a", "[a"],
    [r`[[=e=]]\+`, "xeéè", "eéè"],
    [r`\c\u\l`, "ab AB Ab", "Ab"],
    [r`\<t.`, "été tu", "tu"],
    [r`\<\k\{-1,}\>`, "-日本語です", "日本語"],
    [r`a\n\_s*b`, "a\n\n b", "a\n\n b"],
    [r`a[^x]b`, "a\nb", undefined],
    [r`\%^.`, "\nb", undefined],
    [r`.\%$`, "a\nb", "b"],
    [r`\%2l\%>2c.`, "abc\ndef", "f"],
    [r`\%9v.`, "\tab", "a"],
    [r`^b\|a$`, "a\rb a\u2028b", undefined],
    [r`a...b`, "a\r\u2029😀b", "a\r\u2029😀b"],
    [r`^$`, "a 🙂 b", undefined],
    [r`\c\(é[^A-C]\)\1`, "ÉbÉb Édéd", "Édéd"],
    [r`e`, "e\u0301", undefined],
    [r`^.x`, "e\u0301x", "e\u0301x"],
  ];
  for (const [source, text, match] of cases) assertEquals(firstMatch(source, text), match, source);
});

Deno.test("what cannot be translated is refused", () => {
  for (
    const source of [
      "\\(a",
      "a\\)",
      "a**",
      "\\+",
      "a\\{1",
      "[z-a]",
      "\\1",
      "\\Z",
      "\\%C",
      "\\z(a\\)",
      "~",
      "\\%2l\\n",
    ]
  ) {
    assertThrows(() => e.search.compile(source), Failure, undefined, source);
  }
});

Deno.test("ignorecase, smartcase, magic and iskeyword", () => {
  const { e } = launch({ text: "Ab a-b a.b ab\n" });
  const col = (source: string) => e.search.compile(source).next(e.buffer.text, pos(0))?.from.col;
  assertEquals([col("ab"), col("\\<b")], [11, 5]);
  e.ex("set ic scs nomagic isk+=-");
  assertEquals([col("ab"), col("AB"), col("\\Sb"), col("a.b"), col("\\<b")], [
    0,
    undefined,
    0,
    7,
    9,
  ]);
});

Deno.test("a match is found wherever the blocks of a large text happen to end", () => {
  const text = Text.of("first\nsecond\n".repeat(20_000));
  for (const source of ["t\\ns", "t\\_s\\+s", "\\(d\\n\\)\\@<=f\\|\\%^f", "^first$"]) {
    const pattern = e.search.compile(source);
    assertEquals([...pattern.lines(text)].length, 20_000, source);
    assertEquals(pattern.previous(text, text.end)?.from.line, 39_998, source);
  }
});

const PARTS = String
  .raw`a b é 日 . * \+ \= \{ \{- 1 , } \( \%( \) \| \& [ ] ^ $ - \< \> \zs \ze \1 \n \_ \s
  \k \u \@ = ! < > \% \%[ d l c V \v \V \M \c ~ [:alpha:] \ ( ) @ % { ${"\0 \x01 \ud800"}`.split(
  /\s+/,
);
const sources = fc.array(fc.constantFrom(...PARTS), { minLength: 1, maxLength: 7 }).map((all) =>
  all.join("")
);

const LINE = "ab éÉ1 aAb-\n";

Deno.test("any pattern is refused, or matches the same whatever else is in the text", () => {
  fc.assert(
    fc.property(sources, (source) => {
      const pattern = unlessFailure(() => e.search.compile(source));
      if (!pattern) return;
      const [plain, ...others] = ["x", "\r", "日🙂", "e\u0301"].map((other) => {
        const text = `${LINE}${other}\n`;
        if (pattern.isLocal) {
          return pattern.replace(text, ([all]) => `<${all}>`, true).text.split("\n")[0];
        }
        pattern.previous(Text.of(text), pos(1, 1));
        return pattern.reach === 0 && pattern.next(Text.of(text), pos(0), 1)?.from.col;
      });
      for (const other of others) assertEquals(other, plain);
    }),
    { seed: 3, numRuns: 2000 },
  );
});
