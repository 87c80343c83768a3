import { charStart, type Task } from "../../../core/mod.ts";
import type { Completions, PromptLine, Question } from "./api.ts";

/** The completions on show. */
export interface Menu extends Completions {
  /** The word as it was typed. */
  readonly typed: string;
  /** The item that is in the line, or -1 while the typed word is. */
  readonly selected: number;
}

/** Where the user is in the history. */
export interface Recall {
  /** The answer as it was typed. */
  readonly typed: string;
  readonly index: number;
}

/** One open prompt. Any edit closes its menu and leaves the history. */
export class Line implements PromptLine {
  label: string;
  text: string;
  outcome: "submitted" | "cancelled" | undefined;
  menu: Menu | undefined;
  recall: Recall | undefined;
  /** How many Tabs in a row have completed it. */
  tabs = 0;
  /** Drawn at the cursor while a command waits for its second key. */
  placeholder = "";
  hidden = false;
  #cursor: number;

  constructor(readonly question: Question, private readonly onEnd: () => void) {
    this.label = question.label;
    this.text = question.text ?? "";
    this.#cursor = this.text.length;
  }

  get cursor(): number {
    return this.#cursor;
  }

  set cursor(index: number) {
    this.#cursor = charStart(this.text, index);
    this.menu = undefined;
    this.tabs = 0;
  }

  get before(): string {
    return this.text.slice(0, this.#cursor);
  }

  replace(from: number, to: number, text: string): void {
    const head = this.text.slice(0, from) + text;
    this.text = head + this.text.slice(to);
    this.#cursor = head.length;
    this.menu = this.recall = undefined;
    this.tabs = 0;
  }

  insert(text: string): void {
    this.replace(this.#cursor, this.#cursor, text);
  }

  *aside<T>(task: Task<T>): Task<T> {
    this.hidden = true;
    try {
      return yield* task;
    } finally {
      this.hidden = false;
    }
  }

  submit(): void {
    this.outcome ??= "submitted";
    this.onEnd();
  }

  cancel(): void {
    this.outcome ??= "cancelled";
    this.onEnd();
  }
}
