// What a user and the world can do to a file, and what each does to the model of its buffer.
import { type Buffer, type Editor, type History, pos } from "../../../core/mod.ts";
import type { Random } from "../../../tools/differential/random.ts";
import { tried } from "../../../host/errors.ts";

export const linesOf = (text: string): string[] =>
  text.replaceAll("\r", "").split("\n").filter(Boolean);
export const contentOf = (path: string): string => tried(() => Deno.readTextFileSync(path)) ?? "";

/** What a buffer should hold, worked out without asking it. */
export class Model {
  lines: string[];
  /** The lines typed since it was read, and those of them typed since it was saved. */
  typed = new Set<string>();
  unsaved = new Set<string>();
  /** Whether its file, which is on disk, was changed before a private copy could be made. */
  isDamaged = false;
  isCopied = false;
  wasSaved = false;
  /** Whether a fault may have spoiled the making of that copy. */
  isUnlucky = false;
  /** The lines at each place in the undo history. */
  readonly states = new Map<unknown, string[]>();

  constructor(readonly buffer: Buffer, readonly path: string) {
    this.lines = linesOf(contentOf(path));
  }

  /** Whether the making of that copy may have begun. */
  get isTouched(): boolean {
    return this.buffer.modified || this.buffer.history.states.length > 0 || this.wasSaved;
  }

  present(lines: Set<string>): string[] {
    return this.lines.filter((line) => lines.has(line));
  }
}

export interface Scene {
  readonly e: Editor;
  readonly random: Random;
  readonly model: Model;
  readonly other: Model;
  /** A line that there has never been before. */
  fresh(word: string): string;
}

export const pick = <T>(random: Random, choices: readonly T[]): T =>
  choices[random.below(choices.length)];
export const anyEnding = (random: Random) =>
  pick(random, [undefined, undefined, "unix", "dos"] as const);

function spanIn({ random }: Scene, { lines }: Model): [number, number] {
  const start = random.below(lines.length + 1), most = pick(random, [3, 2000]);
  return [start, Math.min(lines.length, start + 1 + random.below(most))];
}

function travel({ model }: Scene, go: (history: History) => void): void {
  go(model.buffer.history);
  model.lines = model.states.get(model.buffer.history.state)!;
}

function type({ model, random, fresh }: Scene): void {
  const at = random.below(model.lines.length + 1), line = fresh("typed");
  model.buffer.replaceLines(at, model.lines.length > 0 ? at : 1, [line]);
  model.lines = model.lines.toSpliced(at, 0, line);
  for (const lines of [model.typed, model.unsaved]) lines.add(line);
}

/** One that fails throws before it has changed the model. */
export const ACTIONS: Record<string, (scene: Scene) => void> = {
  type,
  cut(scene) {
    const { model } = scene, [start, end] = spanIn(scene, model);
    model.buffer.replaceLines(start, end, []);
    model.lines = model.lines.toSpliced(start, end - start);
  },
  put(scene) {
    const { model, other, random } = scene, [start, end] = spanIn(scene, other);
    const at = random.below(model.lines.length + 1);
    if (start === end) return;
    const text = other.buffer.text.slice(pos(start), pos(end));
    model.buffer.replaceLines(at, model.lines.length > 0 ? at : 1, text);
    model.lines = model.lines.toSpliced(at, 0, ...other.lines.slice(start, end));
  },
  undo: (scene) => travel(scene, (history) => history.undo()),
  redo: (scene) => travel(scene, (history) => history.redo()),
  "go to a state": (scene) =>
    travel(scene, (history) => history.goTo(scene.random.below(history.states.length + 1))),
  "set fileformat": ({ model, random }) =>
    model.buffer.options.set("fileformat", anyEnding(random) ?? "unix"),
  save({ e, model, random }) {
    model.buffer.options.set("backupcopy", pick(random, ["auto", "yes"]));
    e.buffers.save(model.buffer, { force: random.below(2) > 0, fileformat: anyEnding(random) });
    model.unsaved.clear();
    model.wasSaved = true;
  },
  "save a part": (scene) => {
    const [start, end] = spanIn(scene, scene.model);
    scene.e.buffers.save(scene.model.buffer, { force: true, lines: { start, end } });
  },
  reload({ e, model, random }) {
    e.buffers.reload(model.buffer, { fileformat: anyEnding(random) });
    model.lines = linesOf(contentOf(model.path));
    for (const lines of [model.typed, model.unsaved]) lines.clear();
    model.isCopied = false;
    if (model.buffer.history.done.length === 0) model.isDamaged = model.isUnlucky = false;
  },
};

export function content({ random, fresh }: Pick<Scene, "random" | "fresh">): string {
  const ending = pick(random, ["\n", "\n", "\r\n"]), count = pick(random, [3, 30, 1000, 1000]);
  return Array.from({ length: count }, () => fresh("line").padEnd(230, ".") + ending).join("");
}

/** What other programs do. Each says whether it alters the bytes that the file had. */
export const EVENTS: Record<string, (path: string, scene: Scene) => boolean> = {
  append(path, { fresh }) {
    Deno.writeTextFileSync(path, `${fresh("added")}\n`, { append: true });
    return false;
  },
  rewrite(path, scene) {
    Deno.writeTextFileSync(path, content(scene));
    return true;
  },
  replace(path, scene) {
    Deno.writeTextFileSync(`${path}.new`, content(scene));
    Deno.renameSync(`${path}.new`, path);
    return false;
  },
  truncate(path, { random }) {
    const old = contentOf(path);
    tried(() => Deno.truncateSync(path, old.lastIndexOf("\n", random.below(old.length + 1)) + 1));
    return true;
  },
  touch(path, { random }) {
    tried(() => Deno.utimeSync(path, 0, 1e9 + random.below(1e6)));
    return true;
  },
  rename(path) {
    tried(() => Deno.renameSync(path, `${path}.moved`));
    return false;
  },
  delete(path) {
    tried(() => Deno.removeSync(path));
    return false;
  },
};
