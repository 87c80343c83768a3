// Sets each buffer's `filetype` from its name or its first line.
import type { Buffer, Editor } from "../../core/mod.ts";
import { detect, type Entry } from "./detect.ts";
import { LANGUAGES } from "./languages.ts";

export type * from "./api.ts";

const LONGEST_FIRST_LINE = 256;

export default function filetype(e: Editor): void {
  const entries: Entry[] = Object.entries(LANGUAGES).map(([name, language]) => ({
    name,
    language,
  }));
  const detected = new WeakMap<Buffer, string>();

  /** A file type that someone else chose stays. */
  function identify(buffer: Buffer): void {
    const current = buffer.options.get("filetype");
    if (buffer.scratch || current !== (detected.get(buffer) ?? "")) return;
    const firstLine = buffer.text.lineSlice(0, 0, LONGEST_FIRST_LINE);
    const name = detect(entries, buffer.path ?? "", firstLine) ?? "";
    detected.set(buffer, name);
    if (name !== current) buffer.options.set("filetype", name);
  }

  e.provide("languages", (user) => ({
    define(name, language) {
      if (typeof name !== "string" || !language) {
        throw new TypeError("e.languages.define takes a name and a language");
      }
      for (const list of ["extensions", "filenames", "interpreters"] as const) {
        if (Array.isArray(language[list] ?? [])) continue;
        throw new TypeError(`The ${list} of the language ${name} must be an array`);
      }
      const entry = { name, language };
      entries.push(entry);
      e.buffers.list().forEach(identify);
      e.screen.invalidate();
      return user.onUnload(() => entries.splice(entries.indexOf(entry), 1));
    },
    find: (name) => entries.findLast((entry) => entry.name === name)?.language,
    list: () => [...new Set(entries.map(({ name }) => name))].sort(),
    detect: (path, firstLine = "") => detect(entries, path && e.files.resolve(path), firstLine),
  }));

  for (const type of ["open", "reload", "save"] as const) {
    e.addEventListener(type, ({ buffer }) => identify(buffer));
  }
  // Text that was piped in has no `open` event.
  e.addEventListener("start", () => e.buffers.list().filter(({ path }) => !path).forEach(identify));
}
