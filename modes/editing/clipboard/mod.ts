// The system's clipboard, as the registers + and *.
import { type Dispose, type Editor, Text } from "../../../core/mod.ts";
import type { Register } from "../registers/mod.ts";
import { type Board, copyWithTool, pasteWithTool } from "./tools.ts";

export { clipboardPrograms } from "./tools.ts";

/** Terminals drop, or choke on, an OSC 52 sequence that is much longer. */
const LARGEST_FOR_TERMINAL = 1e6;
/** Larger texts are taken as they come, rather than made into one string. */
const LARGEST_STRING = 50e6;

/** Text from outside as a register. What we copied ourselves keeps its kind. */
function asRegister(pasted: Text, ours: Register | undefined): Register {
  let text = pasted;
  if (text.size <= LARGEST_STRING) {
    const content = text.toString();
    if (ours && ours.text.size <= LARGEST_STRING && ours.text.toString() === content) return ours;
    text = Text.of(content.replaceAll("\r\n", "\n"));
  }
  return { text, kind: text.endsWithBreak ? "line" : "char" };
}

function defineRegister(e: Editor, name: string, board: Board): void {
  let ours: Register | undefined;
  /** Set while `ours` waits to be sent: a macro that yanks a thousand times sends only the last. */
  let unsent: Dispose | undefined;

  function send(): void {
    if (!unsent || !ours) return;
    unsent();
    unsent = undefined;
    if (copyWithTool(e, board, ours.text) || e.launch.batch) return;
    if (ours.text.size <= LARGEST_FOR_TERMINAL) e.screen.copy(ours.text.toString());
    else e.message("Over 1 MB needs wl-copy, xclip, xsel or pbcopy to leave e", "warning");
  }

  e.registers.define(name, {
    get() {
      const pasted = unsent ? undefined : pasteWithTool(e, board);
      if (!pasted) return ours;
      return pasted.isEmpty ? undefined : asRegister(pasted, ours);
    },
    set(register) {
      ours = register;
      unsent ??= e.after(0, send);
    },
  });
  e.addEventListener("afterkey", send);
  e.addEventListener("quit", send);
}

export default function clipboard(e: Editor): void {
  if (!e.has("registers")) return;
  defineRegister(e, "+", "clipboard");
  defineRegister(e, "*", "primary");
}
