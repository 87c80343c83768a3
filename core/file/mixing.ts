// Whether a save would leave two encodings in one file, which no program can then read whole.
import type { Text } from "../text/text.ts";
import type { Snapshot } from "./changes.ts";
import { codecFor } from "./codecs.ts";
import { StoredLeaf } from "./stored.ts";
import { WIDE } from "./wide.ts";

const BEYOND_ASCII = /[^\0-\x7f\p{Cs}]/u, RAW_BYTE = /\p{Cs}/u;

function has(text: Text, test: (chunk: string) => boolean): boolean {
  for (const chunk of text.chunks()) if (test(chunk)) return true;
  return false;
}

const isBeyondAscii = (chunk: string): boolean => BEYOND_ASCII.test(chunk);

/** Bytes that meant nothing in the encoding that they were read in, beside characters that do. */
function isMixed(text: Text): boolean {
  return has(text, (chunk) => !chunk.isWellFormed()) && has(text, isBeyondAscii);
}

/** Whether a part that is not the old text's own has anything but ASCII. Most saves end here. */
function addsBeyondAscii(old: Text, text: Text): boolean {
  const untouched = new Set(old.leaves());
  for (const leaf of text.leaves()) {
    if (untouched.has(leaf) || leaf instanceof StoredLeaf && leaf.knownAscii) continue;
    if (/[^\0-\x7f]/.test(leaf.text)) return true;
  }
  return false;
}

/** Why saving `next` would mix encodings in a text that was read as `old`, if it would. */
export function mixingBySaving(old: Snapshot, next: Snapshot): string | undefined {
  const { encoding } = next.format, converts = encoding !== old.format.encoding;
  if (!converts && !addsBeyondAscii(old.text, next.text)) return undefined;
  if (!isMixed(next.text) || !converts && isMixed(old.text)) return undefined;
  // A binary file has no encoding to keep to.
  if (!converts && has(old.text, (chunk) => chunk.includes("\0"))) return undefined;
  let line = 1;
  has(next.text, (chunk) => {
    const at = chunk.search(RAW_BYTE);
    line += chunk.slice(0, at < 0 ? undefined : at).split("\n").length - 1;
    return at >= 0;
  });
  return `that would mix two encodings: line ${line} has bytes that are not ${old.format.encoding}`;
}

/** The same for adding `next` to the end of a file. One legacy encoding is not told from another. */
export function mixingByAppending(file: Snapshot, next: Snapshot): string | undefined {
  const names = [file.format.encoding, next.format.encoding];
  const differ = names.some((name) => WIDE.includes(codecFor(name))) ||
    names.includes("utf-8") && has(file.text, isBeyondAscii) && has(next.text, isBeyondAscii);
  if (names[0] === names[1] || file.text.isEmpty || !differ) return undefined;
  return `that would mix two encodings: the file is in ${names[0]}, and the text in ${names[1]}`;
}
