// What the user is told when a script throws.
import { type Editor, messageOf } from "../core/mod.ts";
import type { Settings } from "./settings.ts";

const FILE_URL = /file:\/\/(\/[^\s?#]*?)(?:\?\S*?)?(?=:\d+|["')\s]|, <|\.?$)/g;
const DENIAL = /Requires (read|write|net|run|ffi|sys|import) access(?: to "(.*?)")?.*/;
const WANTS_E = /^e is not defined|module 'e' does not provide an export named '(?:e|default)'/;

/** Some libraries put the whole of a bad argument in their message. */
const LONGEST_CAUSE = 300;

/** The path of each script that was loaded from a copy in memory. */
export const COPIES = new Map<string, string>();

/** A message may quote a URL that is not valid. */
function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** File URLs as paths. Reloading spells a script's path with extra slashes. */
function withPaths(text: string): string {
  // Deno colours some of its messages.
  return text.replace(/\x1b\[\d+m/g, "").replace(
    /blob:null\/[\da-f-]+/g,
    (url) => COPIES.get(url) ?? url,
  ).replace(
    FILE_URL,
    (_, path: string) => decoded(path).replace(/\/+/g, "/"),
  );
}

interface Frame {
  readonly path: string;
  readonly line: number;
}

/** The calls in a stack that are not in e's own code, the innermost first. */
export function framesOf(stack: string, codeFolder: string): Frame[] {
  return [
    ...withPaths(stack).matchAll(
      /^\s*at (?:.*? \(|async )?(\/.*?)(?:, <anonymous>)?:(\d+):\d+\)?$/gm,
    ),
  ]
    .map(([, path, line]) => ({ path, line: Number(line) }))
    .filter(({ path }) => !path.startsWith(`${codeFolder}/`));
}

/** The innermost that is not in a library either. */
export function userFrame(stack: string, codeFolder: string): Frame | undefined {
  return framesOf(stack, codeFolder).find(({ path }) => !path.includes("/node_modules/"));
}

const RUST_ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t" };

/** A compiled binary gives an error of loading as Rust's dump of it, and without a stack. */
function unwrapped(e: Editor, error: unknown): unknown {
  const dump = messageOf(error);
  if (!dump.startsWith("JsErrorBox {")) return error;
  const [, file, offset, kind] =
    /path: "(.*?)".*?start: SourcePos\((\d+)\).*?kind: (\w+)/.exec(dump) ?? [];
  if (file) {
    const path = withPaths(`file://${file}`), before = e.files.readBytes(path).subarray(0, +offset);
    const line = before.filter((byte) => byte === 0x0a).length + 1;
    return Object.assign(new SyntaxError(kind), { stack: `    at ${path}:${line}:1` });
  }
  const message = /message: "((?:[^"\\]|\\.)*)"/.exec(dump)?.[1].replace(
    /\\u\{(\w+)\}|\\(.)/g,
    (_, hex, char) => hex ? String.fromCodePoint(parseInt(hex, 16)) : RUST_ESCAPES[char] ?? char,
  ) ?? dump;
  const [place = ""] = /\s+at (?:file|blob):\S+:\d+:\d+/.exec(message) ?? [];
  return Object.assign(new Error(message.replace(place, "")), { stack: place });
}

/** Deno gives no place for an import that fails, so this looks for it in the script. */
export function located(e: Editor, path: string, thrown: unknown, codeFolder: string): unknown {
  const error = unwrapped(e, thrown);
  const message = withPaths(messageOf(error)), stack = (error as Error | undefined)?.stack ?? "";
  const isPackage = /npm specifiers|remote specifier|import access/.test(message);
  if (!isPackage && userFrame(`${message}\n${stack}`, codeFolder)) return error;
  const target = WANTS_E.test(message)
    ? '"e"'
    : /"(?:[^"]*\/)?([^"/]+)"/.exec(message)?.[1] ?? "npm:";
  const line = e.files.read(path).split("\n").findIndex((text) =>
    /\b(import|from)\b/.test(text) && text.includes(target)
  );
  const cause = isPackage
    ? `Scripts can import files, "e", node: modules and ~/.e/node_modules, but no URL and no npm: or jsr:`
    : message;
  return Object.assign(new Error(cause), { stack: `    at ${path}:${Math.max(line, 0) + 1}:1` });
}

function explainDenial(e: Editor, settings: Settings, kind: string, target = ""): string {
  const isPath = kind === "read" || kind === "write";
  const full = isPath && target ? e.files.resolve(target) : target;
  const short = isPath && full.startsWith(`${e.files.home}/`)
    ? `~${full.slice(e.files.home.length)}`
    : full;
  const denied = `scripts have no ${kind} access${short && ` to ${short}`}`;
  if (!isPath && kind !== "net" && kind !== "run") return denied;
  if (settings.restricted) return `${denied} under --restricted`;
  const initFile = settings.initFile?.replace(`${e.files.home}/`, "~/") ?? "~/.e.ts";
  const item = /[\s,]/.test(short) ? `"${short}"` : short;
  return `${denied}. Add this line at the top of ${initFile} and restart: // @allow ${kind} ${item}`;
}

/** One line with the script's file, its line and the cause; under `--debug-init`, the stack too. */
export function describeError(
  e: Editor,
  settings: Settings,
  codeFolder: string,
  error: unknown,
): string {
  const message = messageOf(error), stack = error instanceof Error ? error.stack ?? "" : "";
  const frame = userFrame(`${message}\n${stack}`, codeFolder), denial = DENIAL.exec(message);
  const kind = error instanceof Error && !/^(Error)?$/.test(error.name) ? `${error.name}: ` : "";
  const [whole] = withPaths(message).split("\n");
  const isCut = whole.length > LONGEST_CAUSE && !settings.debugInit;
  const first = isCut ? `${whole.slice(0, LONGEST_CAUSE)}...` : whole;
  const cause = denial
    ? explainDenial(e, settings, denial[1], denial[2])
    : WANTS_E.test(first)
    ? "e is given to the function that a script exports: export default function (e) { ... }"
    : /^(\w*Error:|Module not found)/.test(first)
    ? first.replace(/^Error: /, "")
    : kind + first;
  const where = frame ? `${e.files.shorten(frame.path)}:${frame.line}: ` : "";
  return where + cause + (settings.debugInit && stack ? `\n${withPaths(stack)}` : "");
}
