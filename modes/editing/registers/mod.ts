// vi's registers, and keyboard macros.
import { type Editor, Failure, Text } from "../../../core/mod.ts";
import type { Register, RegisterSource } from "./api.ts";
import { provideMacros } from "./macros.ts";
import { Shelves } from "./shelves.ts";

export type * from "./api.ts";

const STORED = [..."0123456789abcdefghijklmnopqrstuvwxyz-"];
const CLIPBOARDS: Record<string, string> = { unnamed: "*", unnamedplus: "+" };

const appends = (name: string): boolean => /^[A-Z]$/.test(name);

function registerOf(content: Register | string): Register {
  if (typeof content !== "string") return content;
  return { text: Text.of(content), kind: content.endsWith("\n") ? "line" : "char" };
}

function appended(old: Register | undefined, added: Register): Register {
  if (!old) return added;
  if (old.kind === "line" || added.kind === "line") {
    const asLines = ({ text, kind }: Register) => kind === "line" ? text : text.concat("\n");
    return { text: asLines(old).concat(asLines(added)), kind: "line" };
  }
  if (old.kind === "char") return { ...old, text: old.text.concat(added.text) };
  const width = Math.max(old.width ?? 0, added.width ?? 0);
  return { ...old, text: old.text.concat("\n").concat(added.text), width };
}

/** Up to this size, a yank from a huge file is read at once, since that file may change. */
const LARGEST_DETACHED = 32 * 2 ** 20;

function checkClipboard(value: string): string {
  const unknown = value.split(",").find((item) => item && !Object.hasOwn(CLIPBOARDS, item));
  if (unknown) throw new Failure(`clipboard takes unnamed or unnamedplus, not ${unknown}`);
  return value;
}

export default function registers(e: Editor): void {
  const stored = new Shelves(e);
  const sources = e.table<RegisterSource & { name: string }>("register");

  e.options.define("clipboard", {
    doc: 'With unnamed or unnamedplus, yanks, deletions and puts use the register "* or "+.',
    default: "",
    short: "cb",
    check: checkClipboard,
  });

  /** The register that stands in for the unnamed one, if the `clipboard` option names one. */
  function clipboard(): (RegisterSource & { name: string }) | undefined {
    const value = e.options.get("clipboard");
    if (!value) return undefined;
    return sources.get(value.includes("unnamedplus") ? CLIPBOARDS.unnamedplus : CLIPBOARDS.unnamed);
  }

  function has(name: string): boolean {
    return name === '"' || !!sources.get(name) || STORED.includes(name.toLowerCase());
  }

  function get(name: string): Register | undefined {
    const source = name === '"' ? clipboard() : sources.get(name);
    if (name === '"') return (source && stored.get(source.name, source)) ?? stored.get(name);
    return source ? stored.get(name, source) : stored.get(name.toLowerCase());
  }

  /** Returns what the register holds afterwards. */
  function fill(name: string, content: Register): Register {
    if (!has(name)) throw new Failure(`There is no register ${name}`);
    const source = sources.get(name);
    if (source && !source.set) throw new Failure(`The register ${name} is read-only`);
    if (content.text.size <= LARGEST_DETACHED) content.text.detach();
    const result = appends(name) ? appended(get(name), content) : content;
    if (source) stored.set(name, result, source);
    else if (name === '"') { for (const each of '"0') stored.set(each, result); }
    else {
      const old = stored.get(name.toLowerCase());
      if (old && old === stored.get('"')) stored.set('"', result);
      stored.set(name.toLowerCase(), result);
    }
    return result;
  }

  function store(content: Register, how: "yank" | "delete", name?: string, numbered = false): void {
    if (name === "_") return;
    const shared = name === undefined ? clipboard() : undefined;
    if (shared?.set) stored.set(shared.name, content, shared);
    const target = name ?? (how === "yank" ? "0" : undefined);
    stored.set('"', target === undefined ? content : fill(target, content));
    if (how === "yank") return;
    const small = content.kind !== "line" && !content.text.hasLine(1) &&
      !content.text.endsWithBreak;
    if (numbered || !small) {
      for (let n = 9; n > 1; n--) stored.set(STORED[n], stored.get(STORED[n - 1]));
      stored.set("1", { ...content });
    }
    if (small && name === undefined) stored.set("-", content);
  }

  e.provide("registers", (user) => ({
    get,
    has,
    store,
    separate: () => user.onUnload(stored.separate()),
    set: (name, content) => void fill(name, registerOf(content)),
    define(name, source) {
      if ([...name].length !== 1) throw new RangeError(`Not a one-character name: ${name}`);
      const entry = { name, get: () => source.get(), set: source.set?.bind(source) };
      return user.onUnload(sources.define(name, entry));
    },
    names: () => [...new Set(['"', ...STORED, ...sources.values().map(({ name }) => name)])],
  }));

  const nameOf = (path?: string) => path ? registerOf(e.files.shorten(path)) : undefined;
  e.registers.define("_", { get: () => registerOf(""), set() {} });
  e.registers.define("%", { get: () => nameOf(e.buffer.path) });
  e.registers.define("#", { get: () => nameOf(e.window.alternatePath) });
  provideMacros(e);
}
