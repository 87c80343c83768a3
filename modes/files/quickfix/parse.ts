// Finding places in what compilers and grep print.
import { join } from "../../../core/mod.ts";
import { memoised } from "../../text/mod.ts";
import type { QuickfixEntry } from "./api.ts";
import { type Format, formatsOf } from "./errorformat.ts";

export interface Settings {
  /** A value of `errorformat`. */
  readonly format?: string;
  /** Without this, a guess takes a number after the line's for part of the text. */
  readonly columns?: boolean;
  checkpoint?(): void;
}

/** What a line says, by the letters of `errorformat`. */
type Fields = Partial<Record<string, string>>;

const COLOURS = /\x1b\[[\d;]*[mK]/g;
const LONGEST_LINE = 1000;
const KINDS: Fields = { e: "error", w: "warning", i: "info", n: "note" };

function entryOf({ f: path, l, c, v, p, t = "", n, m = "", plain }: Fields): QuickfixEntry {
  if (plain !== undefined) return { text: plain };
  const kind = [KINDS[t.toLowerCase()], n].filter(Boolean).join(" ");
  const text = (kind ? `${kind}: ${m.trim()}` : m).trim();
  const column = p === undefined ? Number(c ?? v) || undefined : p.length + 1;
  return path ? { text, place: { path, line: Number(l) || 1, column } } : { text };
}

/** `exists` is given absolute paths. */
export function parseOutput(
  output: string,
  cwd: string,
  exists: (path: string) => boolean,
  { format = "auto", columns = true, checkpoint }: Settings = {},
): QuickfixEntry[] {
  const formats = formatsOf(format), isFile = memoised(exists), found: Fields[] = [];
  const folders = [cwd], files: string[] = [];
  const resolve = (name: string) => join(name.startsWith("/") ? "/" : folders.at(-1)!, name);
  /** The message of several lines that is being read. */
  let open: Fields | undefined;

  function match(line: string): [Format, Fields] | undefined {
    for (const format of formats) {
      const { pattern, role, isGuess } = format, result = pattern.exec(line);
      if (!result || !open && (role === "C" || role === "Z")) continue;
      const fields: Fields = { ...result.groups };
      fields.f &&= resolve(fields.f);
      if (fields.f && (isGuess || /[OPQ]/.test(role)) && !isFile(fields.f)) continue;
      if (isGuess && !columns && fields.c) {
        fields.m = `${fields.c}:${fields.m}`;
        delete fields.c;
      }
      if (format.sign === "+") fields.m = line;
      return [format, fields];
    }
  }

  function read(line: string): void {
    const [format, fields = {}] = match(line) ?? [], { role = "", sign = "" } = format ?? {};
    if (role === "C" || role === "Z") {
      const m = [open!.m, fields.m?.trim()].filter(Boolean).join(" ");
      Object.assign(open!, { ...fields, ...open, m });
      if (role === "Z") open = undefined;
      return;
    }
    // As in Vim, what goes on after a line that is left out is left out too.
    open = open && format && !/[DX]/.test(role) ? fields : undefined;
    if (role === "D" && fields.f) folders.push(fields.f);
    else if (role === "X" && folders.length > 1) folders.pop();
    else if (role === "P" && fields.f) files.push(fields.f);
    else if (role === "Q") files.pop();
    if (/[OPQ]/.test(role) && fields.r?.trim() && fields.r.length < line.length) {
      return read(fields.r.trimStart());
    }
    if (/[AEWIN]/.test(role)) open = Object.assign(fields, role !== "A" && { t: fields.t ?? role });
    if (sign === "-" || line.trim() === "") return;
    if (!format || /[DXOPQG]/.test(role)) found.push({ plain: fields.m ?? line });
    else found.push(Object.assign(fields, !fields.f && files.length > 0 && { f: files.at(-1) }));
  }

  output.split("\n").forEach((line, index) => {
    if (index % 1000 === 0) checkpoint?.();
    read(line.slice(0, LONGEST_LINE).replace(COLOURS, "").replace(/\r$/, ""));
  });
  return found.map(entryOf);
}
