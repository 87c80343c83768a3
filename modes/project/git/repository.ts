// Asking git about one repository. This knows nothing of the editor.
//
// Until the repository is trusted, git must run nothing that its configuration or attributes name.
// So only the commands below are used, none of which has a pager, an editor or an external diff.
import { GIT_REPOSITORY_VARIABLES } from "../../common/mod.ts";

export interface Outcome {
  readonly status: number;
  readonly stdout: Uint8Array;
  readonly stderr: string;
}

export interface GitHost {
  /** The path of git. */
  program(): string;
  /** Runs a program, with no shell, and with some variables added to `env`. */
  run(argv: string[], env: Record<string, string>, input?: Uint8Array): Promise<Outcome>;
  readonly env: Readonly<Record<string, string | undefined>>;
  isTrusted(): boolean;
  /** What to throw when git refuses. */
  failure(message: string): Error;
}

/** A file in the index. */
export interface Entry {
  readonly mode: string;
  readonly id: string;
  /** It is in the middle of a merge, and `id` is one of several. */
  readonly isUnmerged: boolean;
}

/** What attributes do to a file between the working folder and the index, besides line endings. */
export type Conversion = "none" | "built-in" | "filter";

export interface Commit {
  readonly id: string;
  author: string;
  /** In milliseconds since 1970. */
  time: number;
  summary: string;
}

export interface ChangedFile {
  readonly path: string;
  /** The two letters of `git status --short`. */
  readonly state: string;
}

const ALWAYS = ["--no-pager", "--no-optional-locks", "--literal-pathspecs"];
const UNTRUSTED_CONFIG = ["core.fsmonitor=", "core.hooksPath=/dev/null"];
/** A partial clone fetches what it lacks. Older gits ignore the first, and obey the second. */
const UNTRUSTED_ENV = { GIT_NO_LAZY_FETCH: "1", GIT_ALLOW_PROTOCOL: "" };
/** What turns off each named filter, and each hook that is configured, as from git 2.54 it can be. */
const TURNING_OFF: Record<string, string[]> = {
  filter: ["clean=", "smudge=", "process=", "required=false"],
  hook: ["enabled=false"],
};

const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);
const recordsOf = (bytes: Uint8Array): string[] => textOf(bytes).split("\0").slice(0, -1);

interface GitOptions {
  readonly input?: Uint8Array;
  /** It may read or write working files, or write the index, all of which runs filters or hooks. */
  readonly filters?: boolean;
  /** The status 1 is an answer, and no failure. */
  readonly mayBeEmpty?: boolean;
}

/** Paths are from `root`, the top of the working folder. */
export class Repository {
  constructor(readonly root: string, private readonly host: GitHost) {}

