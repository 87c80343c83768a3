// The engine for Lezer grammars. After an edit, it reuses the parts of the tree that still hold.
import { type Parser, type PartialParse, Tree, TreeFragment } from "@lezer/common";
import type { Highlighter, highlightTree, Tag } from "@lezer/highlight";
import type { Span, Text } from "../../../core/mod.ts";
import type { LezerGrammar } from "../filetype/mod.ts";
import { combine, type Damage, type Engine, LONGEST_LINE } from "./engine.ts";
import { Source } from "./source.ts";
import { FACES } from "./tokens.ts";
import { offer } from "./tree.ts";

/** A line that starts further on than this many characters is left to another engine. */
const REACH = 400_000;
/** The shape of a tree is unsure just before the place where its parse stopped. */
const UNSURE = 500;
/** A parse goes on this much further than asked, so that scrolling finds its lines ready. */
const AHEAD = 3000;
/** The parser sees no more than this after its goal, which bounds its longest single step. */
const LOOKAHEAD = 30_000;
/** A tree is built in one step, so a far goal is reached by parses that each add this much. */
const STRIDE = 40_000;
const LONGEST_SOURCE = REACH + 2 * LOOKAHEAD;

const facesOfTags = new WeakMap<Tag, string>();

/** Tags are told apart by name, since a script's grammar has tags of its own. */
function faceOf(tag: Tag): string {
  let face = facesOfTags.get(tag);
  if (face === undefined) {
    face = tag.set.map((each) => FACES.get(`${each}`)).find(Boolean) ?? "";
    facesOfTags.set(tag, face);
  }
  return face;
}

const HIGHLIGHTER: Highlighter = { style: (tags) => tags.map(faceOf).find(Boolean) ?? null };

export class LezerEngine implements Engine {
  #source: Source;
  #tree = Tree.empty;
  #fragments: readonly TreeFragment[] = [];
  /** The tree is sure up to this offset. */
  #parsed = -1;
  #running: { readonly parse: PartialParse; readonly sure: number } | undefined;
  /** An edit waits for the running parse, whose work would otherwise be lost at every key. */
  #edit: { readonly text: Text; readonly damage: Damage } | undefined;

  constructor(
    private readonly grammar: LezerGrammar,
    private text: Text,
    private readonly first: number,
  ) {
    this.#source = new Source(text, first, LONGEST_SOURCE);
  }

  update(text: Text, damage: Damage): void {
    this.#edit = { text, damage: combine(this.#edit?.damage, damage) };
    if (!this.#running) this.#applyEdit();
  }

  reaches(line: number): boolean {
    return !!this.#edit || this.#source.offsetOf(line) < REACH;
  }

  covers(end: number): boolean {
    return !this.#edit && this.#needed(end) <= this.#parsed;
  }

  work(end: number, deadline: number): void {
    const { parse, sure } = this.#running ??= this.#start(end);
    let tree: Tree | null;
    do tree = parse.advance(); while (!tree && performance.now() < deadline);
    if (!tree) return;
    this.#tree = tree;
    this.#parsed = sure;
    this.#fragments = TreeFragment.addTree(tree, this.#fragments, true);
    this.#running = undefined;
    if (this.first === 0) offer(this.grammar.parser as Parser, this.text, this.#fragments);
    this.#applyEdit();
  }

  spans(start: number, end: number): Span[][] {
    const starts = Array.from(
      { length: end - start + 1 },
      (_, i) => this.#source.offsetOf(start + i),
    );
    const lines = starts.slice(1).map((): Span[] => []);
    const limitOf = (i: number) => Math.min(starts[i + 1] - 1, starts[i] + LONGEST_LINE);
    let line = 0;
    const put = (from: number, to: number, faces: string) => {
      while (starts[line + 1] <= from) line++;
      for (let i = line; i < lines.length && starts[i] < to; i++) {
        const span = {
          from: Math.max(from - starts[i], 0),
          to: Math.min(to, limitOf(i)) - starts[i],
        };
        if (span.from >= span.to) continue;
        for (const face of faces.split(" ")) lines[i].push({ ...span, face });
      }
    };
    const highlight = this.grammar.highlightTree as typeof highlightTree;
    // One call for all ordinary lines: each call walks past every earlier top-level node.
    for (let from = 0, i = 0; i < lines.length; i++) {
      if (i + 1 < lines.length && limitOf(i) === starts[i + 1] - 1) continue;
      highlight(this.#tree, HIGHLIGHTER, put, starts[from], limitOf(i));
      from = i + 1;
    }
    return lines;
  }

  /** The offset up to which the lines before `end` are coloured. */
  #needed(end: number): number {
    const source = this.#source;
    return Math.min(source.offsetOf(end), source.offsetOf(end - 1) + LONGEST_LINE);
  }

  #start(end: number) {
    const source = this.#source, known = Math.max(this.#fragments.at(-1)?.to ?? 0, this.#parsed);
    const goal = Math.min(this.#needed(end) + AHEAD, known + STRIDE);
    // The text must not seem to end inside a part of the old tree that may be reused.
    const length = source.clamp(Math.max(goal, known) + LOOKAHEAD);
    const parse = (this.grammar.parser as Parser).startParse({
      length,
      lineChunks: false,
      chunk: (from) => source.chunk(from).slice(0, length - from),
      read: (from, to) => source.read(from, to),
    }, this.#fragments);
    if (goal < length) parse.stopAt(goal);
    return { parse, sure: goal < length ? goal - UNSURE : Infinity };
  }

  #applyEdit(): void {
    if (!this.#edit) return;
    const { text, damage: { start, oldEnd, newEnd } } = this.#edit;
    const before = this.#source, after = new Source(text, this.first, LONGEST_SOURCE);
    after.inherit(before, start);
    const from = before.offsetOf(start);
    this.#fragments = TreeFragment.applyChanges(this.#fragments, [
      { fromA: from, toA: before.offsetOf(oldEnd), fromB: from, toB: after.offsetOf(newEnd) },
    ]);
    this.#source = after;
    this.text = text;
    this.#parsed = -1;
    this.#edit = undefined;
  }
}
