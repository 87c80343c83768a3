// The file that a journal's changes were made to.
import { unlessFailure } from "../failure.ts";
import type { Format } from "../file/format.ts";
import { SAMPLE_SIZE, sampleOffsets } from "../file/samples.ts";
import type { Source } from "../file/stored.ts";
import type { OpenFile } from "../system.ts";
import { hashOn } from "../text/leaf.ts";
import { Text } from "../text/text.ts";
import type { Context } from "./context.ts";
import type { Base } from "./records.ts";
import { SLICE } from "./stream.ts";

export function isAsItWas(context: Context, { path, size, mtime }: Base): boolean {
  const info = unlessFailure(() => context.files.stat(path));
  return info?.size === size && info.mtime === mtime;
}

/** A checksum of evenly spread samples of a file's first `size` bytes, if it has that many. */
export function samplesOf(source: Source, size: number): number | undefined {
  if (source.size < size) return undefined;
  return unlessFailure(() => {
    const samples = sampleOffsets(size).map((at) =>
      String.fromCharCode(...source.read(at, at + SAMPLE_SIZE))
    );
    return Text.of(samples.join("")).hash();
  });
}

/** What `look` finds in a file, if that can be opened. */
export function withFile<T>(
  context: Context,
  path: string,
  look: (file: OpenFile) => T,
): T | undefined {
  const file = unlessFailure(() => context.system.open(path));
  try {
    return file && look(file);
  } finally {
    file?.close();
  }
}

/** Whether lines have only been added at the file's end, which leaves the changes' places right. */
export function hasOnlyGrown(context: Context, { path, size, samples }: Base): boolean {
  return samples !== undefined &&
    !!withFile(context, path, (file) => file.size > size && samplesOf(file, size) === samples);
}

/** Works out `text.hash()` a slice at a time. */
export function* hashing(text: Text): Generator<void, number> {
  let hash = Text.empty.hash(), done = 0;
  for (const chunk of text.chunks()) {
    hash = hashOn(hash, chunk);
    if ((done += chunk.length) < SLICE) continue;
    done = 0;
    yield;
  }
  return hash;
}

/** The text that the changes were made to, if the file still holds it. A log's comes as it is now. */
export function baseText(context: Context, base: Base, format: Format): Text | undefined {
  if (hasOnlyGrown(context, base)) {
    return unlessFailure(() => context.buffers.read(base.path, format).text);
  }
  if (base.hash === undefined && !isAsItWas(context, base)) return undefined;
  return unlessFailure(() => {
    if (context.files.stat(base.path)?.size !== base.size) return undefined;
    const { text } = context.buffers.read(base.path, format);
    return base.hash === undefined || base.hash === text.hash() ? text : undefined;
  });
}
