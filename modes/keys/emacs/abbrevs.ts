// The table of abbrevs, and the file that keeps it between runs.
import { type Editor, messageOf } from "../../../core/mod.ts";
import { readList, type StoredList, writeList } from "../../common/mod.ts";

export const FILE = "~/.e/abbrevs.json";

export interface Abbrev {
  /** In small letters. */
  readonly name: string;
  /** Only for this file type. `""` is that of a file which has none. */
  readonly filetype?: string;
  /** `""` stands for one that has been removed. */
  readonly expansion: string;
}

const keyOf = ({ name, filetype }: Omit<Abbrev, "expansion">) => JSON.stringify([name, filetype]);
const keyed = (abbrevs: Abbrev[]) => new Map(abbrevs.map((each) => [keyOf(each), each]));

const STORED: StoredList<Abbrev> = {
  path: FILE,
  key: "abbrevs",
  needs: '"name" and "expansion"',
  isEntry: (entry) => typeof entry?.name === "string" && typeof entry.expansion === "string",
};

export class Abbrevs {
  #saved: Map<string, Abbrev> | undefined;
  readonly #unsaved = new Map<string, Abbrev>();

  constructor(private readonly e: Editor) {}

  get hasUnsaved(): boolean {
    return this.#unsaved.size > 0;
  }

  /** What a name stands for in exactly one table: a file type's, or the global one. */
  get(name: string, filetype: string | undefined): string | undefined {
    const key = keyOf({ name: name.toLowerCase(), filetype });
    return (this.#unsaved.get(key) ?? this.#stored.get(key))?.expansion || undefined;
  }

  set(abbrev: Abbrev): void {
    const small = { ...abbrev, name: abbrev.name.toLowerCase() };
    this.#unsaved.set(keyOf(small), small);
  }

  list(): Abbrev[] {
    return [...new Map([...this.#stored, ...this.#unsaved]).values()]
      .filter(({ expansion }) => expansion);
  }

  /** The file is read again first, since another e may have added to it. */
  save(): void {
    this.#saved = keyed(readList(this.e.files, STORED));
    const abbrevs = this.list();
    writeList(this.e.files, STORED, abbrevs);
    this.#saved = keyed(abbrevs);
    this.#unsaved.clear();
  }

  get #stored(): Map<string, Abbrev> {
    try {
      return this.#saved ??= keyed(readList(this.e.files, STORED));
    } catch (error) {
      this.e.message(messageOf(error), "warning");
      return this.#saved = new Map();
    }
  }
}
