// What the command line, the environment and the home folder add up to. Runs in the host, before
// any script, and so decides what the scripts may do.
import { basename, dirname, Failure, join } from "../core/mod.ts";
import type { Action, Args } from "./args.ts";
import { initFiles, type Kept, keptIn, SITE_FILE } from "./own-files.ts";
import { type Scope, scopeFor } from "./permissions.ts";
import { stat } from "./stat.ts";

/** An init file of such a name holds ex commands, and no TypeScript. */
const VIM_SCRIPT = /(?:vimrc|exrc|\.vim)$/;

export interface FileArgument {
  readonly path: string;
  readonly isFolder: boolean;
  readonly isPipe?: boolean;
  /** `"line"` or `"line:column"`, if it was named with those. */
  readonly place?: string;
}

export interface Remote {
  readonly files: readonly Pick<FileArgument, "path" | "place">[];
  readonly waits: boolean;
  /** Why a server could not do what the command line asks. */
  readonly obstacle?: string;
}

export interface Settings {
  readonly batch: boolean;
  readonly skipCore: boolean;
  readonly debugInit: boolean;
  readonly readOnly: boolean;
  readonly recover: boolean;
  readonly diff: boolean;
  /** How many tab pages to open: 0 for as many as there are files. */
  readonly pages: number | undefined;
  /** How many windows to open, likewise, and whether side by side. */
  readonly windows: { readonly count: number; readonly vertical: boolean } | undefined;
  /** The session to restore: a file, or `""` for the working folder's. */
  readonly session: string | undefined;
  /** Start in ex mode, or run standard input as ex commands. */
  readonly ex: "mode" | "script" | undefined;
  readonly scripts: readonly string[];
  readonly siteFile: string | undefined;
  /** The packages and the saved customisations, if there are any. */
  readonly kept: readonly Kept[];
  /** Ex commands, and a file of them, to run before the init file. */
  readonly exinit: string | undefined;
  readonly exrc: string | undefined;
  readonly initFile: string | undefined;
  readonly files: readonly FileArgument[];
  readonly positioned: boolean;
  readonly stdin: boolean;
  readonly actions: readonly Action[];
  /** The arguments of the script that `--run` names. */
  readonly args: readonly string[];
  /** The files and folders that start-up reads, also under `--restricted`. */
  readonly readable: readonly string[];
  readonly scope: Scope;
  /** The folder of `--restricted`. */
  readonly restricted: string | undefined;
  /** The paths whose projects `--trust` trusts. */
  readonly trusted: readonly string[];
  /** What to ask of a server, if there is one. */
  readonly remote: Remote | undefined;
  /** A checkout whose editor runs in place of the bundled one. */
  readonly checkout: string | undefined;
}

export interface Surroundings {
  readonly env: Record<string, string>;
  readonly cwd: string;
  readonly stdinIsTerminal: boolean;
  /** The folder that holds e's own code. */
  readonly codeFolder: string;
  readonly dataFolder: string;
  readonly siteFile?: string;
}

/** A file that really has such a name wins over reading `name:12:3` as a place. */
function fileArgument(path: string): FileArgument {
  const info = stat(path), [, name, place] = /^(.*?[^/]):(\d+(?::\d+)?):?$/s.exec(path) ?? [];
  if (info?.isFifo) return { path, isFolder: false, isPipe: true };
  if (info || !name || !stat(name)) return { path, isFolder: !!info?.isDirectory };
  return { path: name, isFolder: false, place };
}

function checkComparable(files: readonly FileArgument[], stdin: boolean): void {
  const count = files.length + Number(stdin), folder = files.find(({ isFolder }) => isFolder);
  if (count < 2 || count > 4) throw new Failure("--diff takes two to four files");
  if (folder) throw new Failure(`--diff compares files, and ${folder.path} is a folder`);
}

function movesCursor({ kind, value }: Action): boolean {
  return kind === "goto" || kind === "command" && /^[\d$/?]/.test(value);
}

function remoteFor(
  { flags, actions, stdin }: Pick<Args, "flags" | "actions" | "stdin">,
  named: readonly FileArgument[],
): Remote {
  const goto = actions.findLast(({ kind }) => kind === "goto")?.value;
  const files = named.map(({ path, place }, i) => ({ path, place: i === 0 && goto || place }));
  const asksMore = stdin || named.some(({ isPipe }) => isPipe) ||
    actions.some(({ kind }) => kind !== "goto") ||
    !!(flags.diff || flags.tag || flags.recover || flags["read-only"]);
  const obstacle = asksMore
    ? "a server takes only files and +LINE"
    : files.length === 0
    ? "name a file for the server to open"
    : undefined;
  return { files, waits: !!flags["remote-wait"], obstacle };
}

