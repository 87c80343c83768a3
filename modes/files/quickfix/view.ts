// The buffers that show lists, a line for each entry.
import { type Buffer, type Editor, Failure, type SaveOptions } from "../../../core/mod.ts";
import type {} from "../../editing/status/mod.ts";
import { type FollowedLine, followLines, plural } from "../../text/mod.ts";
import type { Entry, PlaceList } from "./list.ts";
import { type Edit, saveEdits } from "./save.ts";
import type { ListStack } from "./stack.ts";

/** A row's start, also after a `:substitute` has hit the file's name in it. */
const PLACE = /^.*?\|\d+(?: \S+ \d+)?\|(?: |$)|^\|\| /s;

export class ListView {
  readonly buffer: Buffer;
  /** The line of the current entry, as it was last found. */
  currentLine = 0;
  /** The rows that the buffer began with, and their entries. */
  readonly #rows: readonly string[];
  readonly #entries: readonly Entry[];
  readonly #starts: readonly number[];

  constructor(private readonly e: Editor, readonly stack: ListStack, readonly list: PlaceList) {
    const rows = this.#rows = list.rows(), entries = this.#entries = list.entries;
    this.#starts = rows.map((row, i) => row.length - entries[i].text.trimStart().length);
    const name = stack.owner ? "[Location List]" : "[Quickfix List]";
    this.buffer = e.buffers.create({ name, text: rows.join("\n"), scratch: true });
    this.buffer.savable = true;
    if (e.options.find("filetype")) this.buffer.options.set("filetype", "qf");
    e.keys.bind(["normal", "emacs"], "<CR>", "quickfix.visit", { buffer: this.buffer });
  }

  /** The index in the list of a line's entry. */
  indexAt(line: number): number {
    const origin = this.#isEdited ? this.#lines()[line]?.origin : line;
    const index = this.list.entries.indexOf(this.#entries[origin!]);
    if (index < 0) throw new Failure("There is no entry of the list on this line");
    return index;
  }

  findCurrent(): number {
    const { entries, index } = this.list;
    const isCurrent = ({ origin }: FollowedLine) => this.#entries[origin!] === entries[index];
    return this.currentLine = this.#isEdited
      ? Math.max(0, this.#lines().findIndex(isCurrent))
      : index;
  }

  /** Edits that are not saved keep it open, out of sight. */
  close(): void {
    if (!this.buffer.modified) return this.e.buffers.close(this.buffer);
    this.buffer.listed = true;
    this.e.message(`The edits of the list are kept in buffer ${this.buffer.id}`, "warning");
  }

  /** Makes the rows' changes in the files. The entries of deleted rows leave the list. */
  save(): void {
    const { e, list } = this, lines = this.#lines();
    const places = new Set(this.#rows.map((row, i) => row.slice(0, this.#starts[i])));
    const edits = lines.flatMap((line, index) => this.#editOf(line, index, places) ?? []);
    const { files, count, problems } = saveEdits(e, list, edits);
    const current = list.entries[list.index];
    list.entries = lines.flatMap(({ origin }) => this.#entries[origin!] ?? []);
    list.index = Math.max(0, list.entries.indexOf(current));
    this.findCurrent();
    const done = `Changed ${plural(count, "line")} in ${plural(files, "file")}`;
    if (problems.length > 0) {
      throw new Failure([...count > 0 ? [done] : [], ...problems].join("\n"));
    }
    this.buffer.modified = false;
    e.message(count > 0 ? done : "No line has changed");
  }

  get #isEdited(): boolean {
    return this.buffer.history.done.length > 0 || this.list.entries !== this.#entries;
  }

  #lines(): FollowedLine[] {
    return followLines(this.#rows, this.buffer.history.done);
  }

  #editOf(
    { text: row, origin, wasEmptied, wasJoined }: FollowedLine,
    line: number,
    places: ReadonlySet<string>,
  ): Edit | undefined {
    const refusal = (why: string) => new Failure(`Nothing is saved: line ${line + 1} ${why}`);
    if (row.trim() === "") return undefined;
    if (origin === undefined) throw refusal("is new, and only the lines found can be changed");
    const entry = this.#entries[origin], start = this.#rows[origin].slice(0, this.#starts[origin]);
    if (!entry.place) return undefined;
    if (wasJoined) throw refusal("joins two results");
    const place = row.startsWith(start) ? start : PLACE.exec(row)?.[0];
    if (place === undefined && !wasEmptied) throw refusal(`no longer starts with ${start.trim()}`);
    // As when a row is pasted over another, or one filter both sorts and changes them.
    if (place !== start && places.has(place!)) {
      throw refusal(`has the place of another result, and was ${start.trim()}`);
    }
    const text = row.slice(place?.length);
    return text === entry.text.trimStart() ? undefined : { entry, text };
  }
}

/** All views that have a buffer. */
export class Views {
  readonly #byBuffer = new Map<Buffer, ListView>();
  #takesSaves = false;

  constructor(private readonly e: Editor) {
    e.addEventListener("close", ({ buffer }) => this.#byBuffer.delete(buffer));
    e.faces.define("quickfix.current", { bold: true, underline: true });
    e.faces.define("quickfix.place", { fg: 4 });
    e.screen.addHighlighter({
      spans: ({ buffer }, line) => {
        const view = this.find(buffer), text = view ? buffer.line(line) : "";
        const start = PLACE.exec(text)?.[0];
        if (!start || start === "|| ") return undefined;
        const place = { from: 0, to: start.length, face: "quickfix.place" };
        const current = { from: 0, to: text.length, face: "quickfix.current" };
        return line === view!.currentLine ? [place, current] : [place];
      },
    });
    if (!e.has("status")) return;
    const text = ({ buffer }: { buffer: Buffer }) => this.find(buffer)?.list.title;
    e.status.add("quickfix", { side: "left", order: 15, text });
  }

  find(buffer: Buffer): ListView | undefined {
    return this.#byBuffer.get(buffer);
  }

  /** The view of a list, which is made if there is none. */
  of(stack: ListStack, list: PlaceList): ListView {
    const view = this.#byBuffer.values().find((each) => each.list === list) ??
      new ListView(this.e, stack, list);
    this.#byBuffer.set(view.buffer, view);
    this.#takeSaves();
    return view;
  }

  /** Not at once, since a wrapper would make every save load this plugin. */
  #takeSaves(): void {
    if (this.#takesSaves || !this.e.commands.find("save")) return;
    this.#takesSaves = true;
    this.e.commands.wrap("save", ({ args }, next) => {
      const view = this.find(this.e.buffer), { path, lines } = args[0] as SaveOptions ?? {};
      if (view && lines && !path) throw new Failure("The list is saved as a whole");
      return view && !path ? view.save() : next();
    });
  }
}
