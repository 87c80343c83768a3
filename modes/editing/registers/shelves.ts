// Where the registers' contents are: shared, or a cursor's own while a command runs at several.
import { type Dispose, type Editor, Text } from "../../../core/mod.ts";
import type { Register, RegisterSource } from "./api.ts";

interface Own {
  readonly content: Register | undefined;
  /** The register's edition then. Filling the shared one starts another, which outdates this. */
  readonly edition: number;
}

/** What has passed between the cursors and a source, such as the clipboard, during one command. */
interface Traffic {
  readonly read: Map<string, Register | undefined>;
  readonly written: Map<RegisterSource, { name: string; parts: Register[] }>;
}

/** One text from those of all the cursors, each on its own lines. */
function joined(parts: readonly Register[]): Register {
  const isLines = parts.every(({ kind }) => kind === "line");
  if (parts.length === 1) return parts[0];
  const text = parts.map(({ text }) => text.toString()).join(isLines ? "" : "\n");
  return { text: Text.of(text), kind: isLines ? "line" : "char" };
}

export class Shelves {
  readonly #shared = new Map<string, Register | undefined>();
  readonly #own = new WeakMap<object, Map<string, Own>>();
  readonly #editions = new Map<string, number>();
  /** What the cursors together last gave each source. While it holds that, each has its part. */
  readonly #sent = new Map<string, string>();
  /** There is one while the cursors have their own registers. */
  #traffic: Traffic | undefined;

  constructor(private readonly e: Editor) {}

  get(name: string, source?: RegisterSource): Register | undefined {
    const traffic = this.#traffic;
    if (!traffic || source && !source.set) return source ? source.get() : this.#shared.get(name);
    if (source && !traffic.read.has(name)) {
      const content = source.get(), sent = this.#sent.get(name);
      traffic.read.set(name, content);
      const isReplaced = sent !== undefined && content?.text.toString() !== sent;
      if (isReplaced && !traffic.written.has(source)) this.#outdate(name);
    }
    const own = this.#ownOf(name);
    return own ? own.content : (source ? traffic.read : this.#shared).get(name);
  }

  set(name: string, content: Register | undefined, source?: RegisterSource): void {
    const traffic = this.#traffic, { cursorId } = this.e.window;
    if (!traffic) {
      this.#outdate(name);
      return source ? source.set!(content!) : void this.#shared.set(name, content);
    }
    if (source) {
      if (!traffic.written.has(source)) traffic.written.set(source, { name, parts: [] });
      traffic.written.get(source)!.parts.push(content!);
    }
    if (!this.#own.has(cursorId)) this.#own.set(cursorId, new Map());
    this.#own.get(cursorId)!.set(name, { content, edition: this.#editions.get(name) ?? 0 });
  }

  separate(): Dispose {
    if (this.#traffic) return () => {};
    const traffic: Traffic = this.#traffic = { read: new Map(), written: new Map() };
    return () => {
      if (this.#traffic !== traffic) return;
      this.#traffic = undefined;
      for (const name of this.#own.get(this.e.window.cursorId)?.keys() ?? []) {
        const own = this.#ownOf(name);
        if (own) this.#shared.set(name, own.content);
      }
      for (const [source, { name, parts }] of traffic.written) {
        const whole = joined(parts);
        this.#sent.set(name, whole.text.toString());
        source.set!(whole);
      }
    };
  }

  #ownOf(name: string): Own | undefined {
    const own = this.#own.get(this.e.window.cursorId)?.get(name);
    return own?.edition === (this.#editions.get(name) ?? 0) ? own : undefined;
  }

  #outdate(name: string): void {
    this.#editions.set(name, (this.#editions.get(name) ?? 0) + 1);
    this.#sent.delete(name);
  }
}
