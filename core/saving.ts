// Saving a buffer: whether it may be, what is written, and what the buffer is afterwards.
import type { Buffer } from "./buffer.ts";
import type { Emitter } from "./events.ts";
import { Failure } from "./failure.ts";
import { looksSame, type Snapshot, spells } from "./file/changes.ts";
import { encodingName } from "./file/encoding.ts";
import { READ_WHOLE, type ReadOptions } from "./file/load.ts";
import { serialise } from "./file/serialise.ts";
import type { Files } from "./files.ts";
import { pos } from "./position.ts";
import type { FileInfo, System } from "./system.ts";

export interface SaveContext {
  readonly system: System;
  readonly files: Files;
  readonly events: Emitter;
  readonly buffers: { find(path: string): Buffer | undefined };
  readonly journal: {
    rebase(buffer: Buffer, wasSaved?: boolean): void;
    formatChanged(buffer: Buffer): void;
    secure(): void;
  };
  readonly messageCount: number;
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

/** Before a save, a file up to this size is read again, whatever its times say. */
const ALWAYS_COMPARED = 4e6;

/** The buffers whose `beforesave` is under way: a listener that saves must not set itself off. */
const announcing = new WeakSet<Buffer>();

/** Where size and times leave a doubt, or if `thorough`, the content decides. */
export function compareWithDisk(
  { files }: SaveContext,
  buffer: Buffer,
  thorough: boolean,
): "changed" | "deleted" | undefined {
  const { path, disk, snapshot } = buffer;
  const now = path === undefined ? undefined : files.stat(path);
  if (!now) return disk && "deleted";
  if (!disk || now.kind !== "file" || now.size !== disk.size) return "changed";
  if (looksSame(disk, now, !!snapshot) && !(thorough && snapshot)) return undefined;
  if (snapshot && spells(snapshot, files.readBytes(path!))) {
    if (!looksSame(disk, now, true)) buffer.disk = now;
    return undefined;
  }
  buffer.outdate();
  return "changed";
}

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
  if (compareWithDisk(context, buffer, buffer.disk.size <= ALWAYS_COMPARED) === "changed") {
    return "it has changed on disk since it was read";
  }
  if (lines) return "that would write only part of the buffer";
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
  { lines, append, encoding, fileformat }: SaveOptions,
): Snapshot {
  const format = { ...buffer.format }, { text } = buffer;
  if (encoding) format.encoding = encodingName(encoding);
  if (fileformat) Object.assign(format, { fileformat, keepOdd: false });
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
  buffer.snapshot = info.size <= READ_WHOLE && !buffer.source ? content : undefined;
  buffer.modified = false;
  buffer.history.noteSave();
  context.journal.rebase(buffer, true);
}

export function save(context: SaveContext, buffer: Buffer, options: SaveOptions): void {
  const { files, system, journal } = context, { lines, append, force, rename } = options;
  const given = options.path ?? buffer.path;
  if (given === undefined) throw new Failure("No file name");
  const path = files.resolve(given), target = files.attempt("save", path, () => system.stat(path));
  const isOwn = context.buffers.find(path) === buffer, whole = !lines && !append;
  const refusal = (cause: string) => files.named("save", path, new Failure(cause));
  if (given.endsWith("/")) throw refusal("that names a folder");
  const reason = force ? undefined : objection(context, buffer, target, isOwn, options);
  if (reason) throw refusal(`${reason} (add ! to override)`);
  const said = context.messageCount;
  if (whole && isCancelled(context, buffer, path)) {
    throw said === context.messageCount ? refusal("a plugin cancelled it") : new Failure();
  }

  const content = contentOf(buffer, target, options), { text } = content;
  let bytes = 0;
  function* pieces(): Generator<Uint8Array> {
    for (const piece of serialise(text, content.format)) {
      yield piece;
      // Only now that the piece is used: drawing the progress may read the file, which spoils it.
      context.checkpoint((bytes += piece.length) / text.size);
    }
  }
  const info = files.attempt("save", path, () => system.save(path, pieces(), { append, force }));

  if (whole && (isOwn || rename || !buffer.path && !buffer.scratch)) {
    if (!isOwn) buffer.path = path;
    if (force || !isOwn) buffer.options.values.set("readonly", !info.writable);
    markSaved(context, buffer, content, info);
  } else if (isOwn) {
    // Its own file now holds something else, so the journal can no longer build on that.
    buffer.modified = true;
    journal.formatChanged(buffer);
    journal.secure();
  }
  const counted = text.size > READ_WHOLE ? undefined : text.isEmpty ? 0 : text.lineCount;
  context.events.announce("save", { buffer, path, lines: counted, bytes, appended: !!append });
}
