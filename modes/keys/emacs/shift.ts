// Shift-selection: moving with Shift makes a region, which the next move without it ends.
import { type Key, parseKeys } from "../../../core/mod.ts";
import type { EmacsCommand } from "./session.ts";

/** The key with Shift, if a terminal can tell the two apart. */
function withShift(key: string): Key[] {
  return /^<(M-[a-z]|([CM]-)*[A-Z]\w+)>$/.test(key) ? parseKeys(`<S-${key.slice(1)}`) : [];
}

export function selectingWithShift(move: EmacsCommand): EmacsCommand {
  const { keys = [] } = move, shifted = keys.flatMap(withShift);
  return {
    ...move,
    keys: [...keys, ...shifted],
    run(s, typed) {
      if (!shifted.includes(typed[0])) {
        if (s.isShiftRegion) s.active = false;
      } else if (!s.isShiftRegion && s.e.mode === "emacs") {
        s.pushMark();
        s.active = true;
        s.isShiftRegion = true;
      }
      return move.run(s, typed);
    },
  };
}
