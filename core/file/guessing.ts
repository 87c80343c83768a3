// What a file may be that is not plainly UTF-8.
import { isCommon } from "./common-characters.ts";
import { type Codec, isControl, sequenceLength } from "./encoding.ts";

/** How many bytes are enough to judge by. */
const FOR_LEGACY = 8192;

/** Which of UTF-16 and UTF-32 reads a file without a mark as writing, if any does. */
export function likeliestWide(head: Uint8Array, codecs: Codec[]): Codec | undefined {
  // Two bytes of any text can pass for a Chinese character, so without a 0 it takes more of them.
  if (head.length < (head.includes(0) ? 8 : 12)) return undefined;
  const scores = codecs.map((codec) => likenessToText(codec.decode(head)));
  const best = Math.max(...scores);
  return best > 0.8 ? codecs[scores.indexOf(best)] : undefined;
}

/** From 0 to 1: the share of characters that writing in some script would have there. */
function likenessToText(text: string): number {
  const codes = Array.from(text, (char) => char.codePointAt(0)!);
  const others = codes.filter((code) => code >= 0x80);
  const plain = codes.filter((code) => code < 0x7f && !isControl(code)).length;
  const likely = others.filter((code, i) => {
    const char = String.fromCodePoint(code);
    if (/[\p{Cc}\p{Cs}\p{Co}\p{Cn}]/u.test(char)) return false;
    if (code >= 0x2e80 && code <= 0xffff) return isCommon(char);
    // An alphabet's letters lie together, and Latin ones and punctuation are found among any.
    const isUsual = code < 0x250 || code >= 0x2010 && code < 0x20d0 || /\p{Emoji}/u.test(char);
    return isUsual || [others[i - 1], others[i + 1]].some((near) => near >> 8 === code >> 8);
  }).length;
  // Among ASCII, whose zero bytes show which end is which, the rest may be anything.
  const doubtful = plain > codes.length * 0.6 ? others.length - likely : 0;
  return (plain + likely + doubtful * 0.9) / codes.length;
}

/** No guesses for what is binary, or UTF-8 with some damage. */
export function guessLegacy(sample: Uint8Array, guess: (bytes: Uint8Array) => string[]): string[] {
  let sequences = 0, invalid = 0, controls = 0, first = -1;
  for (let at = 0; at < sample.length;) {
    const length = sequenceLength(sample, at);
    if (sample[at] === 0) return [];
    if (isControl(sample[at])) controls++;
    if (length > 1) sequences++;
    else if (length === 0 && invalid++ === 0) first = at;
    at += length || 1;
  }
  if (sequences >= invalid || controls > sample.length / 100) return [];
  const guesses = guess(excerpt(sample, first));
  // Only the double-byte and Cyrillic encodings often spell valid UTF-8 by chance.
  const isWestern = /^(?:windows-125[0247]|iso-8859|cp|mac)/.test(guesses[0]);
  return isWestern && invalid <= 4 * sequences ? [] : guesses;
}

/** From the line that holds `from`, the lines that are not all ASCII. */
function excerpt(sample: Uint8Array, from: number): Uint8Array {
  const kept: number[] = [];
  for (
    let at = sample.lastIndexOf(0x0a, from) + 1;
    at < sample.length && kept.length < FOR_LEGACY;
  ) {
    const end = sample.indexOf(0x0a, at) + 1 || sample.length, line = sample.subarray(at, end);
    const high = line.findIndex((byte) => byte >= 0x80), start = Math.max(0, high - 200);
    if (high >= 0) kept.push(...line.subarray(start, start + FOR_LEGACY));
    at = end;
  }
  return Uint8Array.from(kept);
}
