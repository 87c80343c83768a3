// The servers that are defined, and which of them suit a file. Nothing here runs a program.
import {
  type Buffer,
  dirname,
  type Dispose,
  type Editor,
  isInside,
  join,
} from "../../../core/mod.ts";
import { ancestors, infoAt, isJsonObject } from "../../common/mod.ts";
import { findProgram } from "../../files/trust/mod.ts";
import type { ServerSpec } from "./api.ts";
import { knownServers } from "./servers.ts";

/** A server for a file. Files whose choices have one `id` share a process. */
export interface Choice {
  readonly id: string;
  readonly name: string;
  readonly spec: ServerSpec;
  readonly program: string;
  readonly root: string;
  /** Its configuration is the one that has the types of the scripting API. */
  readonly needsTypes?: boolean;
}

const PROJECT_PROGRAMS = ["node_modules/.bin", ".venv/bin"];

/** A `.txt` file has no type in e, but servers know it by Vim's name. */
export function filetypeOf({ options, path }: Buffer): string {
  return options.get("filetype") || (path?.endsWith(".txt") ? "text" : "");
}

export function merged<T>(base: T, changes: Partial<T>): T {
  if (!isJsonObject(base) || !isJsonObject(changes)) {
    return (changes === undefined ? base : changes) as T;
  }
  const entries = Object.entries(changes).map(([key, value]) => [key, merged(base[key], value!)]);
  return { ...base, ...Object.fromEntries(entries) };
}

function check(name: string, { command, filetypes, roots = [] }: ServerSpec): void {
  for (const [part, list] of Object.entries({ command, filetypes, roots })) {
    if (Array.isArray(list) && list.every((item) => typeof item === "string")) continue;
    throw new TypeError(`The server ${name} needs its ${part} as an array of strings`);
  }
  if (!command[0]) throw new TypeError(`The command of the server ${name} is empty`);
}

export class Registry {
  readonly #changes: [name: string, changes: Partial<ServerSpec>][] = [];
  #specs: Map<string, ServerSpec> | undefined;

  constructor(private readonly e: Editor) {}

  get specs(): ReadonlyMap<string, ServerSpec> {
    return this.#specs ??= this.#changes.reduce(
      (specs, [name, changes]) => specs.set(name, merged(specs.get(name)!, changes)),
      new Map(knownServers()),
    );
  }

  define(name: string, changes: Partial<ServerSpec>): Dispose {
    if (typeof name !== "string" || !isJsonObject(changes)) {
      throw new TypeError("e.lsp.define takes a name and a server");
    }
    check(name, merged(this.specs.get(name)!, changes));
    const entry: [string, Partial<ServerSpec>] = [name, changes];
    this.#changes.push(entry);
    this.#specs = undefined;
    return () => {
      this.#changes.splice(this.#changes.indexOf(entry), 1);
      this.#specs = undefined;
    };
  }

  /** Whether a script has said what this server's command is. */
  isOwn(name: string): boolean {
    return this.#changes.some(([each, { command }]) => each === name && command);
  }

  forType(filetype: string): [name: string, spec: ServerSpec][] {
    return [...this.specs].filter(([, { filetypes }]) => filetypes?.includes(filetype));
  }

  /** The folders of a file's project that hold it, the nearest first. */
  foldersOf(path: string): string[] {
    const { trust, files } = this.e, project = trust.project(path);
    const folders = ancestors(dirname(files.realPath(path)));
    const outer = folders.findIndex((each) => !isInside(project, each) && !trust.allows(each));
    return outer < 0 ? folders : folders.slice(0, outer);
  }

  /** A server's program: on the PATH, or else among those of these folders. */
  programOf({ command: [name] }: ServerSpec, folders: readonly string[]): string | undefined {
    const own = folders.flatMap((folder) => PROJECT_PROGRAMS.map((bin) => join(folder, bin)));
    return findProgram(this.e, name, own);
  }

  /** The installed servers that would serve a file, if its project is trusted. */
  choose(path: string, filetype: string): Choice[] {
    const specs = this.forType(filetype), folders = specs[0] ? this.foldersOf(path) : [];
    const found = specs.flatMap(([name, spec]) => {
      const marked = this.#markedRoot(spec, folders);
      const program = (marked || !spec.needsRoot || spec.group) && this.programOf(spec, folders);
      if (!program) return [];
      const root = marked ?? this.e.trust.project(path);
      const rank = marked?.length ?? (spec.needsRoot ? -1 : 0);
      return { rank, choice: choiceOf(name, spec, program, root) };
    });
    const groups = Map.groupBy(found, ({ choice }) => choice.spec.group ?? choice);
    return [...groups.values()].map((rivals) => rivals.sort((a, b) => b.rank - a.rank)[0].choice);
  }

  #markedRoot({ roots = [] }: ServerSpec, folders: readonly string[]): string | undefined {
    for (const marker of roots) {
      const root = folders.find((folder) => infoAt(this.e.files, join(folder, marker)));
      if (root) return root;
    }
  }
}

export function choiceOf(name: string, spec: ServerSpec, program: string, root: string): Choice {
  return { id: JSON.stringify([name, program, root, spec]), name, spec, program, root };
}
