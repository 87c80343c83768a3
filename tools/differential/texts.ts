// Draws texts: prose, code, data, markup, other scripts, and ones taller than the window.
import { any, type Choice, type Random } from "./random.ts";

const WORDS = any("the one two ten tree on a note The Then ONE e x_y it's end in seven");
const NUMBERS = any("0 4 07 30 -7 100 0x1f 0xFF 0b101 9 1.5");
const FOREIGN = [
  ...any("naïve café été Αθήνα один 漢字 かな テスト 🙂 Übung «on» —"),
  "e\u0301te\u0301",
];
const GAPS = [" ", " ", " ", " ", " ", " ", "  ", "\t", ", "];
const INDENTS = ["", "", "", "", "  ", "    ", "\t", "\t\t", " \t", "\t  "];
const BLANKS = ["", "", "", "", "  ", "\t"];

export function drawText(random: Random): string {
  const draw = (...choices: Choice[]) => () => random.draw(...choices);
  const phrase = (word: Choice, most: number) => () =>
    random.draw(word) + random.several(0, most, draw(GAPS, word)).join("");
  const sentence = draw(phrase(WORDS, 3), [". ", ". ", ".  ", "! ", "? ", '." ', ".) ", "; ", " "]);
  const atom = [WORDS, WORDS, NUMBERS, draw('"', phrase(WORDS, 1), '"'), draw("'", WORDS, "'")];
  const call: Choice = [
    atom,
    atom,
    draw(WORDS, "(", () => list(), ")"),
    draw("[", () => list(), "]"),
  ];
  const list = (): string => random.several(0, 2, call).join(", ");
  const prose = draw(INDENTS, () => random.several(1, 3, sentence).join("").trimEnd(), BLANKS);
  const code = [
    draw(INDENTS, WORDS, [" = ", " += ", ".", "->"], call, ";"),
    draw(INDENTS, any("if for while"), " (", call, [" < ", " > "], atom, ") {"),
    draw(INDENTS, any("} } }; });")),
    any("{ }"),
    draw(INDENTS, WORDS, "({ ", WORDS, ": ", call, " })"),
  ];
  const element = () => {
    const name = random.draw(any("li b p"));
    return random.draw(
      `<${name}`,
      ["", ' id="a"'],
      ">",
      [phrase(WORDS, 2), WORDS, element],
      `</${name}>`,
    );
  };
  const lines = (line: Choice, least = 1, most = 8) => () =>
    random.several(least, most, [line, line, line, line, line, BLANKS]).join("\n");
  return random.draw([
    lines(prose),
    lines(prose),
    lines(code, 3, 10),
    draw("int f(a)\n{\n", lines(code), "\n}"),
    lines(draw(INDENTS, phrase([WORDS, NUMBERS], 3))),
    draw("<ul>\n", lines(draw(INDENTS, element), 1, 4), "\n</ul>"),
    lines(draw(INDENTS, phrase([WORDS, FOREIGN, FOREIGN], 5))),
    lines([prose, code], 30, 70),
  ], "\n");
}
