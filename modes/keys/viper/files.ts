// Files that go together, and names that are finished by a list of suffixes.
import { basename, type Buffer, dirname, type Editor, Failure, join } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { afresh } from "../emacs/mod.ts";

/** A command line up to the name of the one file that it opens or reads. */
const OPENING = /^[\s:]*(?:e|edit|sp|split|vs|vsplit|vie|view|r|read|tabe|tabedit)!?\s+(?=\S+$)/;

/** Backups, and what compilers and TeX leave beside a source. */
const PRODUCT = /~$|\.(o|obj|a|so|class|pyc|elc|aux|dvi|pdf)$/;

const itemsOf = (list: string): string[] => list.split(",").filter(Boolean);

export function smartSuffixes(e: Editor): void {
  e.options.define("vipersuffixes", {
    doc: "With Viper, a file's name that ends in a dot gets the first of these that names a file.",
    default: "ts,js,py,rs,go,c,cc,cpp,java,el,tex,md,html,xml,pl,h",
  });

  /** Says whether it has added a suffix to what is being typed. */
  function finishName(): boolean {
    const line = e.prompt.current;
    if (!line?.text.endsWith(".")) return false;
    const { text, question: { history } } = line, opening = history === ":" && OPENING.exec(text);
    if (!opening && history !== "file") return false;
    const name = opening ? text.slice(opening[0].length) : afresh(text);
    const suffix = ["", ...itemsOf(e.options.get("vipersuffixes"))]
      .find((each) => e.files.stat(name + each));
    if (suffix) line.replace(text.length, text.length, suffix);
    return !!suffix;
  }
  e.commands.wrap("prompt.submit", (_call, next) => (finishName(), next()));
  e.commands.wrap("prompt.complete", (_call, next) => finishName() || next());
}

/** The files whose names differ from this one's only after the first dot. */
function namesakes(e: Editor, path: string): string[] {
  const stemOf = (name: string) => /^\.?[^.]*/.exec(name)![0], own = basename(path);
  const names = e.files.list(dirname(path))
    .filter(({ name, kind }) => kind !== "directory" && stemOf(name) === stemOf(own))
    .map(({ name }) => name).filter((name) => !PRODUCT.test(name));
  return [...new Set([...names, own])].sort().map((name) => join(dirname(path), name));
}

export function relatedFiles(e: Editor): void {
  /** A buffer that is reached takes over the ring, so that going on from there goes round it. */
  const inherited = new WeakMap<Buffer, string[]>();
  const nameOf = ({ path, name }: Buffer) => path ?? name;
  const bufferOf = (item: string) => e.buffers.list().find((buffer) => nameOf(buffer) === item);
  e.options.define("relatedfiles", {
    doc: "The files and buffers that :RelatedFile goes round, with commas between. Without any, " +
      "they are those of this folder with the same name up to the first dot.",
    default: "",
    local: "buffer",
  });

  function givenRing(buffer: Buffer): string[] | undefined {
    const { path, options } = buffer, folder = path ? dirname(path) : e.files.cwd;
    const items = itemsOf(options.get("relatedfiles")).map((name) =>
      bufferOf(name) ? name : e.files.resolve(/^[/~]/.test(name) ? name : join(folder, name))
    );
    return items[0] ? [...new Set([...items, nameOf(buffer)])] : inherited.get(buffer);
  }

  function turn(step: number): void {
    const { buffer: origin } = e, given = givenRing(origin);
    const ring = given ?? (origin.path ? namesakes(e, origin.path) : []);
    if (ring.length < 2) throw new Failure(`${origin.name} has no related files`);
    const item = ring.at((ring.indexOf(nameOf(origin)) + step) % ring.length)!;
    if (!bufferOf(item) && !e.files.stat(item)) {
      throw new Failure(`The related file ${e.files.shorten(item)} does not exist`);
    }
    const buffer = bufferOf(item) ?? e.buffers.open(item);
    if (given) inherited.set(buffer, given);
    const shown = e.windows.list().find((window) => window.buffer === buffer);
    if (shown) e.windows.focus(shown);
    else e.window.show(buffer);
  }

  e.ex.define("R[elatedFile]", {
    doc: "With Viper, go to the next of the files in relatedfiles.",
    run: () => turn(1),
  });
  e.ex.define("P[reviousRelatedFile]", {
    doc: "With Viper, go to the previous of the files in relatedfiles.",
    run: () => turn(-1),
  });
}