export function settingsFor(
  { flags, actions, files, places, rest, stdin }: Args,
  around: Surroundings,
): Settings {
  const { env, cwd } = around, home = join(env.HOME || "/", ".");
  const absolute = (path: string) => path.startsWith("/") ? path : `${cwd}/${path}`;
  const script = (path: string): string => {
    if (!stat(absolute(path))?.isFile) {
      throw new Failure(`cannot load ${path}: there is no such file`);
    }
    // After a link, only the system knows where ".." leads.
    const folder = dirname(absolute(path));
    return join(folder.includes("/..") ? Deno.realPathSync(folder) : folder, basename(path));
  };

  const ex = flags.ex && (around.stdinIsTerminal || stdin ? "mode" : "script");
  const listsJournals = !!flags.recover && files.length === 0;
  const batch = !!(flags.batch || flags.run) || ex === "script" || listsJournals;
  const chosen = flags["init-file"]?.at(-1);
  const skipsAll = flags.quick || chosen === "NONE";
  const skipsInit = skipsAll || flags["no-init-file"] || chosen === "/dev/null";
  const given = skipsInit ? undefined : chosen, usesHome = !batch && !skipsInit && !chosen;
  const start = given ? script(given) : usesHome ? initFiles(env).find(stat) : undefined;
  if (start?.endsWith(".lua")) throw new Failure("-u takes TypeScript or a vimrc: e runs no Lua");
  const [initFile, vimrc] = start && VIM_SCRIPT.test(start) ? [undefined, start] : [start];
  const exrc = usesHome ? [join(home, ".exrc")].find(stat) : vimrc;
  const siteFile = skipsAll || flags["no-site-file"]
    ? undefined
    : [around.siteFile ?? SITE_FILE].find(stat);
  const kept = batch || skipsInit ? [] : keptIn(home);
  if (flags.debug && !stat(absolute("modes/mod.ts"))) {
    throw new Failure("--debug runs modes/mod.ts from disk: use it in a checkout of e");
  }
  const scripts = [...flags.debug ? ["modes/mod.ts"] : [], ...flags.script ?? []].map(script);
  const skipCore = !!(flags["skip-core"] || flags.debug);
  // Plugins on disk import the core on disk, and one editor must not have two copies of that.
  const root = skipCore && scripts[0]?.endsWith("/modes/mod.ts") && dirname(dirname(scripts[0]));
  const ordered = actions.map((each) =>
    each.kind === "load" ? { ...each, value: script(each.value) } : each
  );
  const restricted = flags.restricted && absolute(flags.restricted.at(-1) || ".");
  if (restricted && !stat(restricted)?.isDirectory) {
    throw new Failure(`--restricted needs a folder, and ${restricted} is not one`);
  }
  const isClient = flags.remote || flags["remote-wait"];
  if (restricted && (isClient || flags.server)) {
    throw new Failure("--restricted allows neither a server nor a client");
  }
  const serving: Action[] = flags.server ? [{ kind: "command", value: "server" }] : [];
  const checkout = root && stat(join(root, "worker.ts")) ? root : undefined;
  const named = files.map(absolute).map(fileArgument).map((file, index) => ({
    place: places.get(index),
    ...file,
  }));
  const loads = ordered.flatMap(({ kind, value }) => kind === "load" ? value : []);
  const allScripts = [...scripts, ...siteFile ? [siteFile] : [], ...loads];
  if (flags.diff) checkComparable(named, stdin);
  const pages = flags.pages?.at(-1);
  if (pages && !/^\d+$/.test(pages)) throw new Failure(`-p takes a number of pages, not ${pages}`);
  const windows = (flags.split ?? flags.vsplit)?.at(-1);
  if (windows && !/^\d+$/.test(windows)) {
    throw new Failure(`${flags.split ? "-o" : "-O"} takes a number of windows, not ${windows}`);
  }
  if (flags.pages && flags.diff) {
    throw new Failure("--diff shows its files on one page, so not with -p");
  }
  const tags = (flags.tag ?? []).map((tag): Action => ({ kind: "tag", value: tag }));
  return {
    batch,
    skipCore,
    debugInit: !!flags["debug-init"],
    readOnly: !!flags["read-only"],
    recover: !!flags.recover,
    diff: !!flags.diff,
    pages: flags.pages && Number(pages),
    windows: windows === undefined
      ? undefined
      : { count: Number(windows), vertical: !!flags.vsplit },
    session: flags.session?.at(-1),
    ex,
    scripts,
    siteFile,
    kept,
    exinit: usesHome && env.EXINIT || undefined,
    exrc,
    initFile,
    files: named,
    positioned: tags.length > 0 || named.some(({ place }) => place) || actions.some(movesCursor),
    stdin,
    actions: [...serving, ...tags, ...ordered],
    args: rest,
    readable: [exrc ?? [], initFile ?? [], allScripts, kept.map(({ path }) => path)].flat(),
    restricted,
    trusted: flags.trust ? [cwd, ...named.map(({ path }) => path)] : [],
    remote: isClient && remoteFor({ flags, actions, stdin }, named),
    checkout,
    scope: scopeFor({
      flags,
      home,
      cwd,
      code: [around.codeFolder, ...checkout ? [checkout] : []],
      dataFolder: around.dataFolder,
      scripts: allScripts,
      initFile,
      initFiles: initFiles(env),
    }),
  };
}
