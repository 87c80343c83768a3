// The store of prompt histories, positions, marks, and the places where runs ended.
//
// There is no lock, and no file is ever rewritten. An editor merges all files in the folder, writes
// the result under a new name, and deletes those that it merged. Two that do so at the same moment
// leave two files, which the next reader merges, so neither's notes are lost.
import { type Files, join, pos, type Position } from "../../../core/mod.ts";
import { quietly, STATE_FILE } from "./storage.ts";

type HistoryNote = [time: number, history: string, text: string];
type PositionNote = [time: number, path: string, line: number, col: number];
type VisitNote = [time: number, path: string];
/** A mark that was deleted has no path. */
type MarkNote = [time: number, name: string, path: string, line: number, col: number];

const VERSION = 1;
const MOST_POSITIONS = 500;
export const MOST_RECENT = 200;
const MOST_EXITS = 10;
const MOST_LINES = 2000;
const LONGEST_LINE = 2000;
const LARGEST_FILE = 32e6;

export interface FilePlace {
  readonly path: string;
  readonly position: Position;
}

function placeOf(path: string, line: number, col: number): FilePlace {
  return { path, position: pos(Math.max(0, line | 0), Math.max(0, col | 0)) };
}

/** The items of a stored list that are arrays of exactly these types. */
function wellFormed<T>(list: unknown, shape: string): T[] {
  const shapeOf = (note: unknown) => Array.isArray(note) && note.map((it) => typeof it).join(" ");
  return Array.isArray(list) ? list.filter((note) => shapeOf(note) === shape) : [];
}

/** Puts a note last, unless a newer one has its key. */
function keepNewer<T extends [number, ...unknown[]]>(notes: Map<string, T>, key: string, note: T) {
  if (note[0] < (notes.get(key)?.[0] ?? 0)) return;
  notes.delete(key);
  notes.set(key, note);
}

function byTime<T extends [number, ...unknown[]]>(notes: Map<string, T>): T[] {
  return [...notes.values()].sort((a, b) => a[0] - b[0]);
}

export class Notes {
  readonly #lines = new Map<string, HistoryNote>();
  readonly #positions = new Map<string, PositionNote>();
  readonly #exits = new Map<string, PositionNote>();
  readonly #visits = new Map<string, VisitNote>();
  readonly #marks = new Map<string, MarkNote>();
  /** The names of the files whose notes are all here. */
  readonly #merged = new Set<string>();
  readonly #folder: string;
  #hasNews = false;

