import { Failure } from "../failure.ts";
import { advance } from "../position.ts";
import { type Leaf, merge } from "../text/leaf.ts";
import { Text } from "../text/text.ts";
import { build, take } from "../text/tree.ts";
import { codecFor, encodingName } from "./codecs.ts";
import { type Codec, Unencodable } from "./encoding.ts";
import { type Format, spellEndings } from "./format.ts";
import type { ReadOptions } from "./load.ts";
import { StoredLeaf } from "./stored.ts";

/** A format, with what `++enc` and `++ff` say instead. */
export function respelled(format: Format, { encoding, fileformat }: ReadOptions): Format {
  return {
    ...format,
    ...encoding && { encoding: encodingName(encoding) },
    ...fileformat && { fileformat, keepOdd: false },
  };
}

/** A text's bytes, piece by piece. Each piece is valid until the next is asked for. */
export function* serialise(text: Text, format: Format): Generator<Uint8Array> {
  const codec = codecFor(format.encoding);
  if (codec.shifts) text = cutAfterAscii(text);
  if (format.bom && codec.bom) yield Uint8Array.from(codec.bom);
  const dropBreak = !format.finalNewline && text.endsWithBreak;
  let index = 0;
  for (const whole of text.leaves()) {
    const isLast = ++index === text.root!.count;
    const leaf = isLast && dropBreak ? whole.slice(0, whole.length - 1) : whole;
    if (!leaf) break;
    if (isUntouched(leaf, codec, format)) yield leaf.bytes();
    else yield encode(leaf, codec, format, () => new Text(take(text.root!, 0, index - 1)));
  }
}

function cutAfterAscii(text: Text): Text {
  const leaves: Leaf[] = [];
  let isInRun = false;
  for (const leaf of text.leaves()) {
    leaves.push(isInRun ? merge(leaves.pop(), leaf)! : leaf);
    isInRun = leaf.text.at(-1)! > "\x7f";
  }
  return new Text(build(leaves));
}

export function isUntouched(leaf: Leaf, codec: Codec, format: Format): leaf is StoredLeaf {
  return leaf instanceof StoredLeaf && format.keepOdd && leaf.store.codec === codec &&
    leaf.store.fileformat === format.fileformat;
}

function encode(leaf: Leaf, codec: Codec, format: Format, textBefore: () => Text): Uint8Array {
  try {
    return codec.encode(spellEndings(leaf, format));
  } catch (error) {
    if (!(error instanceof Unencodable)) throw error;
    const index = firstUnencodable(leaf.text, codec);
    const at = advance(textBefore().end, Text.of(leaf.text.slice(0, index)).end);
    const code = leaf.text.codePointAt(index)!;
    const hex = code.toString(16).toUpperCase().padStart(4, "0");
    // Converting a text that was read in the wrong encoding would make the damage last.
    const wayOut = codec.name === "utf-8"
      ? "remove it"
      : "remove it, or if the rest reads rightly, :set fileencoding=utf-8";
    throw new Failure(
      `${codec.name} cannot hold ${String.fromCodePoint(code)} (U+${hex}) at line ${
        at.line + 1
      }, ` +
        `column ${at.col + 1}; ${wayOut}`,
    );
  }
}

/** The index in the text itself, which differs from the one in the text with its endings spelled. */
function firstUnencodable(text: string, codec: Codec): number {
  try {
    codec.encode(text);
    return 0;
  } catch (error) {
    return (error as Unencodable).index;
  }
}
