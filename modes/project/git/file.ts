// A buffer's file in a repository: what the index has of it, and the hunks between the two.
import {
  type Buffer,
  type Decoded,
  decodeFile,
  type Editor,
  Failure,
  Text,
} from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import { Edits, type Hunk, LiveDiff } from "../../text/mod.ts";
import type { Checkout } from "./checkout.ts";
import type { Conversion, Entry } from "./repository.ts";
import type { Signs } from "./signs.ts";

const LARGEST_FILE = 16 * 2 ** 20;
/** Milliseconds from an edit to its signs, so that the echo comes first and a burst is one edit. */
const SIGNS_AFTER = 40;

export interface Indexed {
  /** Nothing, if the file is not tracked. */
  readonly entry: Entry | undefined;
  readonly conversion: Conversion;
  readonly content: Decoded;
}

/** How a buffer is spelled as bytes. */
export const spellingOf = ({ options }: Buffer): Omit<Decoded, "text"> => ({
  encoding: options.get("fileencoding"),
  fileformat: options.get("fileformat"),
  bom: options.get("bomb"),
  finalNewline: options.get("endofline"),
});

export class GitFile {
  indexed: Indexed | undefined;
  readonly #edits: Edits;
  #live: LiveDiff | undefined;
  #stamp: string | undefined;
  /** All that `indexed` depends on. */
  #key: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #signing: Delayed;
  #isDisposed = false;

  /** `path` is from the top of the checkout. */
  constructor(
    private readonly e: Editor,
    private readonly signs: Signs,
    readonly buffer: Buffer,
    readonly checkout: Checkout,
    readonly path: string,
  ) {
    this.#signing = new Delayed(e, SIGNS_AFTER, () => this.#catchUp());
    this.#edits = new Edits(buffer, () => {
      if (this.#live && this.#hasSigns) this.#signing.schedule();
    });
  }

  get isCompared(): boolean {
    return !!this.#live;
  }

  /** From the index to the buffer, as they are now. */
  get hunks(): readonly Hunk[] {
    this.#catchUp();
    if (this.#live?.isRough) this.#compare(this.e.checkpoint);
    return this.#live?.hunks ?? [];
  }

  /** Reads the index again: if it may have changed, or in any case. */
  refresh(always = false): Promise<void> {
    const done = this.#queue.then(() => this.#load(always));
    this.#queue = done.catch(() => {});
    return done;
  }

  /** One of git's versions of the file, as it would be in the buffer. */
  async read(object: string, conversion: Conversion): Promise<Decoded> {
    const path = conversion === "none" ? undefined : this.path;
    const bytes = await this.checkout.repository.content(object, path);
    this.#checkSize(bytes.length);
    const { encoding } = spellingOf(this.buffer), guessed = decodeFile(bytes);
    // Without a mark the guess could be wrong, and every line that is not ASCII would then differ.
    return guessed.bom || guessed.encoding === encoding ? guessed : decodeFile(bytes, { encoding });
  }

  dispose(): void {
    this.#isDisposed = true;
    this.#signing.cancel();
    this.#edits.dispose();
    this.signs.clear(this.buffer);
  }

  get #hasSigns(): boolean {
    const entry = this.indexed?.entry;
    return !!entry && !entry.isUnmerged && !this.#isDisposed;
  }

  async #load(always: boolean): Promise<void> {
    const { e, buffer, checkout, path } = this, { repository } = checkout;
    const spelling = spellingOf(buffer), stamp = await checkout.refresh();
    this.#catchUp();
    if (stamp === this.#stamp && !always) return;
    this.#stamp = stamp;
    this.#checkSize(buffer.text.size);
    const [entry, conversion] = await Promise.all([
      repository.entry(path),
      repository.conversion(path),
    ]);
    const key = JSON.stringify([entry, conversion, checkout.isTrusted, spelling.encoding]);
    if (key === this.#key) return;
    const content = entry
      ? await this.read(entry.id, conversion)
      : { ...spelling, text: Text.empty };
    if (this.#isDisposed) return;
    this.indexed = { entry, conversion, content };
    this.#key = key;
    this.#compare();
    if (conversion === "filter" && e.has("trust")) {
      e.trust.offer("run git's filters", checkout.root);
    }
  }

  #checkSize(size: number): void {
    if (size <= LARGEST_FILE) return;
    throw new Failure(
      `${this.buffer.name} is over ${LARGEST_FILE / 2 ** 20} MB, too large for this`,
    );
  }

  #compare(checkpoint?: () => void): void {
    const { buffer } = this, texts = { before: this.indexed!.content.text, after: buffer.text };
    this.#live = new LiveDiff(texts).compareAll(checkpoint);
    this.#edits.take();
    this.signs.clear(buffer);
    if (this.#hasSigns) this.signs.update(buffer, this.#live.hunks, { start: 0, end: Infinity });
  }

  #catchUp(): void {
    const { buffer } = this, live = this.#live;
    this.#signing.cancel();
    if (buffer.text.size > LARGEST_FILE) {
      this.#live = this.#key = this.#stamp = undefined;
      return this.signs.clear(buffer);
    }
    const edit = live && this.#edits.take(), lines = edit && live.edited("after", edit);
    if (lines && this.#hasSigns) this.signs.update(buffer, live.hunks, lines);
  }
}
