import { pos, type Position } from "../position.ts";
import { type Block, blocksOf } from "./blocks.ts";
import { CHUNK, hashOn, Leaf, leafFromJSON, merge, NEAR, safeCut, StringLeaf } from "./leaf.ts";
import { isSimple, isSmall, patch } from "./patch.ts";
import {
  build,
  concat,
  leafAt,
  leavesOf,
  locate,
  splice,
  type Spot,
  take,
  type Tree,
} from "./tree.ts";

interface KnownLine {
  readonly line: number;
  readonly text: string;
  /** Where it starts, if one leaf holds all of it. */
  readonly spot?: Spot;
}

interface Edited {
  readonly leaf: Leaf;
  readonly index: number;
  /** How much longer the leaf is than the one that it replaces. */
  readonly grown: number;
}

/** One text for each ASCII character, since undo keeps every one that is typed. */
const TYPED: Text[] = [];
/** Beyond any line or column, yet exact in arithmetic, which `Infinity` is not. */
const FAR = 2 ** 48;

/**
 * Immutable text of any size. Slicing, joining and replacing share what they do not touch, so
 * keeping an old version costs almost nothing. Line breaks are always "\n". A byte that was not
 * valid in the file's encoding is the lone surrogate U+DC00 plus its value.
 *
 * Positions past the end of a line or of the text stand for that end.
 */
export class Text {
  /** The text with nothing in it. */
  static readonly empty: Text = new Text(undefined);

  #tree: Tree;
  /**
   * A leaf that has yet to take the place of the one with its index in the tree, and has as many
   * line breaks. A run of edits in one leaf thus rebuilds the path to it once.
   */
  #edited: Edited | undefined;
  /** The line last asked about. A command asks about one line many times over. */
  #known: KnownLine | undefined;

  /** @internal */
  constructor(root: Tree) {
    this.#tree = root;
  }

  /** @internal */
  get root(): Tree {
    if (this.#edited) {
      const { index, leaf } = this.#edited;
      this.#tree = splice(this.#tree!, index, index + 1, leaf);
      this.#edited = undefined;
    }
    return this.#tree;
  }

  /** A string as a text. A text is returned as it is. */
  static of(content: string | Text): Text {
    if (content instanceof Text) return content;
    if (typeof content !== "string") throw new TypeError(`Not a string or a Text: ${content}`);
    if (content.length === 1 && content < "\x80") {
      return TYPED[content.charCodeAt(0)] ??= new Text(new StringLeaf(content));
    }
    if (content.length <= CHUNK) return content ? new Text(new StringLeaf(content)) : Text.empty;
    const leaves: Leaf[] = [];
    for (let at = 0; at < content.length;) {
      const rest = content.length - at;
      const end = rest < CHUNK * 1.5 ? content.length : safeCut(content, at + CHUNK);
      leaves.push(new StringLeaf(content.slice(at, end)));
      at = end;
    }
    return new Text(build(leaves));
  }

  /** The text that `toJSON` gave this for. Throws a `TypeError` if it is anything else. */
  static fromJSON(data: unknown): Text {
    if (typeof data === "string") return Text.of(data);
    if (!Array.isArray(data)) throw new TypeError("Not a stored text");
    return new Text(build(data.map(leafFromJSON)));
  }

  /** Whether there is no character at all, not even a line break. */
  get isEmpty(): boolean {
    return !this.#tree;
  }

  /** About how many bytes it holds. Always instant; use it to choose a strategy. */
  get size(): number {
    return (this.#tree?.size ?? 0) + (this.#edited?.grown ?? 0);
  }

  /**
   * The number of lines, at least 1. A final "\n" ends the last line and starts no other.
   * The first call reads all of a huge file, so prefer `hasLine` where that will do.
   */
  get lineCount(): number {
    return this.root ? this.root.breaks + (this.endsWithBreak ? 0 : 1) : 1;
  }

  /** Whether the last character is "\n". */
  get endsWithBreak(): boolean {
    return !!this.root && leafAt(this.root, this.root.count - 1).endsLine;
  }

  /** The position after the last character. */
  get end(): Position {
    const line = this.root?.breaks ?? 0;
    if (line === 0 && this.root instanceof Leaf) return pos(0, this.root.length);
    return pos(line, this.endsWithBreak ? 0 : this.lineLength(line));
  }

  /** Whether there is a line with this index. Reads no further than that line. */
  hasLine(line: number): boolean {
    if (line <= 0 || !this.#tree) return line === 0;
    if (line === this.#known?.line || line < this.#tree.knownBreaks) return true;
    const spot = this.#startOf(line);
    return spot.offset === 0 || this.#remember(line, spot);
  }

  /** Where a line starts. One near the known line is mostly in the same leaf. */
  #startOf(line: number): Spot {
    const known = this.#known;
    if (known?.spot && Math.abs(line - known.line) <= NEAR) {
      const { leaf, index } = known.spot;
      const offset = leaf.startOfLineFrom(known.spot.offset, line - known.line);
      if (offset >= 0) return { leaf, index, offset };
    }
    return locate(this.root!, line, 0);
  }

  /** Keeps the line that starts at a spot, if one leaf holds it. Returns whether there is a line. */
  #remember(line: number, spot: Spot): boolean {
    const { leaf: { text }, offset } = spot, end = text.indexOf("\n", offset);
    if (end >= 0) this.#known = { line, text: text.slice(offset, end), spot };
    return offset < text.length;
  }

  /** The line, if it is to be had as a string without joining leaves. */
  #atHand(line: number): KnownLine | undefined {
    if (line !== this.#known?.line && this.#tree && line >= 0) {
      this.#remember(line, this.#startOf(line));
    }
    return line === this.#known?.line ? this.#known : undefined;
  }

