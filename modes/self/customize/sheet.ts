// The buffer that :customize shows.
import {
  type Buffer,
  type Decoration,
  type DecorationLayer,
  type Editor,
  Failure,
  pos,
  type Task,
  unlessFailure,
} from "../../../core/mod.ts";
import { editReadOnly } from "../../common/mod.ts";
import { completeWord } from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { fill } from "../help/mod.ts";
import type { ChosenFaces } from "./faces.ts";
import { allItems, type Item } from "./items.ts";
import { readSaved, save, type Saved, savedPath } from "./saved.ts";

const KEYS = "Enter changes and tries   s saves for good   r resets   Tab next   q closes";

const quoted = (text: string): string => /^$|^\s|\s$|\n/.test(text) ? JSON.stringify(text) : text;

export class Sheet {
  readonly buffer: Buffer;
  readonly #items: Item[];
  readonly #layer: DecorationLayer;
  /** What each line is about. */
  #rows: (Item | undefined)[] = [];
  /** The script that had set an item before it was changed here, and will again at the next start. */
  readonly #scripts = new Map<Item, string>();
  readonly #tried = new Set<Item>();

  constructor(
    private readonly e: Editor,
    chosen: ChosenFaces,
    layer: DecorationLayer,
    word: string,
  ) {
    const all = allItems(e, chosen), wanted = word.toLowerCase(), full = e.options.find(word)?.name;
    const named = all.filter(({ name, owner }) =>
      name === full || name.toLowerCase().includes(wanted) || owner === word
    );
    this.#items = named.length > 0
      ? named
      : all.filter(({ doc }) => doc.toLowerCase().includes(wanted));
    if (this.#items.length === 0) throw new Failure(`No option or face has to do with ${word}`);
    const key = ({ owner, kind, name }: Item) => `${owner} ${kind === "faces"} ${name}`;
    this.#items.sort((a, b) => key(a) < key(b) ? -1 : 1);
    this.#layer = layer;
    this.buffer = e.buffers.create({ name: `[Customize${word && `: ${word}`}]`, scratch: true });
  }

  draw(): void {
    const { e, buffer } = this, saved = unlessFailure(() => readSaved(e.files));
    const lines = [KEYS], marks: Decoration[] = [];
    const add = (text: string, item?: Item, face?: string, length = text.length) => {
      if (face) marks.push({ from: pos(lines.length), to: pos(lines.length, length), face });
      this.#rows[lines.push(text) - 1] = item;
    };
    this.#rows = [];
    for (const [owner, items] of Map.groupBy(this.#items, ({ owner }) => owner)) {
      add("");
      add(`# ${owner}`, undefined, "customize.group");
      for (const item of items) {
        const isFace = item.kind === "faces", label = `${item.name}${isFace ? " (face)" : ""}`;
        const notes = [`default: ${quoted(item.usual)}`, ...this.#stateOf(item, saved)].join("; ");
        add(
          `${label}: ${quoted(item.textOf(item.value()))}   [${notes}]`,
          item,
          isFace ? item.name : "customize.name",
          item.name.length,
        );
        for (const line of fill(item.doc, "    ")) add(line, item, "customize.doc");
      }
    }
    const { cursor } = e;
    editReadOnly(buffer, () => buffer.setText(`${lines.join("\n")}\n`));
    if (e.buffer === buffer) e.cursor = cursor;
    this.#layer.replace(buffer, marks);
  }

  move(step: 1 | -1): void {
    const starts = this.#items.map((item) => this.#rows.indexOf(item)), { line } = this.e.cursor;
    const next = step > 0
      ? starts.find((start) => start > line)
      : starts.findLast((start) => start < line);
    this.e.cursor = pos(next ?? starts.at(step > 0 ? 0 : -1)!);
  }

  *change(): Task {
    const item = this.#here(), now = item.textOf(item.value());
    const text = item.isSwitch ? now === "on" ? "off" : "on" : yield* this.e.prompt.read({
      label: `${item.name}: `,
      text: now,
      complete: (typed) => completeWord(typed, item.words, typed.lastIndexOf(" ") + 1),
    });
    if (text === undefined) return;
    item.change(text);
    this.#tried.add(item);
    this.draw();
  }

  save(): void {
    const { e } = this, item = this.#here(), script = this.#scripts.get(item);
    save(e.files, item.kind, item.name, item.value());
    this.#tried.delete(item);
    this.draw();
    if (script) {
      e.message(`Saved ${item.name}, but ${script} sets it too, and wins at each start`, "warning");
    } else e.message(`Saved ${item.name} in ${e.files.shorten(savedPath(e.files))}`);
  }

  reset(): void {
    const item = this.#here();
    item.reset();
    save(this.e.files, item.kind, item.name, undefined);
    this.#tried.delete(item);
    this.draw();
  }

  #stateOf(item: Item, saved: Saved | undefined): string[] {
    const script = item.script(), kept = saved?.[item.kind] ?? {};
    const stored = Object.hasOwn(kept, item.name) ? item.textOf(kept[item.name]) : undefined;
    if (script) this.#scripts.set(item, script);
    const isSaved = stored === item.textOf(item.value());
    return [
      stored !== undefined && (isSaved ? "saved" : `saved: ${quoted(stored)}`),
      this.#tried.has(item) && !isSaved && "not saved",
      script && `set by ${script}`,
    ].filter((note) => typeof note === "string");
  }

  #here(): Item {
    const item = this.e.buffer === this.buffer && this.#rows[this.e.cursor.line];
    if (!item) throw new Failure("The cursor is on no option or face; Tab goes to the next");
    return item;
  }
}
