import type { Buffer, Editor } from "../../../core/mod.ts";

/** Says what a file's encoding was taken to be, once for each reading of it. */
export function tellOfGuesses(e: Editor): void {
  const told = new WeakSet<readonly string[]>();

  function say({ name, guessedEncodings: guesses }: Buffer): void {
    const [chosen, ...others] = guesses;
    if (!chosen || told.has(guesses)) return;
    told.add(guesses);
    if (others.length === 0) return e.message(`Read ${name} as ${chosen} (a guess)`);
    const instead = `if it looks wrong, :e ++enc=${others.join(" or ")}`;
    e.message(`Read ${name} as ${chosen} (unsure); ${instead}`, "warning");
  }

  function tell({ buffer }: { buffer: Buffer }): void {
    if (e.launch.batch) say(buffer);
    // The command that opened the file has yet to say how long it is.
    else if (buffer.guessedEncodings.length > 0) e.after(0, () => say(e.buffer));
  }

  e.addEventListener("start", () => tell(e));
  for (const name of ["open", "focus", "reload"] as const) e.addEventListener(name, tell);
}
