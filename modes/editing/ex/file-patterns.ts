// The patterns of `wildignore` and of autocommands, in which `*` also matches a "/".
import { basename, type Editor } from "../../../core/mod.ts";

const KEPT = 256;
const compiled = new Map<string, RegExp | undefined>();
const SPECIALS: Record<string, string> = { "*": ".*", "?": ".", "{": "(?:", "}": ")", ",": "|" };

function compile(pattern: string): RegExp | undefined {
  const source = pattern.replace(/\*+/g, "*").replace(/\[[^\]]+\]|\\?[^]/g, (token) => {
    if (token.length > 2) return token.replace(/^\[!/, "[^");
    return SPECIALS[token] ?? token.at(-1)!.replace(/[^\w]/, "\\$&");
  });
  try {
    return new RegExp(`^${source}$`, "s");
  } catch {
    return undefined; // A set such as [z-a], or a brace without its twin, matches nothing.
  }
}

/**
 * Whether one of some patterns, with commas between, matches. One with a "/" is tried on the path,
 * whole and from the working folder, and any other on the last part of it.
 */
export function matchesFile(e: Editor, patterns: string, path: string): boolean {
  return (patterns.match(/(?:\\.|\{[^}]*\}|[^,])+/g) ?? []).some((written) => {
    const pattern = written.replace(/^~(?=\/)/, () => e.files.home)
      .replace(/\$(\w+)/g, (all, name) => e.shell.env[name] ?? all);
    if (compiled.size > KEPT) compiled.clear();
    if (!compiled.has(pattern)) compiled.set(pattern, compile(pattern));
    const names = pattern.includes("/")
      ? [e.files.resolve(path), e.files.shorten(path)]
      : [basename(path)];
    return names.some((name) => compiled.get(pattern)?.test(name));
  });
}
