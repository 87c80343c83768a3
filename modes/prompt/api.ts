import type { Key, Task } from "../../core/mod.ts";

/** What Tab offers: each item replaces the text from `from` up to the cursor. */
export interface Completions {
  /** Where the word being completed starts. */
  readonly from: number;
  /** The candidates. */
  readonly items: readonly string[];
}

/** Describes a question whose answer is a line of text. */
export interface Question {
  /** Shown before the answer, such as `":"` or `"Name: "`. */
  readonly label: string;
  /** The answer to start with. */
  readonly text?: string;
  /** The name of the history that the arrows go through, and that the answer is added to. */
  readonly history?: string;
  /** The completions of the text before the cursor. */
  complete?(text: string): Completions | undefined;
  /** Called whenever the answer so far has changed. */
  onChange?(text: string): void;
}

/** `e.prompt`: asking the user. Use these with `yield*` in a generator command. */
export interface Prompt {
  /** Reads a line in the mode `"prompt"`. Gives `undefined` if the user cancels. */
  read(question: Question): Task<string | undefined>;
  /** Shows a question and waits for one of these keys. Gives `undefined` if the user cancels. */
  choose(question: string, keys: string): Task<Key | undefined>;
  /** A history, oldest first. You may change it. */
  history(name: string): string[];
}

declare module "../../core/mod.ts" {
  interface Services {
    /** Asking the user. */
    readonly prompt: Prompt;
  }
}
