// Opens the folds that the cursor is led into, as `foldopen` says, and those that are typed in.
import { compare, type Editor } from "../../../core/mod.ts";
import { foldEdge } from "../../text/mod.ts";
import { closeOthers, reveal } from "./opening.ts";
import type { Store } from "./store.ts";

/** The kinds that `foldopen` knows, for vi's motions. Those of other plugins count as `block`. */
const KINDS: Record<string, RegExp> = {
  hor:
    /^vi\.(left|right|backward|forward|line-(start|end)|first-non|find|till|(big-)?word(?!-end-back))/,
  block: /^vi\.(sentence|paragraph|section|open-|close-)|^(?!vi\.|folds\.).*\./,
  percent: /^vi\.match/,
  search: /^vi\.(search|(local-)?declaration)/,
  mark: /^vi\.mark/,
  jump: /^vi\.(first-line|last-line)/,
};

const kindOf = (by: string): string =>
  Object.keys(KINDS).find((kind) => KINDS[kind].test(by)) ?? by;

export function followCursor(e: Editor, store: Store): void {
  const opens = (kind: string) => e.options.get("foldopen").split(",").includes(kind);
  const show = () => reveal(store.of(), e.cursor.line);
  const inserts = (mode: string) => mode === "insert" || mode === "replace";
  let wasTyped = false;
  function showTyped(): void {
    if (wasTyped) show();
    wasTyped = false;
  }

  // As in Vim, a map or a macro is left to open folds itself.
  e.addEventListener("enterfold", ({ by }) => {
    if (by === "edit" || e.keys.last.typed && opens(kindOf(by))) show();
  });
  e.addEventListener("change", ({ buffer }) => {
    wasTyped ||= buffer === e.buffer && !!e.modes.find(e.mode)?.fallback;
  });
  e.addEventListener("mode", ({ mode }) => inserts(mode) ? show() : showTyped());
  e.addEventListener("afterkey", () => {
    showTyped();
    // Emacs's commands know nothing of folds, so point must not be left in one.
    const isLost = ["emacs", "isearch"].includes(e.mode) &&
      compare(foldEdge(e.window, e.cursor, -1), e.cursor) < 0;
    if (isLost || opens("all") || inserts(e.mode) && opens("insert")) show();
    if (e.options.get("foldclose")) closeOthers(store.of(), e.cursor.line);
  });
}
