// The registers, in a file of their own so that a launch does not read them:
// `{ "version": 1, "unnamed": NAME, "registers": { NAME: { "text", "kind", "width" }, ... } }`.
import { type Buffer, type Editor, join, Text } from "../../../core/mod.ts";
import { isJsonObject, readJson } from "../../common/mod.ts";
import type { Register } from "../../editing/registers/mod.ts";
import { isSecret, quietly, STATE_FILE } from "./storage.ts";

interface Stored {
  readonly version: number;
  /** The register that the unnamed one stands for. */
  unnamed?: string;
  readonly registers: Record<string, unknown>;
}

const VERSION = 1;
const NAMES = [..."0123456789abcdefghijklmnopqrstuvwxyz-"];
const LARGEST = 32 * 1024;

function registerOf(stored: unknown): Register | undefined {
  const { text, kind, width } = Object(stored);
  if (typeof text !== "string" || text.length > LARGEST) return undefined;
  if (kind === "char" || kind === "line" && text.endsWith("\n")) {
    return { text: Text.of(text), kind };
  }
  if (kind !== "block") return undefined;
  const isWidth = Number.isInteger(width) && width >= 0 && width <= 8 * LARGEST;
  return { text: Text.of(text), kind, width: isWidth ? width : undefined };
}

/** Fills the registers. The result stores those that have changed since. */
export function restoreRegisters(e: Editor): () => void {
  const { files, registers } = e, path = join(files.stateFolder, "registers.json");
  const isOn = () => e.options.get("saveregisters") && e.has("registers");
  /** With `clipboard`, the unnamed register is another program's. */
  const unnamed = () => e.options.get("clipboard") ? undefined : registers.get('"');
  const current = () => new Map(NAMES.map((name) => [name, registers.get(name)]));

  function read(): Stored {
    const { version, unnamed, registers } = quietly(() => readJson(files, path)) ?? {};
    return {
      version: Number(version) > VERSION ? Number(version) : VERSION,
      unnamed: typeof unnamed === "string" ? unnamed : undefined,
      registers: version === VERSION && isJsonObject(registers) ? registers : {},
    };
  }

  const stored = isOn() ? read() : undefined;
  for (const name of stored ? NAMES : []) {
    const content = registerOf(stored!.registers[name]);
    if (!content || registers.get(name)) continue;
    if (name === stored!.unnamed && !unnamed()) registers.store(content, "yank", name);
    else registers.set(name, content);
  }

  let known = current(), hasSeenSecret = false;
  function store(): void {
    if (hasSeenSecret || !isOn()) return;
    const now = current(), changed = NAMES.filter((name) => now.get(name) !== known.get(name));
    known = now;
    // Read again, so that what other editors have stored meanwhile stays.
    const stored = changed.length > 0 && read();
    if (!stored || stored.version !== VERSION) return;
    for (const name of changed) {
      const content = now.get(name), isKept = content && content.text.size <= LARGEST;
      stored.registers[name] = isKept ? { ...content, text: content.text.toString() } : undefined;
    }
    const last = unnamed();
    stored.unnamed = last && NAMES.find((name) => now.get(name)?.text === last.text);
    files.write(path, JSON.stringify(stored), STATE_FILE);
  }

  // Text can reach a register by way of any buffer, so after a secret nothing more is kept.
  function watch({ buffer }: { buffer: Buffer }): void {
    hasSeenSecret ||= !!buffer.path && isSecret(files.realPath(buffer.path));
  }
  for (const buffer of e.buffers.list()) watch({ buffer });
  for (const type of ["open", "save"] as const) e.addEventListener(type, watch);
  return () => quietly(store);
}
