// A text on its way through another program.
import { Failure } from "../failure.ts";
import { pos } from "../position.ts";
import { type Leaf, merge, StringLeaf } from "../text/leaf.ts";
import { Text } from "../text/text.ts";
import { build } from "../text/tree.ts";
import { codecFor } from "./codecs.ts";
import { cleanUtf8, type Codec, utf8 } from "./encoding.ts";
import type { Format } from "./format.ts";
import { load, type Loaded, type ReadOptions } from "./load.ts";
import { memorySource, storedLeaves } from "./stored.ts";

export const PLAIN: Format = {
  encoding: "utf-8",
  bom: false,
  fileformat: "unix",
  finalNewline: true,
  keepOdd: true,
};

const MARK = "\ufeff";
const SAMPLE = 1 << 18;

export function plainText(bytes: Uint8Array): Text {
  const source = memorySource(bytes);
  return new Text(build(storedLeaves({ source, codec: utf8, fileformat: "unix", start: 0 })));
}

/** What a program printed after it was given `input` in this format. */
export function outputText(bytes: Uint8Array, input: Text, format: Format): Text {
  const { fileformat, bom, keepOdd } = format, encoding = codecOf(bytes, input, format).name;
  const read = loadOutput(bytes, { encoding, fileformat });
  let { text } = read;
  if (!read.format.finalNewline) text = text.slice(pos(0), text.clamp(pos(Infinity, Infinity)));
  // The program may have moved the mark, as `sort` does.
  if (bom && !read.format.bom) text = mapLeaves(text, (leaf) => withoutMark(leaf, input));
  if (fileformat === "unix" || keepOdd && input.hasOddEndings) return text;
  // Lines that the program made up end in LF, and are to end like the rest.
  return mapLeaves(text, (leaf) => leaf.odd.length > 0 ? new StringLeaf(leaf.text) : leaf);
}

/** A program that knows only lines of bytes, such as `sort`, cuts UTF-16 in the wrong places. */
function loadOutput(bytes: Uint8Array, options: ReadOptions): Loaded {
  try {
    return load(memorySource(bytes), options);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    throw new Failure(
      `Cannot read the command's output: ${error.message}. After :set fenc=utf-8 it is given UTF-8`,
    );
  }
}

/** The input's encoding, unless the program has clearly answered in UTF-8, as `wc` or `iconv` may. */
function codecOf(bytes: Uint8Array, input: Text, format: Format): Codec {
  const codec = codecFor(format.encoding);
  if (codec === utf8) return codec;
  const isWide = codec.encode("\n").length > 1;
  if (isWide && bytes.subarray(0, SAMPLE).includes(0)) return codec;
  if (bytes.length > SAMPLE || cleanUtf8(bytes) === undefined) return isWide ? utf8 : codec;
  if (codec.shifts && bytes.every((byte) => byte < 0x80)) return codec;
  // Some lines of another encoding happen to be valid UTF-8, and must come back as they were.
  const passesForUtf8 = (line: string) => {
    const spelled = codec.encode(line);
    return (cleanUtf8(spelled)?.length ?? Infinity) < spelled.length;
  };
  return !isWide && (input.size > SAMPLE || input.lines().some(passesForUtf8)) ? codec : utf8;
}

function withoutMark(leaf: Leaf, input: Text): Leaf | undefined {
  const at = leaf.text.indexOf(MARK);
  if (at < 0 || input.chunks().some((chunk) => chunk.includes(MARK))) return leaf;
  return merge(leaf.slice(0, at), leaf.slice(at + 1));
}

function mapLeaves(text: Text, change: (leaf: Leaf) => Leaf | undefined): Text {
  return new Text(build([...text.leaves()].flatMap((leaf) => change(leaf) ?? [])));
}
