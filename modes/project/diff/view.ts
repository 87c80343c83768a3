// The windows of one comparison, kept in step: their folds, their tops and their cursors.
import {
  compare,
  type Editor,
  pos,
  type Position,
  type StyledText,
  type Window,
} from "../../../core/mod.ts";
import type {} from "../../screen/folds/mod.ts";
import { onChar } from "../../text/mod.ts";
import { type Block, blockAt, lineIn, slotOf } from "./blocks.ts";
import type { Comparison } from "./comparison.ts";
import { Rows } from "./rows.ts";

export class View {
  /** Each window's side in the comparison. */
  readonly sides: ReadonlyMap<Window, number>;
  /** The leader's cursor, when the others were last brought there. */
  #followed: Position | undefined;
  #rows: Rows | undefined;
  #folded: readonly Block[] | undefined;
  /** Where each window was left, to tell when the mouse has scrolled one that is not current. */
  readonly #placed = new Map<Window, { top: Position; version: number }>();

  /** The others follow `leader`: the last of them that was current. */
  constructor(
    private readonly e: Editor,
    windows: Window[],
    readonly comparison: Comparison,
    public leader: Window,
  ) {
    this.sides = new Map(windows.map((each) => [each, comparison.buffers.indexOf(each.buffer)]));
  }

  above(window: Window, line: number): readonly StyledText[] | undefined {
    return this.#measures().above(window, line);
  }

  /** Brings the windows level, and gives the top of one that follows. */
  top(window: Window): Position | undefined {
    this.#rows = undefined;
    this.follow();
    const scrolled = this.sides.keys().find((each) => this.#wasScrolled(each));
    if (scrolled) {
      this.#placed.clear();
      this.leader.top = this.#measures().levelWith(scrolled, scrolled.rows()[0], this.leader);
      this.leader.scroll(0);
      this.follow();
    }
    const leader = this.leader;
    leader.reveal();
    if (window === leader) return undefined;
    window.left = leader.left;
    const top = window.top = this.#measures().levelWith(leader, leader.rows()[0], window);
    this.#placed.set(window, { top: window.top, version: window.buffer.version });
    return top;
  }

  /** Catches up with what was done in the leading window, and hands the lead to the current one. */
  follow(): void {
    const { window: current } = this.e, leader = this.leader;
    this.#fold();
    if (!this.#followed || compare(leader.cursor, this.#followed) !== 0) this.#moveCursors();
    if (current !== leader && this.sides.has(current)) {
      this.leader = current;
      this.#placed.clear();
    }
    this.#followed = this.leader.cursor;
  }

  #measures(): Rows {
    const { blocks } = this.comparison;
    if (this.#rows?.blocks !== blocks) this.#rows = new Rows(blocks, this.sides, this.e.screen);
    return this.#rows;
  }

  #wasScrolled(window: Window): boolean {
    const placed = this.#placed.get(window);
    return placed?.version === window.buffer.version && compare(placed.top, window.top) !== 0;
  }

  /** The line of `window` that stands beside one of the leader's, or the nearest in that block. */
  #facing(window: Window, line: number): number {
    const { blocks } = this.comparison, own = this.sides.get(this.leader)!;
    const side = this.sides.get(window)!, found = lineIn(blocks, side, slotOf(blocks, own, line));
    if (found.isThere) return found.line;
    const { start, end } = blockAt(blocks, own, line)!.ranges[side];
    return Math.max(start, end - 1);
  }

  #moveCursors(): void {
    const leader = this.leader, { line, col } = leader.cursor;
    for (const window of this.sides.keys()) {
      const { text } = window.buffer;
      if (window === leader) continue;
      window.cursor = onChar(text, text.clamp(pos(this.#facing(window, line), col)));
    }
    // Going to the first line also shows what the others have before it.
    const filler = line === 0 && this.#followed?.line !== 0 && this.above(leader, 0);
    if (filler) leader.top = pos(0, -Math.min(filler.length, leader.textArea.height >> 1));
  }

  /** The leader's folds follow the differences, and the others' are open where its are. */
  #fold(): void {
    const { e, comparison, sides } = this, { blocks } = comparison, leader = this.leader;
    if (!e.has("folds")) return;
    const others = sides.keys().filter((each) => each !== leader).toArray();
    const isOurs = ({ options }: Window) => options.get("foldmethod") === "diff";
    if (!isOurs(leader)) return;
    const isNew = this.#folded !== blocks;
    if (isNew) e.folds.set(leader, comparison.foldsOf(sides.get(leader)!));
    else if (others.every((window) => this.#foldsAlike(window))) return;
    this.#folded = blocks;
    const closed = comparison.foldsOf(sides.get(leader)!).map(({ start }) =>
      !!leader.hiddenAt(start)
    );
    for (const window of others.filter(isOurs)) {
      const folds = comparison.foldsOf(sides.get(window)!);
      e.folds.set(window, folds.map((fold, index) => ({ ...fold, closed: closed[index] })));
    }
  }

  #foldsAlike(window: Window): boolean {
    const leader = this.leader;
    leader.reveal();
    return leader.rows().every(({ line, from, end }) =>
      from !== 0 || (end !== undefined) === !!window.hiddenAt(this.#facing(window, line))
    );
  }
}
