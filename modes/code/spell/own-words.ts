// The words that the user has called right or wrong. Their file has one to a line, with `/!` after
// a wrong one.
import { type Editor, Failure, unlessFailure } from "../../../core/mod.ts";

const HEADER = "# e words 1";

export class OwnWords {
  /** Whether each is right. */
  #saved: Map<string, boolean> | undefined;
  readonly #passing = new Map<string, boolean>();

  constructor(private readonly e: Editor) {}

  get path(): string {
    return `${this.e.files.dataFolder}/words.txt`;
  }

  /** Whether a word is right, if the user has said. One in lower case counts with capitals too. */
  verdict(word: string): boolean | undefined {
    const saved = this.#saved ??= this.#readIfAble(), lower = word.toLowerCase();
    return this.#passing.get(word) ?? saved.get(word) ?? this.#passing.get(lower) ??
      saved.get(lower);
  }

  /** Calls a word right or wrong, or with `undefined` takes that back. */
  set(word: string, verdict: boolean | undefined, { saves }: { saves: boolean }): void {
    // Another editor may have added words since they were read.
    const words = saves ? this.#read() : this.#passing;
    if (verdict !== undefined) words.set(word, verdict);
    else if (!words.delete(word)) throw new Failure(`${word} is not in your list of words`);
    if (!saves) return;
    const lines = [...words].map(([word, isRight]) => isRight ? word : `${word}/!`);
    this.e.files.write(this.path, `${[HEADER, ...lines].join("\n")}\n`, { private: true });
    this.#saved = words;
    this.#passing.delete(word);
  }

  /** Throws if the file is not understood, so that it is never written over. */
  #read(): Map<string, boolean> {
    const { files } = this.e, text = files.stat(this.path) && files.read(this.path);
    const [header, ...lines] = (text || HEADER).split("\n");
    if (header !== HEADER) {
      throw new Failure(`Cannot use ${files.shorten(this.path)}: it must start with "${HEADER}"`);
    }
    return new Map(
      lines.filter(Boolean).map((line) => [line.replace(/\/!$/, ""), !line.endsWith("/!")]),
    );
  }

  #readIfAble(): Map<string, boolean> {
    const { launch, files } = this.e;
    // That the list is out of reach is what --restricted asks for, so it is no news.
    if (launch.restricted && !unlessFailure(() => files.stat(this.path))) return new Map();
    try {
      return this.#read();
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      this.e.message(error.message, "warning");
      return new Map();
    }
  }
}
