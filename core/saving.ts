// Saving a buffer: whether it may be, what is written, and what the buffer is afterwards.
import type { Buffer } from "./buffer.ts";
import { compareWithDisk } from "./disk-state.ts";
import type { Emitter, Message } from "./events.ts";
import { Failure, unlessFailure } from "./failure.ts";
import type { Snapshot } from "./file/changes.ts";
import type { ReadOptions } from "./file/load.ts";
import defer * as mixing from "./file/mixing.ts";
import { salvage, Unreadable } from "./file/salvage.ts";
import { respelled, serialise } from "./file/serialise.ts";
import { memorySource } from "./file/stored.ts";
import type { Files } from "./files.ts";
import { pos } from "./position.ts";
import type { FileInfo, System, WriteOptions } from "./system.ts";

export interface SaveContext {
  readonly system: System;
  readonly files: Files;
  readonly events: Emitter;
  readonly buffers: { readonly readWhole: number; find(path: string): Buffer | undefined };
  readonly journal: {
    rebase(buffer: Buffer, wasSaved?: boolean): void;
    formatChanged(buffer: Buffer): void;
    beforeOverwriting(path: string): void;
  };
  readonly messageCount: number;
  say(message: Message): void;
  checkpoint(fraction?: number): void;
}

/** How to save a buffer. Without any of these, all of it goes to its own file. */
export interface SaveOptions extends ReadOptions {
  /** Write here instead. A buffer without a file takes this one as its own. */
  readonly path?: string;
  /** Take `path` as the buffer's own even if it has a file, once that has been written. */
  readonly rename?: boolean;
  /** Write only the lines from `start` up to `end`. */
  readonly lines?: { readonly start: number; readonly end: number };
  /** Add to the end of the file. */
  readonly append?: boolean;
  /** Write although the file is read-only, has changed, or is another file that exists. */
  readonly force?: boolean;
}

interface Written {
  readonly info: FileInfo;
  readonly bytes: number;
  readonly lines: number | undefined;
  /** If it had to be salvaged, how many bytes could not be. */
  readonly lost?: number;
}

/** Before a save, a file up to this size is read again, whatever its times say. */
const ALWAYS_COMPARED = 4e6;

/** For each value of `backupcopy`, whether a file is written in place. */
const IN_PLACE = { yes: true, no: false, auto: undefined };

/** The buffers whose `beforesave` is under way: a listener that saves must not set itself off. */
const announcing = new WeakSet<Buffer>();

/** Why this save needs force, if it does. */
function objection(
  context: SaveContext,
  buffer: Buffer,
  target: FileInfo | undefined,
  isOwn: boolean,
  { append, lines }: SaveOptions,
): string | undefined {
  if (target && target.kind !== "file") return undefined;
  if (isOwn && buffer.options.get("readonly") || target?.writable === false) {
    return "it is read-only";
  }
  if (append) return target ? undefined : "it does not exist";
  if (!isOwn || !buffer.disk) return target && "the file exists";
  if (compareWithDisk(context.files, buffer, buffer.disk.size <= ALWAYS_COMPARED) === "changed") {
    return "it has changed on disk since it was read";
  }
  if (lines) return "that would write only part of the buffer";
}

/** Why this save would leave two encodings in a file, if it would. Huge texts are not searched. */
function encodingObjection(
  { files, buffers }: SaveContext,
  buffer: Buffer,
  path: string,
  options: SaveOptions,
): string | undefined {
  const target = files.stat(path), next = contentOf(buffer, target, options);
  if (next.text.size > buffers.readWhole) return undefined;
  if (!options.append) return buffer.snapshot && mixing.mixingBySaving(buffer.snapshot, next);
  if (target?.kind !== "file" || target.size > buffers.readWhole) return undefined;
  // A file may be open to writing and not to reading.
  const file = unlessFailure(() => files.load(memorySource(files.readBytes(path))));
  return file && mixing.mixingByAppending(file, next);
}

function isCancelled(context: SaveContext, buffer: Buffer, path: string): boolean {
  if (announcing.has(buffer)) return false;
  announcing.add(buffer);
  const { defaultPrevented } = context.events.emit("beforesave", { buffer, path });
  announcing.delete(buffer);
  return defaultPrevented;
}

