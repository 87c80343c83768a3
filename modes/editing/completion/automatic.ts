// The menu that opens by itself. It only shows: it selects nothing, and takes no key.
import { type Editor, isPrintable, type KeyInput, pos, type Task } from "../../../core/mod.ts";
import type { Inquiry } from "./inquiry.ts";
import type { Menu } from "./menu.ts";
import type { Sources } from "./sources.ts";

const TYPING_MODES = ["insert", "emacs"];
/** Milliseconds after a key until the menu follows, which leaves the key's echo alone. */
const DELAY = 15;

export class Automatic {
  /** The inquiry whose answers are shown. */
  #shown: Inquiry | undefined;
  /** Ctrl-X Ctrl-O made it, and has given up waiting. */
  #wasAsked = false;
  #isPaused = false;
  #isListening = false;
  #version = -1;
  #cancelTimer: (() => void) | undefined;

  constructor(
    private readonly e: Editor,
    private readonly sources: Sources,
    private readonly menu: Menu,
  ) {
    sources.onAnswer = () => this.#shown && this.#soon(0, () => this.#refresh());
  }

  /** Until there is a source, keys need not pay for this. */
  listen(): void {
    const { e } = this;
    if (this.#isListening) return;
    this.#isListening = true;
    e.addEventListener("keypress", () => this.#version = e.buffer.version);
    e.addEventListener("afterkey", (key) => this.#after(key));
    for (const type of ["mode", "focus"] as const) e.addEventListener(type, () => this.#close());
  }

  /** Leaves the menu to a task, while that runs. */
  *pausedFor(task: Task): Task {
    const wasPaused = this.#isPaused;
    this.#hide();
    this.#isPaused = true;
    try {
      yield* task;
    } finally {
      this.#isPaused = wasPaused;
    }
  }

  /** Shows an inquiry's answers when they come, unless another key is first. */
  await(inquiry: Inquiry): void {
    this.#shown = inquiry;
    this.#wasAsked = true;
    this.#version = -1;
  }

  #after({ key }: KeyInput): void {
    const { e } = this;
    if (this.#isPaused || this.#version < 0 || !TYPING_MODES.includes(e.mode) || e.launch.batch) {
      return;
    }
    const isTyping = isPrintable(key) || key === "<BS>" && this.#shown;
    this.#wasAsked = false;
    if (!isTyping || e.buffer.version === this.#version) return this.#hide();
    if (this.#shown && !this.#shown.isCurrent) this.#close();
    if (this.sources.table.values().length > 0) this.#soon(DELAY, () => this.#refresh());
  }

  #soon(delay: number, run: () => void): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.e.after(delay, run);
  }

  #refresh(): void {
    const { e, menu } = this;
    const inquiry = this.#shown = this.#wasAsked ? this.#shown : this.sources.askAsTyped();
    const offers = inquiry?.isCurrent ? inquiry.offers(true) : [];
    menu.show(offers, pos(e.cursor.line, offers[0]?.from));
  }

  #hide(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = this.#shown = undefined;
    this.menu.hide();
  }

  #close(): void {
    if (this.#cancelTimer || this.#shown) this.#hide();
    this.sources.forget();
  }
}
