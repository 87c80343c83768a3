import type { Editor } from "../../../core/mod.ts";

const PRESSES = 3;
/** The longest pause, in milliseconds, between presses that are still quick. */
const QUICK = 600;

/** Ctrl-C is a prefix here, so it takes three quick presses to do what one does otherwise. */
export function exitOnRepeatedInterrupt(e: Editor): void {
  let presses = 0, stopTimer = () => {};
  e.addEventListener("keypress", (event) => {
    stopTimer();
    presses = event.key === "<C-c>" && !e.modes.find(e.mode)?.takesInterrupt ? presses + 1 : 0;
    if (presses > 0) stopTimer = e.after(QUICK, () => presses = 0);
    if (presses < PRESSES) return;
    event.preventDefault();
    e.keys.cancel();
    e.commands.run("exit");
  });

  e.journal.setExitPresses(PRESSES);
  e.addEventListener("option", ({ name }) => name === "ctrlc" && e.journal.setExitPresses(PRESSES));
  e.onUnload(() => {
    const cancels = e.options.find("ctrlc") && e.options.get("ctrlc") === "cancel";
    e.journal.setExitPresses(cancels ? PRESSES : 1);
  });
}
