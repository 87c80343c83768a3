// The ignore files that git keeps outside the tree. Its settings are read, and it is never run.
import { dirname, join } from "../path.ts";

export interface Reader {
  readonly env: Readonly<Record<string, string | undefined>>;
  /** The text of a small plain file; `""` for anything else, and for what cannot be read. */
  read(path: string): string;
}

/** As deep as git follows `include.path`. */
const DEEPEST = 10;
const SETTING = /^\s*(?:\[([^\]]*)\])?\s*(?:([\w-]+)\s*=\s*((?:"(?:\\.|[^"\\])*"|[^#;"])*))?/;

function resolve({ env }: Reader, folder: string, path: string): string {
  const full = path.replace(/^~(?=\/)/, () => env.HOME ?? "");
  return full.startsWith("/") ? full : join(folder, full);
}

/** The values of `core.excludesFile` in a file of settings, in order. */
function excludesIn(reader: Reader, path: string, seen = new Set<string>()): string[] {
  if (seen.has(path) || seen.add(path).size > DEEPEST) return [];
  let section = "";
  return reader.read(path).split("\n").flatMap((line) => {
    const [, header, key, written = ""] = SETTING.exec(line)!;
    section = header ?? section;
    const name = `${section}.${key}`.toLowerCase(),
      value = written.trim().replace(/\\(.)|"/g, "$1");
    if (name === "core.excludesfile") return value;
    if (name !== "include.path") return [];
    return excludesIn(reader, resolve(reader, dirname(path), value), seen);
  });
}

/** In a submodule or a worktree, `.git` is a file that says where the real one is. */
function gitFolder(reader: Reader, root: string): string {
  const linked = /^gitdir: (.+)/.exec(reader.read(join(root, ".git")))?.[1];
  const own = resolve(reader, root, linked ?? ".git");
  return resolve(reader, own, reader.read(join(own, "commondir")).trim() || ".");
}

/** The paths of a repository's `info/exclude` and of the global ignore file, in that order. */
export function outerIgnoreFiles(reader: Reader, root: string): string[] {
  const { HOME = "/", XDG_CONFIG_HOME, GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM } = reader.env;
  const own = gitFolder(reader, root), user = join(XDG_CONFIG_HOME || `${HOME}/.config`, "git");
  const settings = [
    GIT_CONFIG_SYSTEM ?? "/etc/gitconfig",
    ...GIT_CONFIG_GLOBAL ? [GIT_CONFIG_GLOBAL] : [join(user, "config"), join(HOME, ".gitconfig")],
    join(own, "config"),
  ];
  const global = settings.flatMap((path) => excludesIn(reader, path)).at(-1) ?? `${user}/ignore`;
  return [join(own, "info/exclude"), resolve(reader, root, global)];
}