  /** A line without its break; `""` if there is no such line. */
  line(line: number): string {
    const known = this.#atHand(line);
    if (known) return known.text;
    const text = this.lineSlice(line, 0, FAR);
    if (text !== "") this.#known = { line, text };
    return text;
  }

  /** Part of a line, at a cost that does not grow with the line. */
  lineSlice(line: number, from: number, to: number): string {
    const known = this.#atHand(line);
    if (known) return known.text.slice(from, Math.max(0, to));
    const { root } = this;
    if (!root || line < 0) return "";
    let { leaf, index, offset } = locate(root, line, from);
    let result = "";
    for (let wanted = to - from; wanted > 0; leaf = leafAt(root, index), offset = 0) {
      const { text } = leaf;
      const lineEnd = text.indexOf("\n", offset);
      const part = text.slice(offset, Math.min(offset + wanted, lineEnd < 0 ? FAR : lineEnd));
      result += part;
      wanted -= part.length;
      if (lineEnd >= 0 || ++index === root.count) break;
    }
    return result;
  }

  /** A line's length without its break, at a cost that does not grow with the line. */
  lineLength(line: number): number {
    const known = this.#atHand(line);
    if (known) return known.text.length;
    return this.root && line >= 0 ? FAR - locate(this.root, line, FAR).col : 0;
  }

  /** The lines from `start` up to `end`, without their breaks. */
  lines(start = 0, end: number = Infinity): string[] {
    const lines: string[] = [];
    for (const { text } of this.blocks(start, end)) {
      for (const line of text.slice(0, -1).split("\n")) lines.push(line);
    }
    return lines;
  }

  /** The nearest position that lies on a line. */
  clamp(at: Position): Position {
    const line = this.hasLine(at.line) ? at.line : at.line < 0 ? 0 : this.lineCount - 1;
    let col = 0;
    const known = at.col > 0 && this.#atHand(line);
    if (known) col = Math.min(at.col, known.text.length);
    else if (at.col > 0 && this.root) {
      const wanted = Math.min(at.col, FAR);
      col = wanted - locate(this.root, line, wanted).col;
    }
    return line === at.line && col === at.col ? at : pos(line, col);
  }

  /** The text between two positions, as a string. */
  read(from: Position, to: Position): string {
    return this.slice(from, to).toString();
  }

