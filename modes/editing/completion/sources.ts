// The declared sources, and the inquiry that is under way.
import { type Buffer, type Change, compare, type Editor, Table } from "../../../core/mod.ts";
import { before, charAt } from "../../text/mod.ts";
import type { CompletionSourceSpec } from "./api.ts";
import { Inquiry } from "./inquiry.ts";
import { wordStart } from "./text-sources.ts";

export class Sources {
  readonly table = new Table<CompletionSourceSpec>();
  /** Called when a source has answered late. */
  onAnswer = (): void => {};
  #inquiry: Inquiry | undefined;
  #stopWatching = (): void => {};

  constructor(private readonly e: Editor) {}

  serving(buffer: Buffer): CompletionSourceSpec[] {
    return this.table.values().filter((source) => source.serves?.(buffer) ?? true);
  }

  /** The inquiry for the word at the cursor, with every source asked. */
  askAll(): Inquiry {
    this.forget();
    return this.askAgain();
  }

  /** The same, with the answers kept that still hold. */
  askAgain(): Inquiry {
    const inquiry = this.#current();
    for (const source of this.serving(this.e.buffer)) inquiry.ask(source, { reason: "asked" });
    return inquiry;
  }

  /**
   * The inquiry behind the menu that opens by itself, if it does here. That depends on the text
   * alone, and not on how it came to be, so that Ctrl-N means in a macro what it meant when typed.
   */
  askAsTyped(): Inquiry | undefined {
    const { e } = this, { buffer, cursor } = e, serving = this.serving(buffer);
    if (!serving.some(({ automatic }) => automatic) || !e.options.get("autocomplete")) return;
    const start = wordStart(e), word = buffer.text.read(start, cursor);
    const trigger = charAt(buffer.text, before(buffer.text, start));
    const triggered = serving.filter((source) =>
      start.col > 0 && source.triggers?.(buffer).includes(trigger)
    );
    if (word ? /^\d/.test(word) : !triggered.some(({ automatic }) => automatic)) return;
    const inquiry = this.#current();
    for (const source of word ? serving : triggered) {
      inquiry.ask(source, word ? { reason: "word" } : { reason: "trigger", trigger });
    }
    return inquiry;
  }

  forget(): void {
    this.#stopWatching();
    this.#inquiry?.close();
    this.#inquiry = undefined;
  }

  #current(): Inquiry {
    if (this.#inquiry?.isCurrent) return this.#inquiry;
    this.forget();
    const inquiry = this.#inquiry = new Inquiry(this.e, () => this.onAnswer());
    this.#stopWatching = this.e.addEventListener("change", ({ buffer, change }) => {
      if (buffer === inquiry.buffer && !isWithinWord(change, inquiry)) this.forget();
    });
    return inquiry;
  }
}

/** After any other change, the positions in the answers might be wrong. */
function isWithinWord({ from, to, end }: Change, { start }: Inquiry): boolean {
  return compare(from, start) >= 0 && to.line === start.line && end.line === start.line;
}
