// Command lines of Vim script, with what Vim made of them. tools/vimscript-cases.ts records that.
export interface Case {
  readonly line: string;
  /** What it showed, or null if it failed. */
  readonly said?: string | null;
  /** The text after it, if that is not `TEXT`. */
  readonly text?: string;
}

/** What `file.txt` holds as each line is run. */
export const TEXT = "one x1 x22\n\ttwo\nhé wo\n\nlast\n";
export const FILE = new URL("cases.jsonl", import.meta.url);

export function readCases(): Case[] {
  return Deno.readTextFileSync(FILE).trimEnd().split("\n").map((line) => JSON.parse(line));
}
