// The keys and the colours while snippets are being filled in. Each cursor has its own draft.
import {
  type Dispose,
  type Editor,
  isPrintable,
  type Next,
  type Range,
  type Span,
  type Task,
  type Wrapper,
} from "../../../core/mod.ts";
import type { Typist } from "../../editing/completion/mod.ts";
import { Draft } from "./draft.ts";
import type { Layout } from "./layout.ts";

/** Commands that replace a placeholder, that only delete it, and that leave it alone. */
const TYPING = [
  ...["type", "type-paste", "type-register", "type-literal", "type-digraph", "new-line"]
    .map((name) => `vi.${name}`),
  ...["self-insert-command", "newline", "paste", "yank"].map((name) => `emacs.${name}`),
];
const ERASING = [
  ...["erase", "erase-word", "erase-forward"].map((name) => `vi.${name}`),
  ...["delete-backward-char", "delete-char", "delete-forward-char"].map((name) => `emacs.${name}`),
];

const isTypingMode = (mode: string): boolean => /^(insert|replace|emacs)$/.test(mode);

function spanOn(line: number, { from, to }: Range, limit: number, face: string): Span[] {
  if (line < from.line || line > to.line) return [];
  return [{ from: line > from.line ? 0 : from.col, to: line < to.line ? limit : to.col, face }];
}

export class Filling {
  readonly #drafts = new Map<object, Draft>();
  /** What is registered only while there is a draft, so that other typing pays nothing. */
  #hooks: Dispose[] = [];

  constructor(private readonly e: Editor) {
    e.faces.define("snippet.stop", { underline: true });
    e.onUnload(() => this.#end());
  }

  insert(layout: Layout, typist: Typist): void {
    const { e } = this, { cursorId } = e.window, draft = this.#current ?? new Draft(e, typist);
    if (draft !== this.#drafts.get(cursorId)) this.#drafts.get(cursorId)?.close();
    this.#drafts.set(cursorId, draft);
    try {
      draft.insert(layout);
    } catch (error) {
      this.#end();
      throw error;
    }
    if (!isTypingMode(e.mode)) this.#end();
    else if (this.#hooks.length === 0) this.#hooks = this.#hook();
  }

  /** The draft of the current cursor, unless that has left it. */
  get #current(): Draft | undefined {
    const draft = this.#drafts.get(this.e.window.cursorId);
    return draft?.hasCursor ? draft : undefined;
  }

  #wrappers(): Record<string, Wrapper> {
    const { e } = this;
    const typing: Wrapper = ({ keys }, next) => {
      // Unbound keys come to the command that types, too.
      const isUnbound = keys.length === 1 && !isPrintable(keys[0]) &&
        !e.keys.lookup(e.mode, keys).binding;
      if (!isUnbound) this.#current?.clear();
      return this.#updating(next);
    };
    const erasing: Wrapper = (_, next) =>
      this.#current?.clear() ? this.#current.update() : this.#updating(next);
    const tab: Wrapper = ({ keys }, next) =>
      this.#current?.isOpen ? this.#current.jump(keys[0] === "<S-Tab>" ? -1 : 1) : next();
    const choosing = (step: number): Wrapper => (_, next) =>
      this.#current?.choices ? this.#current.choose(step) : next();
    return {
      ...Object.fromEntries(TYPING.map((name) => [name, typing])),
      ...Object.fromEntries(ERASING.map((name) => [name, erasing])),
      "vi.tab": tab,
      "emacs.indent-for-tab-command": tab,
      "emacs.tab-to-tab-stop": tab,
      "completion.next": choosing(1),
      "completion.previous-word": choosing(-1),
      "vi.end-insert": (_, next) => (this.#current?.update(), next()),
      "emacs.keyboard-quit": (_, next) => (this.#end(), next()),
    };
  }

  *#updating(next: Next): Task {
    yield* next.task();
    this.#current?.update();
  }

  #hook(): Dispose[] {
    const { e } = this;
    const wrappers = Object.entries(this.#wrappers()).filter(([name]) => e.commands.find(name));
    return [
      ...wrappers.map(([name, wrapper]) => e.commands.wrap(name, wrapper)),
      e.keys.bind("emacs", "<S-Tab>", "emacs.tab-to-tab-stop"),
      e.addEventListener("mode", ({ mode }) => isTypingMode(mode) || this.#end()),
      e.addEventListener("focus", () => this.#end()),
      e.addEventListener("change", ({ cause }) => cause === "edit" || this.#end()),
      e.addEventListener("afterkey", () => this.#afterKey()),
      e.screen.addHighlighter({
        order: 79,
        spans: (window, line, _, limit) => {
          const draft = this.#drafts.get(window.cursorId), placeholder = draft?.placeholder;
          if (!draft) return undefined;
          const own = placeholder && window.cursor.col === placeholder.to.col;
          return draft.ahead.flatMap((range) => spanOn(line, range, limit, "snippet.stop"))
            .concat(own ? spanOn(line, placeholder, limit, "selection") : []);
        },
      }),
    ];
  }

  /** vi keeps a draft that has no stop left until Esc, for the sake of `.`. */
  #afterKey(): void {
    const { e } = this, draft = this.#current;
    if (e.keys.midCommand) return;
    draft?.update();
    if (!draft || e.mode === "emacs" && !draft.isOpen && !draft.placeholder) this.#end();
  }

  #end(): void {
    for (const draft of this.#drafts.values()) draft.close();
    this.#drafts.clear();
    for (const dispose of this.#hooks.splice(0)) dispose();
  }
}
