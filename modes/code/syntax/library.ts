// The grammars that one editor has loaded.
import type { Parser } from "@lezer/common";
import { type Editor, messageOf } from "../../../core/mod.ts";
import type { Language } from "../filetype/mod.ts";
import type { Loaded } from "./load.ts";

export class Library {
  readonly #loaded = new WeakMap<Language, Loaded>();
  readonly #loads = new WeakMap<Language, Promise<Loaded>>();
  readonly #loading = new WeakSet<Language>();

  /** `arrived` is called when a grammar has loaded, and told if another one was waiting for it. */
  constructor(private readonly e: Editor, private readonly arrived: (isNested: boolean) => void) {}

  /** A language's grammar. The first call starts to load it, and there is none until that ends. */
  get(name: string, language: Language, isNested = false): Loaded | undefined {
    if (!this.#loading.has(language)) {
      this.#loading.add(language);
      this.e.after(0, async () => {
        await this.load(name, language);
        this.arrived(isNested);
      });
    }
    return this.#loaded.get(language);
  }

  /** The same for a caller that can wait. */
  load(name: string, language: Language): Promise<Loaded> {
    return this.#loads.getOrInsertComputed(language, async () => {
      const loaded = await this.#load(name, language);
      this.#loaded.set(language, loaded);
      return loaded;
    });
  }

  isLoading(language: Language): boolean {
    return this.#loading.has(language) && !this.#loaded.has(language);
  }

  async #load(name: string, language: Language): Promise<Loaded> {
    try {
      const { loadColours } = await import("./load.ts");
      return await loadColours(name, language, (word) => this.#nested(word));
    } catch (error) {
      this.e.message(`No colours for ${name}: ${messageOf(error)}`, "error");
      return {};
    }
  }

  /** The parser for a block of code that is marked with a language's name or extension. */
  #nested(word: string): Parser | undefined {
    const { languages } = this.e;
    const name = languages.find(word) ? word : languages.detect(`code.${word}`);
    return name ? this.get(name, languages.find(name)!, true)?.parser : undefined;
  }
}
