// The journals of other runs.
import { Failure } from "../core/failure.ts";
import { basename, join } from "../core/path.ts";
import type { JournalFile } from "../core/system.ts";
import { hexChecksum } from "./checksum.ts";
import { tried } from "./errors.ts";
import { unframe } from "./journal-file.ts";
import { DRAFT, isRunning, NAME, type Owner } from "./journal-owner.ts";
import { readAt } from "./paths.ts";
import type { State } from "./state.ts";

/** Holds the key and the header, with the longest paths. */
const HEAD_SIZE = 65536;
/**
 * Every buffer is looked up, and has a file in the folder. So that this costs no more than their
 * number, a listing of many names serves for this many milliseconds for each.
 */
const FRESH_PER_NAME = 0.1, MANY = 50;

export class Shelf {
  #listing: { byKey: Map<string, string[]>; until: number } | undefined;

  constructor(
    private readonly state: State,
    private readonly owner: Owner,
    private readonly mayRead: (key: string) => boolean,
  ) {}

  list(key?: string): JournalFile[] {
    const paths = key === undefined ? this.#all() : this.#under(hexChecksum(key));
    return paths.flatMap((path) => tried(() => this.#describe(path, key)) ?? []);
  }

  read(name: string): { records: string[]; torn: boolean } {
    const { records, torn } = unframe(Deno.readFileSync(this.#find(name)));
    return { records: records.slice(1), torn };
  }

  remove(name: string): void {
    const path = this.#find(name);
    if (this.#describe(path)?.live) throw new Failure("That journal's editor is still running");
    Deno.removeSync(path);
  }

  /** There is a journal that the last listing lacks. */
  outdate(): void {
    this.#listing = undefined;
  }

  #under(checksum: string): string[] {
    if (!this.#listing || performance.now() >= this.#listing.until) this.#all();
    return this.#listing!.byKey.get(checksum) ?? [];
  }

  #all(): string[] {
    let count = 0;
    const paths = this.state.existing("journal").flatMap((folder) => {
      const entries = tried(() => [...Deno.readDirSync(folder)]) ?? [];
      count += entries.length;
      return entries.filter(({ name, isFile }) => isFile && NAME.test(name))
        .flatMap(({ name }) => this.owner.owns(name) ? [] : join(folder, name));
    });
    this.#listing = {
      byKey: Map.groupBy(paths, (path) => basename(path).slice(0, 8)),
      until: performance.now() + (count - MANY) * FRESH_PER_NAME,
    };
    return paths;
  }

  #find(name: string): string {
    const path = this.#all().find((each) => basename(each) === name);
    if (!path || !this.#describe(path)) throw new Failure(`There is no journal ${name}`);
    return path;
  }

  /** It also clears away what a killed run left that holds nothing, or is only half there. */
  #describe(path: string, wantedKey?: string): JournalFile | undefined {
    using file = Deno.openSync(path);
    const live = isRunning(path) || !file.tryLockSync(false);
    if (path.endsWith(DRAFT)) return void (live || Deno.removeSync(path));
    const head = new Uint8Array(HEAD_SIZE), length = readAt(file, 0, head);
    const { records, torn } = unframe(head.subarray(0, length));
    if (records.length < 2) return undefined;
    if (!live && records.length === 2 && (!torn || length < HEAD_SIZE)) {
      return void Deno.removeSync(path);
    }
    const key: string = JSON.parse(records[0]);
    if (wantedKey !== undefined && key !== wantedKey || !this.mayRead(key)) return undefined;
    const name = basename(path), pid = Number(NAME.exec(name)![2]);
    return { name, header: records[1], mtime: file.statSync().mtime!.getTime(), pid, live };
  }
}
