// A file's content that is not on the disk, such as what git holds of it.
import { concat } from "../bytes.ts";
import type { Text } from "../text/text.ts";
import type { Detector } from "./detect.ts";
import type { FileFormat } from "./format.ts";
import defer * as legacy from "./guess-legacy.ts";
import { load, type ReadOptions } from "./load.ts";
import { serialise } from "./serialise.ts";
import { memorySource } from "./stored.ts";

/** A text, and how it is spelled as bytes. */
export interface Decoded {
  /** Empty, or ending in "\n". */
  readonly text: Text;
  /** As the option `fileencoding`. */
  readonly encoding: string;
  /** Its usual line ending. Lines that had another keep theirs. */
  readonly fileformat: FileFormat;
  /** Whether it starts with a byte-order mark. */
  readonly bom: boolean;
  /** Whether its last line has a line ending. */
  readonly finalNewline: boolean;
}

/** Tries the `preferred` encodings, and loads what guessing takes only if it comes to that. */
export function detectorFor(preferred: string): Detector {
  return { preferred, guess: (bytes) => legacy.guessEncodings(bytes) };
}

/** Reads bytes as a buffer reads its file, but without regard to `fileencodings`. */
export function decodeFile(bytes: Uint8Array, options?: ReadOptions): Decoded {
  const { text, format: { keepOdd: _, ...format } } = load(
    memorySource(bytes),
    options,
    detectorFor(""),
  );
  return { text, ...format };
}

/** The bytes that saving would write. Throws a `Failure` if the encoding lacks a character. */
export function encodeFile({ text, ...format }: Decoded): Uint8Array {
  const pieces = serialise(text, { ...format, keepOdd: true });
  return concat(Array.from(pieces, (piece) => piece.slice()));
}
