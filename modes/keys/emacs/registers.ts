// Registers. Any character names one; text, rectangles and macros in a to z are vi's registers too.
import { type Buffer, type Editor, type Mark } from "../../../core/mod.ts";
import type { Register } from "../../editing/registers/mod.ts";

export interface Place {
  readonly buffer: Buffer;
  readonly mark: Mark;
}

/** A macro is kept as vi keeps one, as text, which `isMacro` tells from other text. */
export type Content = Register & { readonly isMacro?: boolean } | Place | number;

export class Registers {
  /** With each, what vi's register held then: once that changes, it is the newer content. */
  readonly #own = new Map<string, { content: Content; shared: Register | undefined }>();

  constructor(private readonly e: Editor) {
    e.onUnload(() => this.#own.keys().forEach((name) => this.#release(name)));
  }

  get(name: string): Content | undefined {
    const own = this.#own.get(name), shared = this.#shared(name);
    return own && own.shared === shared ? own.content : shared;
  }

  set(name: string, content: Content): void {
    this.#release(name);
    if (typeof content === "object" && "text" in content && this.#isShared(name)) {
      this.e.registers.set(name, content);
    }
    this.#own.set(name, { content, shared: this.#shared(name) });
  }

  names(): string[] {
    return [...new Set([..."abcdefghijklmnopqrstuvwxyz", ...this.#own.keys()])]
      .filter((name) => this.get(name) !== undefined).sort();
  }

  #isShared(name: string): boolean {
    return /^[a-z]$/.test(name) && this.e.has("registers");
  }

  #shared(name: string): Register | undefined {
    return this.#isShared(name) ? this.e.registers.get(name) : undefined;
  }

  #release(name: string): void {
    const { content } = this.#own.get(name) ?? {};
    if (typeof content === "object" && "mark" in content) content.mark.dispose();
  }
}
