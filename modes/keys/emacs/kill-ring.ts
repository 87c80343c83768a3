// The kill ring. Its latest entry is vi's unnamed register, so that C-y and p put the same text.
import { type Editor, Failure, Text } from "../../../core/mod.ts";
import type {} from "../../editing/registers/mod.ts";
import { Ring } from "./ring.ts";

export class KillRing {
  readonly #ring = new Ring<Text>(() => this.e.options.get("killring"));
  #shared: Text | undefined;

  constructor(private readonly e: Editor) {}

  add(text: Text): void {
    this.takeRegister();
    this.#put(text);
  }

  /** Replaces the latest kill with a longer one. */
  extend(join: (latest: Text) => Text): void {
    this.#put(join(this.#ring.items.shift() ?? Text.empty));
  }

  /** The kill that is `steps` older than the one that was yanked last. */
  rotate(steps: number): Text {
    this.takeRegister();
    const text = this.#ring.rotate(steps);
    if (!text) throw new Failure("Nothing has been killed yet");
    return text;
  }

  #put(text: Text): void {
    this.#ring.add(text);
    if (!this.e.has("registers")) return;
    this.e.registers.store({ text, kind: "char" }, "yank");
    this.#shared = this.e.registers.get('"')?.text;
  }

  /** Adds what was yanked or deleted outside the ring since it last looked. */
  takeRegister(): void {
    const text = this.e.has("registers") ? this.e.registers.get('"')?.text : undefined;
    if (text && text !== this.#shared) this.#ring.add(this.#shared = text);
  }
}
