// The differences between some buffers, as they are now.
import { type Buffer, type LineRange, Text } from "../../../core/mod.ts";
import { Edits, LiveDiff } from "../../text/mod.ts";
import { type Block, blocksOf, unchanged } from "./blocks.ts";
import type { Settings } from "./settings.ts";

/** An empty buffer shows a line, which takes a slot. It must not be matched with a blank one. */
const NO_LINE = Text.of("\0\udc00\n");
const shown = ({ text }: Buffer): Text => text.isEmpty ? NO_LINE : text;

export class Comparison {
  /** Between the first buffer and each other one. */
  readonly #pairs: LiveDiff[];
  readonly #edits: Edits[];
  #blocks: readonly Block[];

  constructor(
    readonly buffers: readonly Buffer[],
    readonly settings: Settings,
    checkpoint?: () => void,
  ) {
    const [before, ...others] = buffers.map(shown);
    this.#pairs = others.map((after) =>
      new LiveDiff({ before, after }, settings.simplify).compareAll(checkpoint)
    );
    this.#blocks = blocksOf(this.#pairs.map(({ hunks }) => hunks));
    this.#edits = buffers.map((buffer) => new Edits(buffer));
  }

  /** It stays the same array for as long as the same lines differ. */
  get blocks(): readonly Block[] {
    for (let side = 0; side < this.buffers.length; side++) this.#catchUp(side);
    return this.#blocks;
  }

  get isRough(): boolean {
    return !!this.blocks && this.#pairs.some(({ isRough }) => isRough);
  }

  foldsOf(side: number): LineRange[] {
    if (this.buffers.length < 2) return [];
    return unchanged(this.blocks, side, this.buffers[side].lineCount, this.settings.context);
  }

  dispose(): void {
    for (const edits of this.#edits) edits.dispose();
  }

  #catchUp(side: number): void {
    const edit = this.#edits[side].take();
    if (!edit) return;
    const old = this.#pairs.map(({ hunks }) => hunks), which = side === 0 ? "before" : "after";
    for (const pair of side === 0 ? this.#pairs : [this.#pairs[side - 1]]) {
      if (edit.text.isEmpty || pair.texts[which] === NO_LINE) {
        pair.texts[which] = shown(this.buffers[side]);
        pair.compareAll();
      } else pair.edited(which, edit);
    }
    const now = this.#pairs.map(({ hunks }) => hunks);
    if (now.some((hunks, index) => hunks !== old[index])) this.#blocks = blocksOf(now);
  }
}
