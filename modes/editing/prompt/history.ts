import type { Line } from "./line.ts";

/** Makes `text` the newest entry, and the only one like it. */
export function remember(history: string[], text: string, limit: number): void {
  const known = history.lastIndexOf(text);
  if (known >= 0) history.splice(known, 1);
  history.push(text);
  history.splice(0, history.length - limit);
}

/** Goes to an older (-1) or newer (1) entry. After the newest comes what was typed. */
export function recall(line: Line, history: string[], step: -1 | 1, byPrefix: boolean): void {
  const { typed, index: start } = line.recall ?? { typed: line.text, index: history.length };
  const entries = [...history, typed];
  for (let index = start + step; index in entries; index += step) {
    if (byPrefix && !entries[index].startsWith(typed)) continue;
    line.replace(0, line.text.length, entries[index]);
    line.recall = { typed, index };
    return;
  }
}
