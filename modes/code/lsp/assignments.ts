// Which servers each buffer is to have. This is all that runs for a file that gets none.
import type { Buffer, Editor } from "../../../core/mod.ts";
import { ownScriptChoice } from "./own-scripts.ts";
import { type Choice, filetypeOf, type Registry } from "./registry.ts";

/** A larger buffer gets no server. */
export const LARGEST_TEXT = 4e6;

interface Assignment {
  /** What the choices were made for. */
  readonly basis: string;
  readonly choices: readonly Choice[];
  /** Why there are none. */
  readonly lack: string;
}

const basisOf = ({ path, options, text }: Buffer) =>
  `${path}\0${options.get("filetype")}\0${text.size > LARGEST_TEXT}`;

export class Assignments {
  /** By id, the servers that are not to start again unasked, and why. */
  readonly halted = new Map<string, string>();
  /** Files that a server led to, such as a library's. That server serves them, not their own. */
  readonly guests = new Map<string, Choice>();
  /** Grows whenever a buffer gains or loses servers. */
  version = 0;
  readonly #all = new Map<Buffer, Assignment>();
  readonly #missed = new Set<string>();

  constructor(
    private readonly e: Editor,
    private readonly registry: Registry,
    private readonly changed: () => void,
  ) {}

  /** The buffers that have servers, and those. */
  get served(): [Buffer, readonly Choice[]][] {
    return [...this.#all].flatMap(([buffer, { choices }]) => choices[0] ? [[buffer, choices]] : []);
  }

  choicesOf(buffer: Buffer): readonly Choice[] {
    return this.#all.get(buffer)?.choices ?? [];
  }

  /** A buffer's servers, chosen anew if its name, its type or its size calls for that. */
  review(buffer: Buffer): Assignment {
    const old = this.#all.get(buffer), basis = basisOf(buffer);
    // A question can still be under way when its buffer is closed.
    if (!this.e.buffers.get(buffer.id)) {
      return { basis, choices: [], lack: `${buffer.name} has been closed` };
    }
    if (old?.basis === basis) return old;
    const found = this.#choose(buffer), isServed = typeof found !== "string";
    const now = isServed
      ? { basis, choices: found, lack: "" }
      : { basis, choices: [], lack: found };
    this.#all.set(buffer, now);
    if (isServed || old?.choices[0]) this.#changed();
    return now;
  }

  /** Chooses again for each buffer that has been looked at. */
  reviewAll(): void {
    for (const [buffer, assignment] of [...this.#all]) {
      this.#all.set(buffer, { ...assignment, basis: "" });
      this.review(buffer);
    }
  }

  forget(buffer: Buffer): void {
    const old = this.#all.get(buffer);
    this.#all.delete(buffer);
    if (old?.choices[0]) this.#changed();
  }

  #changed(): void {
    this.version++;
    this.changed();
  }

  /** The choices, or why there are none. */
  #choose(buffer: Buffer): readonly Choice[] | string {
    const { path, scratch, text } = buffer, filetype = filetypeOf(buffer);
    if (this.e.launch.restricted) return "--restricted does not allow language servers";
    if (!path || scratch) return "Only a buffer with a file has a language server";
    if (text.size > LARGEST_TEXT) {
      return `A file of over ${LARGEST_TEXT / 1e6} MB gets no language server`;
    }
    if (!this.registry.forType(filetype)[0]) {
      return `No language server is defined for ${filetype || "this kind of file"}`;
    }
    const found = this.#installed(path, filetype);
    if (typeof found === "string") return found;
    const going = found.filter(({ id }) => !this.halted.has(id));
    return going[0] ? going : found.map(({ id }) => this.halted.get(id)).join("; ");
  }

  #installed(path: string, filetype: string): readonly Choice[] | string {
    const { e, registry } = this, host = this.guests.get(e.files.realPath(path));
    if (host?.spec.filetypes.includes(filetype)) return [host];
    const own = ownScriptChoice(e, registry, path, filetype);
    if (own) return [own];
    const found = registry.choose(path, filetype), names = found.map(({ name }) => name);
    if (!e.trust.allows(path) && found[0]) {
      e.trust.offer(`start ${names.join(" and ")}`, path);
      return `${e.trust.project(path)} is not trusted: :trust, or --trust, lets ${names[0]} start`;
    }
    const specs = registry.forType(filetype);
    const [name, spec] = specs.find(([name]) => registry.isOwn(name) && !names.includes(name)) ??
      specs.find(([, { needsRoot }]) => !needsRoot) ?? specs[0];
    const lack = `${spec.command[0]} was not found${spec.install ? ` (${spec.install})` : ""}`;
    if (registry.isOwn(name) && !registry.programOf(spec, registry.foldersOf(path))) {
      this.#tellOnce(`No language server ${name}: ${lack}`);
    }
    return found[0] ? found : `No language server for ${filetype}: ${lack}`;
  }

  #tellOnce(text: string): void {
    if (this.#missed.has(text) || this.e.launch.batch) return;
    this.#missed.add(text);
    this.e.message(text);
  }
}
