// Finds a buffer's misspelt words: all of them in prose, and in code those of comments and strings.
import { type Buffer, type Editor, type Position, type Span } from "../../../core/mod.ts";
import { fencedLines } from "../../text/mod.ts";
import type {} from "../syntax/mod.ts";
import { loadDictionaries } from "./languages.ts";
import { OwnWords } from "./own-words.ts";
import { Speller } from "./speller.ts";
import type { Word } from "./words.ts";

/** A line is checked only this far. */
export const LONGEST_LINE = 20_000;
/** Fences are looked for in runs of this many lines. */
const RUN = 500;
const HAVE_FENCES = new Set(["markdown", "mdx", "help"]);

const facesOf = (names: string) => new Set(names.split(" ").map((name) => `syntax.${name}`));
const IN_CODE = facesOf("comment string");
const IN_PROSE = facesOf("comment heading strong emphasis strikethrough link invalid");

/** A misspelt word, and where it is. */
export interface Mistake extends Word {
  readonly line: number;
}

export class Checker {
  readonly own: OwnWords;
  readonly #spellers = new Map<string, Promise<Speller>>();
  #fences: { text: unknown; start: number; lines: boolean[] } | undefined;

  constructor(private readonly e: Editor) {
    this.own = new OwnWords(e);
  }

  speller({ options }: Buffer): Promise<Speller> {
    return this.#spellers.getOrInsertComputed(
      options.get("spelllang"),
      async (languages) => new Speller(await loadDictionaries(this.e, languages), this.own),
    );
  }

  /** Looks for a language again, since it may have been installed. */
  forget(spelllang: string): void {
    this.#spellers.delete(spelllang);
  }

  /** Whether colours say what is checked. */
  isColoured({ options }: Buffer): boolean {
    const { e } = this;
    return e.has("syntax") && e.has("languages") && e.options.get("syntax") &&
      !!e.languages.find(options.get("filetype"));
  }

  /** The misspelt words of a line that has these colours. */
  inLine(speller: Speller, buffer: Buffer, line: number, spans: readonly Span[]): Word[] {
    const isCode = this.#isCode(buffer), filetype = buffer.options.get("filetype");
    const text = buffer.text.lineSlice(line, 0, LONGEST_LINE);
    // Git's own comments are full of file names, and the rest of these lines are its diff.
    if (filetype === "gitcommit" && /^(?:[# ]|@@|diff --git |index )/.test(text)) return [];
    const words = speller.misspelt(text, isCode);
    if (words.length > 0 && HAVE_FENCES.has(filetype) && this.#isFenced(buffer, line)) return [];
    return words.filter(({ from }) => {
      const face = spans.findLast((span) => span.from <= from && from < span.to)?.face;
      return face ? (isCode ? IN_CODE : IN_PROSE).has(face) : !isCode;
    });
  }

  /** The nearest mistake that starts after a position, or before it, down to the line `last`. */
  async next(
    buffer: Buffer,
    from: Position,
    direction: 1 | -1,
    last = Infinity,
  ): Promise<Mistake | undefined> {
    const speller = await this.speller(buffer), isColoured = this.isColoured(buffer);
    for (
      let { line } = from;
      line >= 0 && line <= last && buffer.text.hasLine(line);
      line += direction
    ) {
      this.e.checkpoint();
      const spans = isColoured ? await this.e.syntax.finalSpans(buffer, line) : [];
      const words = this.inLine(speller, buffer, line, spans)
        .filter((word) => line !== from.line || (word.from - from.col) * direction > 0);
      if (words.length > 0) return { ...words.at(direction > 0 ? 0 : -1)!, line };
    }
  }

  #isCode(buffer: Buffer): boolean {
    return this.isColoured(buffer) && !this.e.languages.find(buffer.options.get("filetype"))!.prose;
  }

  #isFenced({ text }: Buffer, line: number): boolean {
    const start = line - line % RUN;
    if (this.#fences?.text !== text || this.#fences.start !== start) {
      this.#fences = { text, start, lines: fencedLines(text, start, start + RUN) };
    }
    return this.#fences.lines[line - start];
  }
}
