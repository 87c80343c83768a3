// The marks that lead to files: `A` to `Z`, and `0` to `9` where earlier runs ended.
import { compare, type Editor } from "../../../core/mod.ts";
import type {} from "../../editing/marks/mod.ts";
import type { FilePlace, Notes } from "./notes.ts";
import { isSecret } from "./storage.ts";

function capitals(e: Editor): Map<string, FilePlace> {
  const isCapital = (name: string) => /^[A-Z]$/.test(name);
  const open = e.marks.names().filter(isCapital).map((name) => {
    const { buffer, position } = e.marks.get(name)!;
    return { name, path: buffer.path, position };
  });
  const all = [...open, ...e.marks.inFiles().filter(({ name }) => isCapital(name))];
  return new Map(all.flatMap(({ name, path, position }) => {
    const real = path && e.files.realPath(path);
    return real && !isSecret(real) ? [[name, { path: real, position }]] : [];
  }));
}

const areSame = (a?: FilePlace, b?: FilePlace): boolean =>
  a?.path === b?.path && (!a || compare(a.position, b!.position) === 0);

/** Sets the marks. The result notes those that have changed since, and leaves the rest to other editors. */
export function restoreMarks(e: Editor, notes: () => Notes): () => void {
  const exits = e.options.get("saveposition") ? notes().exits() : [];
  let known = e.options.get("savemarks") ? notes().marks() : new Map<string, FilePlace>();
  for (const [name, place] of [...exits.entries(), ...known]) {
    e.marks.setInFile({ name: `${name}`, ...place });
  }
  return () => {
    if (!e.options.get("savemarks") || !e.has("marks")) return;
    const now = capitals(e);
    for (const name of new Set([...known.keys(), ...now.keys()])) {
      if (!areSame(known.get(name), now.get(name))) notes().setMark(name, now.get(name));
    }
    known = now;
  };
}