function contentOf(
  buffer: Buffer,
  target: FileInfo | undefined,
  { lines, append, ...spelling }: SaveOptions,
): Snapshot {
  const format = { ...respelled(buffer.format, spelling) }, { text } = buffer;
  if (lines && text.hasLine(lines.end)) format.finalNewline = true;
  if (append && target?.size) format.bom = false;
  return { format, text: lines ? text.slice(pos(lines.start), pos(lines.end)) : text };
}

/** The buffer is what its file now holds. */
function markSaved(context: SaveContext, buffer: Buffer, content: Snapshot, info: FileInfo): void {
  const { format } = content;
  buffer.format = format;
  const { encoding, fileformat } = buffer.readAs;
  buffer.readAs = {
    encoding: encoding && format.encoding,
    fileformat: fileformat && format.fileformat,
  };
  buffer.disk = info;
  buffer.snapshot = info.size > context.buffers.readWhole ? undefined : unlessFailure(() => {
    content.text.detach();
    return content;
  });
  // Its text may still lie in the huge file that it was read from, which is now another's to change.
  buffer.keepSource();
  buffer.isOnlyCopy = false;
  buffer.modified = false;
  buffer.history.noteSave();
  context.journal.rebase(buffer, true);
}

function write(
  context: SaveContext,
  path: string,
  { text, format }: Snapshot,
  options: WriteOptions,
): Written {
  let bytes = 0;
  function* pieces(): Generator<Uint8Array> {
    for (const piece of serialise(text, format)) {
      yield piece;
      // Only now that the piece is used: drawing the progress may read the file, which spoils it.
      context.checkpoint((bytes += piece.length) / text.size);
    }
  }
  const info = context.system.save(path, pieces(), options);
  const isCounted = text.size <= context.buffers.readWhole;
  const lines = isCounted ? unlessFailure(() => text.isEmpty ? 0 : text.lineCount) : undefined;
  return { info, bytes, lines };
}

/** Whatever has happened to a huge file, the changes to it can be written to another. */
function writeOrSalvage(...[context, path, content, options]: Parameters<typeof write>): Written {
  try {
    return write(context, path, content, options);
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    const { text, lost } = salvage(content.text);
    return { ...write(context, path, { ...content, text }, options), lost };
  }
}

/** A text with holes must not pass for saved, so that is a failure although the file was written. */
function tellOfSalvage(context: SaveContext, buffer: Buffer, path: string, lost: number): void {
  const start = `${context.files.shorten(path)} has your changes to ${buffer.name}`;
  if (lost > 0) {
    throw new Failure(`${start}, but lacks about ${lost} bytes that another program overwrote`);
  }
  const text = `${start}, and may have those of another program that touched it`;
  context.say({ text, kind: "warning" });
}

export function save(context: SaveContext, buffer: Buffer, options: SaveOptions): void {
  const { files, system, journal } = context, { lines, append, force, rename } = options;
  const given = options.path ?? buffer.path;
  if (given === undefined) throw new Failure("No file name");
  const path = files.resolve(given), target = files.attempt("save", path, () => system.stat(path));
  const isOwn = context.buffers.find(path) === buffer, whole = !lines && !append;
  const refusal = (cause: string) => files.named("save", path, new Failure(cause));
  if (given.endsWith("/")) throw refusal("that names a folder");
  const reason = force ? undefined : objection(context, buffer, target, isOwn, options) ??
    encodingObjection(context, buffer, path, options);
  if (reason) throw refusal(`${reason} (add ! to override)`);
  const said = context.messageCount;
  if (whole && isCancelled(context, buffer, path)) {
    throw said === context.messageCount ? refusal("a plugin cancelled it") : new Failure();
  }

  const content = contentOf(buffer, target, options);
  if (isOwn && !whole) {
    // Its own file is to hold something else.
    buffer.modified = true;
    journal.formatChanged(buffer);
  }
  if (target?.kind === "file" && !(isOwn && whole)) journal.beforeOverwriting(path);
  const how = { append, force, inPlace: IN_PLACE[buffer.options.get("backupcopy")] };
  const { info, lost, ...counts } = files.attempt(
    "save",
    path,
    () => (isOwn ? write : writeOrSalvage)(context, path, content, how),
  );

  if (whole && lost === undefined && (isOwn || rename || !buffer.path && !buffer.scratch)) {
    if (!isOwn) buffer.path = path;
    if (force || !isOwn) buffer.options.values.set("readonly", !info.writable);
    markSaved(context, buffer, content, info);
  }
  context.events.announce("save", { buffer, path, ...counts, appended: !!append });
  if (lost !== undefined) tellOfSalvage(context, buffer, path, lost);
}
