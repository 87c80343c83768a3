import type { Key, Task } from "../../../core/mod.ts";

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
  /** The mode to read keys in, instead of `"prompt"`. Give it `"prompt"` as a parent. */
  readonly mode?: string;
  /** The completions of the text before the cursor. With `undefined`, Tab types a tab. */
  complete?(text: string): Completions | undefined;
  /** Called whenever the answer so far has changed. */
  onChange?(text: string): void;
}

/** The answer that is being typed, for commands bound in the mode `"prompt"`. */
export interface PromptLine {
  /** What was asked. */
  readonly question: Question;
  /** Shown before the answer. You may change it. */
  label: string;
  /** The answer so far. */
  readonly text: string;
  /** The cursor's index in `text`. */
  cursor: number;
  /** Replaces part of the answer, and puts the cursor after the new text. */
  replace(from: number, to: number, text: string): void;
  /** Runs a task during which the prompt is out of sight, and is not `e.prompt.current`. */
  aside<T>(task: Task<T>): Task<T>;
  /** Ends the prompt with the answer so far. */
  submit(): void;
  /** Ends the prompt with no answer. */
  cancel(): void;
}

/** `e.prompt`: asking the user. Use the tasks with `yield*`, and the promises with `await`. */
export interface Prompt {
  /** Reads a line in the mode `"prompt"`. Gives `undefined` if the user cancels. */
  read(question: Question): Task<string | undefined>;
  /** Shows a question and waits for one of these keys. Gives `undefined` if the user cancels. */
  choose(question: string, keys: string): Task<Key | undefined>;
  /** `read` for async functions. */
  readAsync(question: Question): Promise<string | undefined>;
  /** `choose` for async functions. */
  chooseAsync(question: string, keys: string): Promise<Key | undefined>;
  /** The innermost open prompt, if there is one. */
  readonly current: PromptLine | undefined;
  /** The rows that it covers at the bottom of the screen; 0 if none is open. */
  readonly height: number;
  /** A history, oldest first. You may change it. */
  history(name: string): string[];
  /** The names of the histories that there are. */
  histories(): string[];
}

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** How many lines each prompt's history keeps. */
    history: number;
    /** What each Tab in a row does at a prompt. */
    wildmode: string;
  }
  interface Services {
    /** Asking the user. */
    readonly prompt: Prompt;
  }
}