  /** The folder that holds its `HEAD` and its `index`. */
  async folder(): Promise<string> {
    return textOf(await this.#ask(["rev-parse", "--absolute-git-dir"])).slice(0, -1);
  }

  /** The branch, which may have no commit yet, or else the short id of the commit. */
  async branch(): Promise<string> {
    const name = textOf(await this.#ask(["symbolic-ref", "-q", "HEAD"], { mayBeEmpty: true }));
    return name.trim().replace(/^refs\/heads\//, "") || (await this.commit() ?? "").slice(0, 7);
  }

  async commit(): Promise<string | undefined> {
    const id = await this.#ask(["rev-parse", "-q", "--verify", "HEAD"], { mayBeEmpty: true });
    return textOf(id).trim() || undefined;
  }

  async entry(path: string): Promise<Entry | undefined> {
    for (const record of recordsOf(await this.#ask(["ls-files", "--stage", "-z", "--", path]))) {
      const [, mode, id, stage, name] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(record) ?? [];
      if (name === path) return { mode, id, isUnmerged: stage !== "0" };
    }
  }

  async conversion(path: string): Promise<Conversion> {
    const names = ["filter", "working-tree-encoding", "ident"];
    const fields = recordsOf(await this.#ask(["check-attr", "-z", ...names, "--", path]));
    const given = names.filter((_, index) => !/^(unspecified|unset)$/.test(fields[3 * index + 2]));
    return given.includes("filter") ? "filter" : given.length > 0 ? "built-in" : "none";
  }

  /** A stored file: as it is, or as it would be checked out at `path`. */
  content(object: string, path?: string): Promise<Uint8Array> {
    if (path === undefined) return this.#ask(["cat-file", "blob", object]);
    return this.#ask(["cat-file", "--filters", `--path=${path}`, object], { filters: true });
  }

  /** Starts to track a working file, with no content yet, and gives the mode that it has. */
  async intendToAdd(path: string): Promise<string | undefined> {
    await this.#ask(["add", "--intent-to-add", "--", path], { filters: true });
    return (await this.entry(path))?.mode;
  }

  /** Puts content in the index: as it is, or converted as a working file would be. */
  async stage(path: string, mode: string, input: Uint8Array, converts: boolean): Promise<void> {
    const how = converts ? `--path=${path}` : "--no-filters";
    const id = await this.#ask(["hash-object", "-w", "--stdin", how], { input, filters: converts });
    const entry = ["--cacheinfo", mode, textOf(id).trim(), path];
    await this.#ask(["update-index", "--add", ...entry], { filters: true });
  }

  /** The commit that last changed each line that a file has in `commit`. */
  async blame(commit: string, path: string): Promise<Commit[]> {
    const args = ["blame", "--incremental", "--no-textconv", commit, "--", path];
    const commits = new Map<string, Commit>(), lines: Commit[] = [];
    let current!: Commit;
    for (const row of textOf(await this.#ask(args, { filters: true })).split("\n")) {
      const [, key, value] = /^(\S*) ?(.*)$/s.exec(row)!;
      if (key === "author" || key === "summary") current[key] = value;
      else if (key === "author-time") current.time = 1000 * Number(value);
      else if (/^[\da-f]{40,}$/.test(key)) {
        const [, first, count] = value.split(" ").map(Number);
        current = commits.get(key) ?? { id: key, author: "", time: 0, summary: "" };
        commits.set(key, current);
        lines.length = Math.max(lines.length, first - 1 + count);
        lines.fill(current, first - 1, first - 1 + count);
      }
    }
    return lines;
  }

  async changedFiles(): Promise<ChangedFile[]> {
    // Looking inside a submodule would go by that one's configuration.
    const how = ["--no-renames", "--untracked-files=all", "--ignore-submodules=dirty"];
    const output = await this.#ask(["status", "--porcelain", "-z", ...how], { filters: true });
    return recordsOf(output).map((each) => ({ state: each.slice(0, 2), path: each.slice(3) }));
  }

  /** Settings that turn off every filter and hook that is configured, in whichever file. */
  async #programsOff(): Promise<string[]> {
    const args = ["config", "-z", "--name-only", "--list"];
    const keys = recordsOf(await this.#ask(args));
    const names = [
      ...new Set(keys.flatMap((key) => /^(?:filter|hook)\..*(?=\.)/s.exec(key) ?? [])),
    ];
    // Such a name cannot be spelled on git's command line.
    if (names.some((name) => /[=\ufffd]/.test(name))) {
      throw this.host.failure(
        "This repository's filters or hooks cannot be turned off: see :help trust",
      );
    }
    return names.flatMap((name) =>
      TURNING_OFF[name.split(".")[0]].map((setting) => `${name}.${setting}`)
    );
  }

  async #ask(args: string[], { input, filters, mayBeEmpty }: GitOptions = {}): Promise<Uint8Array> {
    const { host, root } = this, isTrusted = host.isTrusted();
    const config = isTrusted
      ? []
      : [...UNTRUSTED_CONFIG, ...filters ? await this.#programsOff() : []];
    const unset = GIT_REPOSITORY_VARIABLES.filter((name) => name in host.env).flatMap((
      name,
    ) => ["-u", name]);
    const argv = [
      ...unset.length > 0 ? ["/usr/bin/env", ...unset] : [],
      host.program(),
      ...["-C", root, ...ALWAYS, ...config.flatMap((setting) => ["-c", setting]), ...args],
    ];
    // With a broken .git, git would go on to a repository further up.
    const ceiling = { GIT_CEILING_DIRECTORIES: root.slice(0, root.lastIndexOf("/")) || "/" };
    const env = { ...ceiling, ...isTrusted ? {} : UNTRUSTED_ENV };
    const { status, stdout, stderr } = await host.run(argv, env, input);
    if (status === 0 || status === 1 && mayBeEmpty) return stdout;
    const cause = /^(?:fatal|error): (.*)/m.exec(stderr)?.[1] ?? stderr.trim().split("\n")[0];
    throw host.failure(`git ${args[0]}: ${cause || `it ended with the status ${status}`}`);
  }
}
