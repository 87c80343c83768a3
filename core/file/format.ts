import { NO_ODD_ENDINGS, type OddEnding } from "../text/leaf.ts";
import { cleanUtf8, type Codec, codecFor, sequenceLength, utf8 } from "./encoding.ts";

export const ENDINGS: Record<FileFormat, string> = { unix: "\n", dos: "\r\n", mac: "\r" };

/** How lines end: `unix` is LF, `dos` is CRLF and `mac` is CR. */
export type FileFormat = "unix" | "dos" | "mac";

/** How a text is spelled as bytes. */
export interface Format {
  readonly encoding: string;
  readonly bom: boolean;
  readonly fileformat: FileFormat;
  readonly finalNewline: boolean;
  /** Whether lines that end differently from the rest keep their ending. */
  readonly keepOdd: boolean;
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[] | undefined): boolean {
  return !!prefix && prefix.every((byte, i) => bytes[i] === byte);
}

/** Guesses the encoding from a file's first bytes. A wrong guess looks odd but alters nothing. */
export function detectCodec(sample: Uint8Array, size: number): Codec {
  if (startsWith(sample, utf8.bom)) return utf8;
  const wide = size % 2 === 0 && detectUtf16(sample);
  if (wide) return wide;
  return cleanUtf8(sample) === undefined && looksWestern(sample) ? codecFor("windows-1252") : utf8;
}

function detectUtf16(sample: Uint8Array): Codec | undefined {
  const little = codecFor("utf-16le"), big = codecFor("utf-16be");
  if (startsWith(sample, little.bom)) return little;
  if (startsWith(sample, big.bom)) return big;
  // Without a mark, only mostly-ASCII text gives itself away: every other byte is 0.
  const head = sample.subarray(0, 4096), units = head.length / 2;
  if (units < 4 || !head.includes(0)) return undefined;
  const ascii = [0, 0], zeros = [0, 0];
  head.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
    else if (byte < 0x7f && !isControl(byte) && head[i ^ 1] === 0) ascii[i % 2]++;
  });
  const low = [0, 1].find((side) => ascii[side] > units * 0.6 && zeros[side] < units * 0.05);
  return low === undefined ? undefined : [little, big][low];
}

function isControl(byte: number): boolean {
  return byte < 0x20 && !(byte >= 0x09 && byte <= 0x0d) && byte !== 0x1a && byte !== 0x1b;
}

/** Bytes that Windows-1252 lacks, and ÿ, which is far more often damage than French. */
const UNLIKELY = [0x81, 0x8d, 0x8f, 0x90, 0x9d, 0xff];

/** Whether bytes that are not UTF-8 are more likely Western text than damaged UTF-8 or binary. */
function looksWestern(bytes: Uint8Array): boolean {
  let sequences = 0, likely = 0, unlikely = 0;
  for (let at = 0; at < bytes.length;) {
    const length = sequenceLength(bytes, at);
    if (isControl(bytes[at])) return false;
    if (length > 1) sequences++;
    else if (length === 0) UNLIKELY.includes(bytes[at]) ? unlikely++ : likely++;
    at += length || 1;
  }
  return likely > unlikely && likely > 4 * sequences;
}

/** The commonest line ending, and whether another occurs. CR counts only where there is no LF. */
export function detectEndings(sample: string): { fileformat: FileFormat; mixed: boolean } {
  if (!sample.includes("\r")) return { fileformat: "unix", mixed: false };
  let lf = 0, crlf = 0;
  for (let at = sample.indexOf("\n"); at >= 0; at = sample.indexOf("\n", at + 1)) {
    sample[at - 1] === "\r" ? crlf++ : lf++;
  }
  if (lf + crlf === 0) return { fileformat: "mac", mixed: false };
  return { fileformat: crlf > lf ? "dos" : "unix", mixed: lf > 0 && crlf > 0 };
}

export interface Normalised {
  readonly text: string;
  readonly odd: readonly OddEnding[];
}

/** Turns every line ending into "\n", and notes those that are not the file's usual one. */
export function normalise(raw: string, fileformat: FileFormat): Normalised {
  if (fileformat === "unix" && !raw.includes("\r")) return { text: raw, odd: NO_ODD_ENDINGS };
  if (fileformat === "dos" && !/(?<!\r)\n/.test(raw)) {
    return { text: raw.replace(/\r\n/g, "\n"), odd: NO_ODD_ENDINGS };
  }
  const odd: OddEnding[] = [];
  let dropped = 0;
  const text = raw.replace(fileformat === "mac" ? /\r\n?|\n/g : /\r?\n/g, (ending, at: number) => {
    if (ending !== ENDINGS[fileformat]) odd.push([at - dropped, ending]);
    dropped += ending.length - 1;
    return "\n";
  });
  return { text, odd };
}

/** The reverse of `normalise`. */
export function spellEndings({ text, odd }: Normalised, format: Format): string {
  const usual = ENDINGS[format.fileformat];
  if (odd.length === 0 || !format.keepOdd) {
    return usual === "\n" ? text : text.replace(/\n/g, usual);
  }
  const endings = new Map(odd);
  return text.replace(/\n/g, (_, at: number) => endings.get(at) ?? usual);
}
