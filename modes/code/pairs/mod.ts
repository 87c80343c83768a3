// `autopairs`: typing an opening bracket or quote also puts in its partner.
import type { Editor, Wrapper } from "../../../core/mod.ts";
import { Pairs } from "./pairs.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Typing an opening bracket or quote also puts in the closing one. */
    autopairs: boolean;
  }
}

export default function pairs(e: Editor): void {
  e.options.define("autopairs", {
    doc: "Typing an opening bracket or quote also puts in the closing one.",
    default: false,
    local: "buffer",
  });

  const typing = new Pairs(e);
  const wrappers: Record<string, Wrapper> = {
    "vi.type": typing.type,
    "vi.erase": typing.erase,
    "vi.new-line": typing.newLine,
    "vi.end-insert": typing.end,
    "emacs.self-insert-command": typing.type,
    "emacs.delete-backward-char": typing.erase,
    "emacs.newline": typing.newLine,
  };
  const wrapped = new Set<string>();

  /** Typing pays nothing for this until the option is first on. */
  function engage(): void {
    if (!e.buffers.list().some(({ options }) => options.get("autopairs"))) return;
    for (const [name, wrapper] of Object.entries(wrappers)) {
      if (wrapped.has(name) || !e.commands.find(name)) continue;
      const isOn = () =>
        e.options.get("autopairs") && /^(insert|emacs)$/.test(e.mode) &&
        !(e.has("vi") && e.options.get("paste"));
      wrapped.add(name);
      e.commands.wrap(name, (call, next) => isOn() ? wrapper(call, next) : next());
    }
  }
  e.addEventListener("option", ({ name }) => name === "autopairs" && engage());
  e.addEventListener("mode", ({ mode }) => (mode === "insert" || mode === "emacs") && engage());
}
