// The scope of a script's own Deno calls. Deno enforces it on the editor's Worker.
import { dirname, join } from "../core/mod.ts";
import type { Args } from "./args.ts";

export const KINDS = ["read", "write", "net", "run"] as const;
export type Kind = (typeof KINDS)[number];

export interface Scope {
  /** For each kind: everything, or these paths, hosts or programs. */
  readonly grants: Record<Kind, true | string[]>;
  /** The init file's `@allow` lines that could not be used, and why. */
  readonly problems: string[];
}

interface Request {
  readonly flags: Args["flags"];
  readonly home: string;
  readonly cwd: string;
  readonly code: readonly string[];
  readonly dataFolder: string;
  readonly scripts: readonly string[];
  readonly initFile: string | undefined;
  /** Where an init file may be. */
  readonly initFiles: readonly string[];
}

export interface Allowance {
  readonly line: number;
  readonly kind: string;
  readonly items: string[];
}

/** The `// @allow` lines among the comments that come before a script's first code. */
export function allowances(source: string): Allowance[] {
  const top = /^(?:#!.*)?(?:\s+|\/\/.*|\/\*[^]*?\*\/)*/.exec(source.replace(/^\ufeff/, ""))![0];
  const lines = top.replace(
    /\/\/.*|\/\*[^]*?\*\//g,
    (it) => it[1] === "/" ? it : it.replace(/./g, ""),
  );
  return lines.split(/\r\n?|\n/).flatMap((text, index) => {
    const [whole, kind = "", rest = ""] = /^\s*\/\/\s*@allow\b\s*(\S+)?(.*)/.exec(text) ?? [];
    const words = rest.replace(/\s\/\/.*/, "").matchAll(/"([^"]+)"|[^\s,]+/g);
    const items = [...words].map(([word, quoted]) => quoted ?? word);
    return whole ? { line: index + 1, kind, items } : [];
  });
}

const HOST = /^(?:(?:\*\.)?[\w-]+(?:\.[\w-]+)*|\[[\da-f:]+\])(?::\d{1,5})?$/i;

function orElse<T>(attempt: () => T, otherwise: T): T {
  try {
    return attempt();
  } catch {
    return otherwise;
  }
}

export function scopeFor(request: Request): Scope {
  const { flags, home, cwd, dataFolder, initFile } = request;
  const real = (path: string) => orElse(() => Deno.realPathSync(path), path);
  const holdsHome = (folder: string) => `${real(home)}/`.startsWith(join(real(folder), "/"));
  const scripts = [...request.scripts, ...initFile ? [initFile] : []].flatMap((
    path,
  ) => [path, real(path)]);
  const folders = scripts.map((path) => dirname(path)).filter((folder) => !holdsHome(folder));
  // An init file that is written in this run can be loaded in this run.
  const inHome = [...request.initFiles, join(home, ".e")];
  const grants: Scope["grants"] = {
    read: [...new Set([...request.code, ...scripts, ...folders, ...inHome, dataFolder])],
    write: [dataFolder],
    net: [],
    run: [],
  };
  const problems: string[] = [];

  function grant(kind: Kind, items: string[], base: string, where: string): void {
    const granted = grants[kind];
    if (items.length === 0) grants[kind] = true;
    for (const item of items) {
      const isPath = kind === "read" || kind === "write" || kind === "run" && item.includes("/");
      const path = item.replace(/^~(?=\/|$)/, () => home);
      if (kind === "net" && !HOST.test(item)) {
        problems.push(`${where}: ${item} is not a host or host:port`);
      } else if (isPath && path[0] !== "/" && base.startsWith("/\ufffd")) {
        problems.push(`${where}: ${item} is relative, and the working folder has no usable name`);
      } else if (granted !== true) {
        granted.push(isPath ? join(path[0] === "/" ? "/" : base, path) : item);
      }
    }
  }

  for (const kind of KINDS) {
    for (const list of flags[`allow-${kind}`] ?? []) {
      grant(kind, list.split(",").filter(Boolean), cwd, `--allow-${kind}`);
    }
  }
  const source = initFile && !flags.restricted
    ? orElse(() => Deno.readTextFileSync(initFile), "")
    : "";
  for (const { line, kind, items } of allowances(source)) {
    const where = `${initFile}:${line}`;
    if (KINDS.includes(kind as Kind)) grant(kind as Kind, items, dirname(initFile!), where);
    else problems.push(`${where}: @allow takes ${KINDS.join(", ")}, not "${kind}"`);
  }
  return { grants, problems };
}

export function workerPermissions({ grants }: Scope): Deno.PermissionOptionsObject {
  // To Deno, an empty list would mean everything.
  const lists = KINDS.map((
    kind,
  ) => [kind, grants[kind] === true || grants[kind].length > 0 && grants[kind]]);
  return { ...Object.fromEntries(lists), env: true, sys: false, ffi: false, import: false };
}