  constructor(private readonly files: Files) {
    this.#folder = join(files.stateFolder, "memory");
    // Another editor can replace a file between listing and reading. A second look finds its heir.
    if (!this.#merge()) this.#merge();
  }

  /** Each history's lines, oldest first. */
  histories(): Map<string, string[]> {
    const groups = Map.groupBy(byTime(this.#lines), ([, history]) => history);
    return new Map([...groups].map(([name, notes]) => [name, notes.map(([, , text]) => text)]));
  }

  position(path: string): Position | undefined {
    const note = this.#positions.get(path);
    return note && pos(note[2], note[3]);
  }

  /** Where the cursor was when the latest runs ended, newest first, and once for each line. */
  exits(): FilePlace[] {
    return byTime(this.#exits).slice(-MOST_EXITS).reverse()
      .map(([, path, line, col]) => placeOf(path, line, col));
  }

  /** The marks `A` to `Z`, by name. */
  marks(): Map<string, FilePlace> {
    const notes = this.#marks.values().filter(([, name, path]) => /^[A-Z]$/.test(name) && path);
    return new Map(notes.map(([, name, ...place]) => [name, placeOf(...place)]));
  }

  setMark(name: string, place: FilePlace | undefined): void {
    const { line, col } = place?.position ?? pos(0);
    keepNewer(this.#marks, name, [Date.now(), name, place?.path ?? "", line, col]);
    this.#hasNews = true;
  }

  /** The files that were looked at, the latest first. */
  recent(): string[] {
    return byTime(this.#visits).slice(-MOST_RECENT).reverse().map(([, path]) => path);
  }

  addVisit(path: string, time: number): void {
    if (this.recent()[0] === path) return;
    keepNewer(this.#visits, path, [time, path]);
    this.#hasNews = true;
  }

  addExit(path: string, { line, col }: Position): void {
    const [last] = this.exits();
    if (last?.path === path && last.position.line === line && last.position.col === col) return;
    keepNewer(this.#exits, `${path}\0${line}`, [Date.now(), path, line, col]);
    this.#hasNews = true;
  }

  addLine(history: string, text: string): void {
    if (text.length > LONGEST_LINE) return;
    keepNewer(this.#lines, `${history}\0${text}`, [Date.now(), history, text]);
    this.#hasNews = true;
  }

  setPosition(path: string, { line, col }: Position): void {
    const known = this.position(path) ?? pos(0);
    if (known.line === line && known.col === col) return;
    keepNewer(this.#positions, path, [Date.now(), path, line, col]);
    this.#hasNews = true;
  }

  /** Writes what is new, if anything is, keeping at most `limit` lines of each history. */
  store(limit: number): void {
    if (!this.#hasNews) return;
    this.#merge();
    const groups = Map.groupBy(byTime(this.#lines), ([, history]) => history);
    const lines = [...groups.values()].flatMap((notes) =>
      notes.slice(Math.max(0, notes.length - limit))
    );
    const content = JSON.stringify({
      version: VERSION,
      history: lines.sort((a, b) => a[0] - b[0]).slice(-MOST_LINES),
      positions: byTime(this.#positions).slice(-MOST_POSITIONS),
      recent: byTime(this.#visits).slice(-MOST_RECENT),
      exits: byTime(this.#exits).slice(-MOST_EXITS),
      marks: byTime(this.#marks),
    });
    const name = `${Date.now()}-${Math.random().toString(36).slice(2)}.json`;
    this.files.write(join(this.#folder, name), content, STATE_FILE);
    for (const old of this.#merged) quietly(() => this.files.remove(join(this.#folder, old)));
    this.#merged.clear();
    this.#merged.add(name);
    this.#hasNews = false;
  }

  /** Takes in the files that are new, and says whether all could be read. */
  #merge(): boolean {
    const entries = quietly(() => this.files.list(this.#folder)) ?? [];
    let isComplete = true;
    for (const { name } of entries) {
      if (!name.endsWith(".json") || this.#merged.has(name)) continue;
      const path = join(this.#folder, name);
      const content = quietly(() =>
        this.files.stat(path)!.size > LARGEST_FILE ? "" : this.files.read(path)
      );
      if (content === undefined) isComplete = false;
      else if (this.#take(content)) this.#merged.add(name);
    }
    return isComplete;
  }

  /** Says whether the file may go: a damaged one may, and one from a later release may not. */
  #take(content: string): boolean {
    const stored = quietly(() => JSON.parse(content));
    if (stored?.version !== VERSION) return !(stored?.version > VERSION);
    for (const note of wellFormed<HistoryNote>(stored.history, "number string string")) {
      keepNewer(this.#lines, `${note[1]}\0${note[2]}`, note);
    }
    for (const note of wellFormed<PositionNote>(stored.positions, "number string number number")) {
      keepNewer(this.#positions, note[1], note);
    }
    // These lists are optional, so that editors which do not know them can share the folder.
    for (const note of wellFormed<VisitNote>(stored.recent, "number string")) {
      keepNewer(this.#visits, note[1], note);
    }
    for (const note of wellFormed<PositionNote>(stored.exits, "number string number number")) {
      keepNewer(this.#exits, `${note[1]}\0${note[2]}`, note);
    }
    for (const note of wellFormed<MarkNote>(stored.marks, "number string string number number")) {
      keepNewer(this.#marks, note[1], note);
    }
    return true;
  }
}
