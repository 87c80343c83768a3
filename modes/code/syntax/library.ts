// The grammars that one editor has loaded.
import type { Parser } from "@lezer/common";
import { type Editor, messageOf } from "../../../core/mod.ts";
import type { Language } from "../filetype/mod.ts";
import type { StartEngine } from "./engine.ts";

interface Loaded {
  /** Missing if the language has no grammar, or one that does not work. */
  readonly start?: StartEngine;
  readonly parser?: Parser;
}

export class Library {
  readonly #loaded = new WeakMap<Language, Loaded>();
  readonly #loading = new WeakSet<Language>();

  /** `arrived` is called when a grammar has loaded, and told if another one was waiting for it. */
  constructor(private readonly e: Editor, private readonly arrived: (isNested: boolean) => void) {}

  /** A language's grammar. The first call starts to load it, and there is none until that ends. */
  get(name: string, language: Language, isNested = false): Loaded | undefined {
    if (!this.#loading.has(language)) {
      this.#loading.add(language);
      this.e.after(0, async () => {
        this.#loaded.set(language, await this.#load(name, language));
        this.arrived(isNested);
      });
    }
    return this.#loaded.get(language);
  }

  isLoading(language: Language): boolean {
    return this.#loading.has(language) && !this.#loaded.has(language);
  }

  async #load(name: string, language: Language): Promise<Loaded> {
    try {
      const { loadGrammar, loadEngine } = await import("./load.ts");
      const grammar = await loadGrammar(name, language, (word) => this.#nested(word));
      if (!grammar) return {};
      const start = await loadEngine(grammar);
      return { start, parser: "parser" in grammar ? grammar.parser as Parser : undefined };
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
