import { Failure } from "../failure.ts";
import { CHUNK, Leaf, StringLeaf } from "../text/leaf.ts";
import { Text } from "../text/text.ts";
import { build } from "../text/tree.ts";
import { codecFor } from "./codecs.ts";
import { detectEncoding, type Detector } from "./detect.ts";
import { utf8 } from "./encoding.ts";
import { detectEndings, type FileFormat, type Format, normalise, startsWith } from "./format.ts";
import { type Source, type Store, storedLeaves } from "./stored.ts";

/** What to read a file as, instead of guessing. */
export interface ReadOptions {
  /** An encoding's name, such as `"latin1"` or `"shift_jis"`. */
  readonly encoding?: string;
  /** The line ending that new lines get. Only `"mac"` makes a lone CR end a line. */
  readonly fileformat?: FileFormat;
}

export interface Loaded {
  /** Empty, or ending in "\n" whether the file does or not. */
  readonly text: Text;
  readonly format: Format;
  /** Whether more than one kind of line ending was seen. */
  readonly mixed: boolean;
  /** See `Buffer.guessedEncodings`. */
  readonly guesses?: readonly string[];
}

/** Larger files stay on disk, and are read as they are looked at. */
export const READ_WHOLE = 32 * 2 ** 20;
/** The encoding and line ending are guessed from this much of a file. */
const SAMPLE = 4 * CHUNK;
/** The largest file that can be opened if it has to be decoded in one go. */
const LARGEST_DECODED = 500e6;

/** Up to this size, all of a file decides its encoding: its first accent may come late. */
const JUDGED_WHOLE = 4e6;

const NO_GUESSING: Detector = { preferred: "", guess: () => [] };

export function load(source: Source, options: ReadOptions = {}, detector = NO_GUESSING): Loaded {
  const sample = readRange(source, 0, Math.min(source.size, SAMPLE));
  const judged = () =>
    source.size > SAMPLE && source.size <= JUDGED_WHOLE
      ? readRange(source, 0, source.size)
      : sample;
  const { encoding, guesses } = options.encoding
    ? { encoding: options.encoding, guesses: [] }
    : detectEncoding(judged(), source.size, detector);
  const codec = codecFor(encoding);
  const start = startsWith(sample, codec.bom) ? codec.bom!.length : 0;
  const seen = detectEndings(codec.decode(sample.subarray(start)));
  const fileformat = options.fileformat ?? seen.fileformat;
  const store: Store = { source, codec, fileformat, start };
  const text = codec.seekable && fileformat !== "mac"
    ? new Text(build(storedLeaves(store)))
    : decodeAll(store);
  const finalNewline = text.isEmpty || text.endsWithBreak;
  return {
    text: finalNewline ? text : text.concat("\n"),
    format: { encoding: codec.name, bom: start > 0, fileformat, finalNewline, keepOdd: true },
    mixed: seen.mixed || fileformat !== seen.fileformat,
    guesses,
  };
}

export function readRange(source: Source, from: number, to: number): Uint8Array {
  const bytes = new Uint8Array(to - from);
  for (let at = from; at < to; at += CHUNK) {
    bytes.set(source.read(at, Math.min(to, at + CHUNK)), at - from);
  }
  return bytes;
}

function decodeAll({ source, codec, fileformat, start }: Store): Text {
  if (source.size > LARGEST_DECODED) {
    const kind = codec === utf8 ? "with CR line endings" : `in ${codec.name}`;
    throw new Failure(`a file ${kind} can be at most ${LARGEST_DECODED / 1e6} MB`);
  }
  const leaves: Leaf[] = [];
  let carried = "";
  const add = (raw: string) => {
    const { text, odd } = normalise(raw, fileformat);
    if (text) leaves.push(new StringLeaf(text, odd));
  };
  for (const chunk of Text.of(codec.decode(readRange(source, start, source.size))).chunks()) {
    const raw = carried + chunk;
    carried = raw.endsWith("\r") ? "\r" : "";
    add(carried ? raw.slice(0, -1) : raw);
  }
  add(carried);
  return new Text(build(leaves));
}
