// Plays a case as the recorded ones were made: keys on a text, then the text with the cursor in it.
import { launch } from "../../support/editor.ts";

export interface Case {
  readonly text: string;
  /** In Vim's notation. */
  readonly keys: string;
}

export interface Recorded extends Case {
  readonly group?: string;
  /** The text afterwards, with ‸ at the cursor. */
  readonly want: string;
}

export const SHOW_CURSOR = "<Esc><Esc>i‸<Esc>";

/** An unexpected error, which has a stack, is part of the result. */
export function play(
  { text, keys }: Case,
  prepare?: (editor: ReturnType<typeof launch>) => void,
): string {
  const editor = launch({ text, batch: true });
  prepare?.(editor);
  editor.type(keys + SHOW_CURSOR);
  const crash = editor.e.messages.find((message) => message.text.includes("\n    at "));
  return editor.text() + (crash?.text ?? "");
}

export function readCases(name: string): Recorded[] {
  const lines = Deno.readTextFileSync(new URL(name, import.meta.url)).split("\n");
  return lines.filter(Boolean).map((line) => JSON.parse(line));
}
