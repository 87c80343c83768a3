// Edits to many files, made wholly or not at all. Text is changed in buffers only, and last.
import {
  type Buffer,
  type Editor,
  Failure,
  Interrupted,
  isInside,
  messageOf,
} from "../../../core/mod.ts";
import { plural } from "../../text/mod.ts";
import type { Client } from "./client.ts";
import { Draft } from "./edits.ts";
import { FileOperations } from "./file-operations.ts";
import type * as P from "./protocol/types.ts";
import { ServerError } from "./protocol/types.ts";
import { pathOf } from "./protocol/uri.ts";

/** How things stood when a server was asked. */
export interface Moment {
  readonly time: number;
  readonly versions: ReadonlyMap<Buffer, number>;
}

export function momentOf(e: Editor): Moment {
  return { time: Date.now(), versions: new Map(e.buffers.list().map((it) => [it, it.version])) };
}

type Step = NonNullable<P.WorkspaceEdit["documentChanges"]>[number];

const LARGEST_EDITED = 64e6;
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 2 ** 31, character: 0 } };

function stepsOf({ documentChanges, changes = {} }: P.WorkspaceEdit): Step[] {
  return documentChanges ??
    Object.entries(changes).map(([uri, edits]) => ({
      textDocument: { uri, version: null },
      edits,
    }));
}

class Plan {
  readonly files: FileOperations;
  readonly drafts = new Map<Buffer, Draft>();
  /** The files that come, go or move. */
  readonly moved = new Set<string>();
  /** The files whose unsaved changes have been dropped since the server was asked. */
  readonly #dropped: ReadonlySet<string | undefined>;

  constructor(
    private readonly e: Editor,
    private readonly client: Client,
    private readonly moment: Moment,
  ) {
    this.files = new FileOperations(e);
    const closed = moment.versions.keys().filter(({ id }) => !e.buffers.get(id));
    this.#dropped = new Set(closed.filter(({ modified }) => modified).map(({ path }) => path));
  }

  add(step: Step): void {
    const { files } = this;
    if (!("kind" in step)) return this.#edit(step);
    if (step.kind === "delete") {
      const path = this.#movable(step.uri),
        { recursive = false, ignoreIfNotExists } = step.options ?? {};
      if (!ignoreIfNotExists || files.exists(path)) files.delete(path, recursive);
      return;
    }
    const path = this.#movable(step.kind === "create" ? step.uri : step.newUri);
    const { overwrite, ignoreIfExists } = step.options ?? {}, exists = files.exists(path);
    if (exists && !overwrite && ignoreIfExists) return;
    if (exists && !overwrite) throw new Failure(`${this.e.files.shorten(path)} exists already`);
    if (step.kind === "rename") {
      const old = this.#movable(step.oldUri);
      if (exists && old !== path) files.delete(path, false);
      files.rename(old, path);
    } else if (exists) this.#draftOf(files.open(path)).add([{ range: EVERYTHING, newText: "" }]);
    else files.create(path);
  }

  #edit({ textDocument: { uri, version }, edits }: P.TextDocumentEdit): void {
    const path = this.#pathOf(uri), { files, client } = this;
    if (!files.exists(path)) throw new Failure(`${this.e.files.shorten(path)} does not exist`);
    const buffer = files.open(path);
    if (typeof version === "number" && client.buffers.has(buffer) && version !== buffer.version) {
      throw new Failure(`${buffer.name} has changed meanwhile`);
    }
    this.#draftOf(buffer).add(edits as P.TextEdit[]);
  }

  #draftOf(buffer: Buffer): Draft {
    const objection = !this.drafts.has(buffer) && this.#objection(buffer);
    if (objection) throw new Failure(`${buffer.name} ${objection}`);
    return this.drafts.get(buffer) ?? this.drafts.set(buffer, new Draft(buffer)).get(buffer)!;
  }

  /** Why a buffer cannot be edited, or is not the text that the server had in mind. */
  #objection(buffer: Buffer): string | undefined {
    const { e, client, moment: { versions, time } } = this, { options, version, text } = buffer;
    if (!options.get("modifiable") || options.get("readonly")) return "is read-only";
    if (text.size > LARGEST_EDITED) return `is over ${LARGEST_EDITED / 1e6} MB`;
    if (this.#dropped.has(buffer.path)) return "has changed meanwhile";
    if (client.buffers.has(buffer)) {
      // Of one that has been opened since, the server had the file.
      const wasOpen = versions.has(buffer);
      const hasChanged = wasOpen ? versions.get(buffer) !== version : buffer.modified;
      if (hasChanged || !client.isCurrent(buffer)) return "has changed meanwhile";
      if (wasOpen) return undefined;
    }
    if (text.isEmpty && buffer.isNew) return undefined;
    if (buffer.modified) return `has unsaved changes that ${client.name} has not seen`;
    const { mtime = 0, size } = e.files.stat(buffer.path!) ?? {};
    // An empty file may be one that the server has just made, to edit it.
    const isNewer = size && mtime > time && mtime <= Date.now();
    return isNewer || e.buffers.changedOnDisk(buffer) ? "has changed on disk" : undefined;
  }

  #pathOf(uri: string): string {
    const path = pathOf(uri);
    if (!path) throw new ServerError(`wants to change ${uri}, which is not a file`);
    return this.e.files.resolve(path);
  }

  #movable(uri: string): string {
    const path = this.#pathOf(uri),
      { e } = this,
      project = e.trust.project(this.client.choice.root);
    const real = e.files.realPath(path);
    if (!isInside(project, real) || real === project) {
      throw new Failure(`${e.files.shorten(path)} is outside the project`);
    }
    this.moved.add(path);
    return path;
  }
}

/** Applies an edit, and says what it did. Throws a `Failure`, with nothing changed, if it cannot. */
export function applyWorkspaceEdit(
  e: Editor,
  client: Client,
  edit: P.WorkspaceEdit,
  moment: Moment,
): { readonly summary: string; readonly moved: Iterable<string> } {
  const plan = new Plan(e, client, moment);
  try {
    for (const step of stepsOf(edit)) {
      e.checkpoint();
      plan.add(step);
    }
  } catch (error) {
    plan.files.takeBack();
    if (error instanceof Interrupted) throw error;
    const fault = error instanceof ServerError ? error.message : "sent an edit that makes no sense";
    const cause = error instanceof Failure ? messageOf(error) : `${client.name} ${fault}`;
    throw new Failure(`Nothing was changed: ${cause}`);
  }
  const drafts = [...plan.drafts.values()].filter(({ isEmpty }) => !isEmpty);
  for (const draft of drafts) draft.apply();
  plan.files.finish();
  const elsewhere = drafts.some(({ buffer }) => buffer !== e.buffer);
  const count = new Set([...drafts.map(({ buffer }) => buffer.path!), ...plan.moved]).size;
  return {
    summary: `Changed ${plural(count, "file")}${elsewhere ? "; :wa saves all" : ""}`,
    moved: plan.moved,
  };
}
