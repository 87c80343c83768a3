// What keys do, in words.
import {
  type Binding,
  type Editor,
  formatKeys,
  isInside,
  join,
  type Key,
  type KeyEntry,
  type KeyMapping,
  type Origin,
  type Task,
} from "../../../core/mod.ts";

export function meaningOf(e: Editor, entry: Binding | KeyMapping): { what: string; doc: string } {
  if ("to" in entry) return { what: `maps to ${formatKeys(entry.to) || "nothing"}`, doc: "" };
  if (typeof entry.run !== "string") return { what: "runs a function", doc: entry.doc ?? "" };
  return { what: `runs \`${entry.run}\``, doc: entry.doc ?? e.commands.find(entry.run)?.doc ?? "" };
}

/** A file is in backquotes, which make it a link. */
export function authorOf(e: Editor, { plugin, path, line }: Origin): string {
  if (!path) return plugin;
  const { home } = e.files,
    short = isInside(home, path) ? join("~", path.slice(home.length)) : path;
  return `\`${short}${line ? `:${line}` : ""}\``;
}

export function originOf(e: Editor, entry: KeyEntry): string {
  const { buffer, filetype } = entry;
  const where = buffer ? ` for ${buffer.name}` : filetype ? ` for ${filetype} files` : "";
  return `bound by ${authorOf(e, e.origins.of(entry))}${where}`;
}

export function describeKeys(e: Editor, mode: string, keys: readonly Key[]): string {
  const { map, binding } = e.keys.lookup(mode, keys), entry = map ?? binding;
  const subject = `${formatKeys(keys)} in ${mode} mode`;
  if (entry) {
    const { what, doc } = meaningOf(e, entry);
    return `${subject} ${`${what}, ${originOf(e, entry)}`.replaceAll("`", "")}.${
      doc && `\n${doc}`
    }`;
  }
  const fallback = e.modes.find(mode)?.fallback;
  return `${subject} is not bound${fallback ? `, so it runs ${fallback}` : ""}.`;
}

/** Reads keys until they are a whole sequence. Enter settles one that could go on. */
export function* readSequence(e: Editor, mode: string): Task<Key[]> {
  const keys: Key[] = [];
  for (e.message("Describe which key?");;) {
    const key = yield { literal: true };
    const soFar = e.keys.lookup(mode, keys), next = e.keys.lookup(mode, [...keys, key]);
    const goesOn = next.isPrefix || next.binding || next.map;
    if (!goesOn && (soFar.binding || soFar.map)) return keys;
    keys.push(key);
    if (!next.isPrefix) return keys;
    e.message(`Describe which key? ${formatKeys(keys)}`);
  }
}
