// The faults of Vim's that e will not copy, since they destroy text. See docs/vi.md.
import type { Recording } from "../../modes/keys/vi/grammar/repeater.ts";
import { type Case, start } from "../../tests/modes/keys/vi/play.ts";

/** Whether `.` repeats a change to characters of one line that were selected with `$`. */
function repeatsToEnd({ text, keys }: Case): boolean {
  const { e, type } = start(text);
  let found = false;
  e.commands.wrap("vi.repeat", (_, next) => {
    const shape = (e.vi.lastChange as Recording | undefined)?.shape;
    found ||= shape?.kind === "char" && shape.lines === 1 && shape.columns === Infinity;
    return next();
  });
  type(keys);
  return found;
}

/** Names the fault that a case met, if any, given Vim's result. */
export function faultOfVim(given: Case, result: string): string | undefined {
  if (result.includes("\ufffd")) return "Vim split a character";
  if (repeatsToEnd(given)) return "Vim repeated v$ backward";
}
