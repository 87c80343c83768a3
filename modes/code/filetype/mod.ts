// Sets each buffer's `filetype` from its name or its first line.
import { type Buffer, type Dispose, type Editor, Table } from "../../../core/mod.ts";
import type { Language } from "./api.ts";
import { catalogued, cataloguedNames, claimant } from "./catalogue.ts";
import { detect, type Entry } from "./detect.ts";
import { setFormatting } from "./formatting.ts";
import { LANGUAGES } from "./languages.ts";

export type * from "./api.ts";
export { LANGUAGE_IDS } from "./language-ids.ts";
export { LANGUAGES };

const LONGEST_FIRST_LINE = 256;

export default function filetype(e: Editor): void {
  const table = new Table<Language>();
  /** Every definition, oldest first. */
  const entries: Entry[] = [];
  const detected = new WeakMap<Buffer, string>();

  function add(name: string, language: Language): Dispose {
    const entry = { name, language }, undo = table.define(name, language);
    entries.push(entry);
    return () => {
      undo();
      entries.splice(entries.indexOf(entry), 1);
    };
  }

  /** A script that defines a language again says which files it has. */
  function unlessReplaced(claim: string): string | undefined {
    const name = claimant(claim);
    return name && table.get(name) === LANGUAGES[name] ? name : undefined;
  }

  function detectIn(path: string, firstLine: string): string | undefined {
    const current = entries.filter(({ name, language }) => table.get(name) === language);
    return detect(current, unlessReplaced, path, firstLine);
  }

  /** A file type that someone else chose stays. */
  function identify(buffer: Buffer): void {
    const current = buffer.options.get("filetype");
    if (buffer.scratch || current !== (detected.get(buffer) ?? "")) return;
    const firstLine = buffer.text.lineSlice(0, 0, LONGEST_FIRST_LINE);
    const name = detectIn(buffer.path ?? "", firstLine) ?? "";
    detected.set(buffer, name);
    if (name !== current) buffer.options.set("filetype", name);
  }

  for (const [name, language] of Object.entries(LANGUAGES)) add(name, language);
  e.provide("languages", (user) => ({
    define(name, language) {
      if (typeof name !== "string" || !language) {
        throw new TypeError("e.languages.define takes a name and a language");
      }
      for (const list of ["extensions", "filenames", "interpreters"] as const) {
        if (Array.isArray(language[list] ?? [])) continue;
        throw new TypeError(`The ${list} of the language ${name} must be an array`);
      }
      const dispose = user.onUnload(add(name, language));
      e.buffers.list().forEach(identify);
      e.screen.invalidate();
      return dispose;
    },
    find: (name) => table.get(name) ?? catalogued(name),
    list: () => [...new Set([...entries.map(({ name }) => name), ...cataloguedNames()])].sort(),
    detect: (path, firstLine = "") => detectIn(path && e.files.resolve(path), firstLine),
  }));

  e.addEventListener("filetype", ({ buffer, filetype }) => {
    const language = e.languages.find(filetype);
    if (language) setFormatting(e, buffer, language);
  });
  for (const type of ["open", "reload", "save"] as const) {
    e.addEventListener(type, ({ buffer }) => identify(buffer));
  }
  // Text that was piped in has no `open` event.
  e.addEventListener("start", () => e.buffers.list().filter(({ path }) => !path).forEach(identify));
}
