import type { Buffer, Editor } from "../../../core/mod.ts";
import { describeGuess } from "../../text/mod.ts";

/** Says what a file's encoding was taken to be, once for each reading of it. */
export function tellOfGuesses(e: Editor): void {
  const told = new WeakSet<readonly string[]>();

  function say({ name, guessedEncodings: guesses }: Buffer): void {
    if (guesses.length === 0 || told.has(guesses)) return;
    told.add(guesses);
    const kind = guesses.length > 1 ? "warning" : "info";
    e.message(`Read ${name} ${describeGuess(guesses, ":e")}`, kind);
  }

  function tell({ buffer }: { buffer: Buffer }): void {
    if (e.launch.batch) say(buffer);
    // The command that opened the file has yet to say how long it is.
    else if (buffer.guessedEncodings.length > 0) e.after(0, () => say(e.buffer));
  }

  e.addEventListener("start", () => tell(e));
  for (const name of ["open", "focus", "reload"] as const) e.addEventListener(name, tell);
}
