// Every built-in text object, in its inner form (`iw`) and its outer one (`aw`).
import type { Position } from "../../../../core/mod.ts";
import { bigWordClasses, type Pair, wordClasses } from "../../../text/mod.ts";
import type { Extent, MotionContext, TextObjectSpec } from "../api.ts";
import { selectBrackets } from "./brackets.ts";
import { selectParagraphs } from "./paragraphs.ts";
import { selectQuoted } from "./quotes.ts";
import { selectSentences } from "./sentences.ts";
import { selectTag } from "./tags.ts";
import { selectWords } from "./words.ts";

interface Family {
  /** Each of these characters names it, after `i` or `a`. */
  readonly keys: string;
  readonly inner: string;
  readonly outer: string;
  readonly jump?: boolean;
  select(context: MotionContext, around: boolean): Extent | undefined;
}

const spaced = (keys: string, what: string, select: Family["select"]): Family => (
  { keys, inner: `${what}.`, outer: `${what}, with the blanks beside it.`, select }
);

const brackets = (pair: Pair, alias = ""): Family => ({
  keys: pair.join("") + alias,
  jump: true,
  inner: `The text between ${pair[0]} and ${pair[1]}.`,
  outer: `The text from ${pair[0]} to ${pair[1]}.`,
  select: (context, around) => selectBrackets(context, pair, around),
});

const quotes = (quote: string): Family => ({
  keys: quote,
  inner: `The text between two ${quote} on the line.`,
  outer: `The text in ${quote} on the line, with the quotes and the blanks beside them.`,
  select: (context, around) => selectQuoted(context, quote, around),
});

const FAMILIES: Record<string, Family> = {
  "word": spaced(
    "w",
    "A word",
    (context, around) =>
      selectWords(context, wordClasses(context.options.get("iskeyword")), around),
  ),
  "big-word": spaced(
    "W",
    "A run of non-blanks",
    (context, around) => selectWords(context, bigWordClasses, around),
  ),
  "paragraph": spaced("p", "A paragraph", selectParagraphs),
  "parens": brackets(["(", ")"], "b"),
  "braces": brackets(["{", "}"], "B"),
  "brackets": brackets(["[", "]"]),
  "angles": brackets(["<", ">"]),
  "double-quotes": quotes('"'),
  "single-quotes": quotes("'"),
  "backticks": quotes("`"),
  "tag": {
    keys: "t",
    jump: true,
    inner: "The text between an XML tag and its closing tag.",
    outer: "The text from an XML tag to its closing tag.",
    select: selectTag,
  },
};

export function textObjects(noteJump = (_: Position): void => {}): Record<string, TextObjectSpec> {
  const sentence = spaced(
    "s",
    "A sentence",
    (context, around) => selectSentences({ ...context, noteJump }, around),
  );
  const specs: Record<string, TextObjectSpec> = {};
  for (
    const [name, { keys, inner, outer, jump, select }] of Object.entries({ ...FAMILIES, sentence })
  ) {
    const spec = (prefix: string, doc: string): TextObjectSpec => ({
      doc,
      jump,
      keys: [...keys].map((key) => prefix + key),
      select: (context) => select(context, prefix === "a"),
    });
    specs[`inner-${name}`] = spec("i", inner);
    specs[`around-${name}`] = spec("a", outer);
  }
  return specs;
}
