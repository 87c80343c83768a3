// What a script imports, found without parsing it: a name too many only costs time.
import { dirname, join } from "../core/mod.ts";

/** A line that imports nothing; else `from "name"`, `import "name"` or `import(`. */
const IMPORT =
  /^[ \t]*(?:\/\/|\/?\*(?! *as\b)|import type\b).*|\b(?:from|import(\()?)\s*["']([^"'\s]+)["']|\b(import\()/gm;

export interface Import {
  /** A computed name is `undefined`. */
  readonly id: string | undefined;
  readonly isStatic: boolean;
}

export function sourceOf(path: string): string {
  try {
    return Deno.readTextFileSync(path);
  } catch {
    return "";
  }
}

export const isPath = (id = ""): boolean => /^(?:\.{1,2}$|\.{0,2}\/)/.test(id);

/** Whether Deno would not find it by itself. */
export const isPackage = (id = ""): boolean => id !== "e" && !id.includes(":") && !isPath(id);

export function* importsOf(path: string): Generator<Import> {
  for (const [, call, id, computed] of sourceOf(path).matchAll(IMPORT)) {
    if (id || computed) yield { id, isStatic: !call && !computed };
  }
}

/** The imports of a file and of those that it imports by their paths, which `seen` collects. */
export function* importsBelow(path: string, seen = new Set<string>()): Generator<Import> {
  if (seen.has(path)) return;
  seen.add(path);
  for (const found of importsOf(path)) {
    const { id = "" } = found;
    if (isPath(id)) yield* importsBelow(join(id[0] === "/" ? "/" : dirname(path), id), seen);
    else yield found;
  }
}

/** Node's module layer takes longer to start than a whole launch may, so few scripts get it. */
export function needsNode(script: string): boolean {
  const seen = new Set<string>();
  if (script.endsWith(".cjs") || importsBelow(script, seen).some(({ id }) => isPackage(id))) {
    return true;
  }
  seen.delete(script);
  return [...seen].some((path) => /\.c?js$/.test(path) && /\bexports\b/.test(sourceOf(path)));
}