  /** The text between two positions, without copying it. */
  slice(from: Position, to: Position): Text {
    if (from.line === this.#known?.line && to.line === from.line && to.col - from.col < CHUNK) {
      return Text.of(this.#known.text.slice(from.col, to.col));
    }
    const { root } = this;
    if (!root) return this;
    const a = locate(root, from.line, from.col);
    const b = locate(root, to.line, to.col);
    if (a.index > b.index) return Text.empty;
    if (a.index === b.index) return new Text(a.leaf.slice(a.offset, b.offset));
    const middle = take(root, a.index + 1, b.index);
    return new Text(concat(concat(a.leaf.slice(a.offset), middle), b.leaf.slice(0, b.offset)));
  }

  /** This text followed by another. */
  concat(other: string | Text): Text {
    const a = this.root, b = Text.of(other).root;
    if (a && isSmall(b)) {
      const last = leafAt(a, a.count - 1);
      if (isSmall(last)) return new Text(splice(a, a.count - 1, a.count, merge(last, b)));
    }
    return new Text(concat(a, b));
  }

  /** This text with what lies between two positions replaced. */
  replace(from: Position, to: Position, content: string | Text): Text {
    if (!this.#tree) return Text.of(content);
    const inserted = Text.of(content).root, quick = this.#replaceInLine(from, to, inserted);
    if (quick) return quick;
    const root = this.root!, a = locate(root, from.line, from.col);
    const b = from === to ? a : locate(root, to.line, to.col);
    return new Text(splice(root, a.index, b.index + 1, patch(a, inserted, b)));
  }

  /** An edit within the known line needs no search, and the result knows that line too. */
  #replaceInLine(from: Position, to: Position, inserted: Tree): Text | undefined {
    const known = this.#known, spot = known?.spot;
    if (!spot || known.line !== from.line || to.line !== from.line || !isSimple(spot.leaf)) return;
    if (inserted && !(isSimple(inserted) && inserted.breaks === 0)) return;
    const { text: old, line } = known, { index, offset, leaf: { text: around, breaks } } = spot;
    const text = old.slice(0, from.col) + (inserted?.text ?? "") + old.slice(to.col);
    const leaf = new StringLeaf(around.slice(0, offset) + text + around.slice(offset + old.length));
    leaf.knownBreaks = breaks;
    const result = new Text(this.#edited?.index === index ? this.#tree : this.root);
    const grown = (this.#edited?.grown ?? 0) + text.length - old.length;
    result.#edited = { leaf, index, grown };
    result.#known = { line, text, spot: { leaf, index, offset } };
    return result;
  }

  /**
   * The lines from `start` up to `end`, many at a time: the fast way through a large text.
   * Blocks start small and grow to about 64 KB. Each line ends in "\n", the last one too.
   */
  *blocks(start = 0, end: number = Infinity): Generator<Block> {
    if (start >= end || !this.hasLine(start)) return;
    if (this.root) yield* blocksOf(this.root, start, end);
    else yield { text: "\n", line: 0, end: 1 };
  }

  /** Like `blocks`, but the last block comes first. */
  *blocksBackward(start = 0, end: number = Infinity): Generator<Block> {
    if (!this.hasLine(end - 1)) end = Math.min(end, this.lineCount);
    const { root } = this;
    if (start >= end) return;
    if (!root) return yield* this.blocks();
    for (let goal = 8; end > start;) {
      const line = Math.max(start, end - goal);
      const text = this.read(pos(line), pos(end));
      yield { text: text.endsWith("\n") ? text : `${text}\n`, line, end };
      goal = Math.max(1, Math.min(goal * 4, Math.floor((end - line) * CHUNK / text.length)));
      end = line;
    }
  }

  /** Its last characters, at most `length` of them. Unlike `end`, this reads no more than those. */
  tail(length: number): string {
    const { root } = this;
    let text = "";
    for (let index = root?.count ?? 0; index > 0 && text.length < length;) {
      text = leafAt(root!, --index).text + text;
    }
    return text.slice(Math.max(0, text.length - length));
  }

  /** The whole text in pieces of any length, for text too large to be one string. */
  *chunks(): Generator<string> {
    for (const leaf of this.leaves()) yield leaf.text;
  }

  /** @internal */
  leaves(): Generator<Leaf> {
    return leavesOf(this.root);
  }

  /** A form for storing that, unlike a string, keeps the line endings of a file that mixes them. */
  toJSON(): unknown {
    if (this.root instanceof Leaf && this.root.odd.length === 0) return this.root.text;
    const leaves = [...this.leaves()];
    if (leaves.every(({ odd }) => odd.length === 0)) return this.toString();
    return leaves.map(({ text, odd }) => [text, odd]);
  }

  /** A 32-bit checksum, which stays the same from release to release. It reads the whole text. */
  hash(): number {
    let hash = 0x811c9dc5;
    for (const chunk of this.chunks()) hash = hashOn(hash, chunk);
    return hash;
  }

  /**
   * Reads into memory whatever part of it still lies in a huge file, so that it outlives a change
   * to that file. Throws a `Failure` if it is too late.
   */
  detach(): void {
    if (this.root instanceof Leaf) this.root.detach();
    else for (const leaf of this.leaves()) leaf.detach();
  }

  /** @internal Whether some line ends differently from the rest of its file. It reads the whole text. */
  get hasOddEndings(): boolean {
    return this.leaves().some((leaf) => leaf.odd.length > 0);
  }

  /** The whole text as one string. JavaScript's strings end at about 500 million characters. */
  toString(): string {
    return this.root instanceof Leaf ? this.root.text : [...this.chunks()].join("");
  }
}
