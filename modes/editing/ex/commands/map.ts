// The `:map` family.
import {
  type Editor,
  Failure,
  formatKeys,
  type Key,
  type KeyMapping,
  keysToText,
  parseKeys,
} from "../../../../core/mod.ts";
import type { ExCall } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { Reader } from "../reader.ts";
import defer * as expressions from "../vimscript/map-expressions.ts";
import { whence } from "./verbose.ts";

interface Variant {
  readonly modes: readonly string[];
  /** Its commands to map, to map without recursion, to unmap, and to clear. */
  readonly names: readonly [string, string, string, string];
}

const WITH_BANG = ["insert", "prompt"];
const VARIANTS: readonly Variant[] = [
  { modes: ["normal", "visual", "operator"], names: ["map", "no[remap]", "unm[ap]", "mapc[lear]"] },
  { modes: ["normal"], names: ["nm[ap]", "nn[oremap]", "nun[map]", "nmapc[lear]"] },
  { modes: ["visual"], names: ["vm[ap]", "vn[oremap]", "vu[nmap]", "vmapc[lear]"] },
  { modes: ["visual"], names: ["xm[ap]", "xn[oremap]", "xu[nmap]", "xmapc[lear]"] },
  { modes: ["operator"], names: ["om[ap]", "ono[remap]", "ou[nmap]", "omapc[lear]"] },
  { modes: ["insert"], names: ["im[ap]", "ino[remap]", "iu[nmap]", "imapc[lear]"] },
  { modes: ["prompt"], names: ["cm[ap]", "cno[remap]", "cu[nmap]", "cmapc[lear]"] },
  { modes: ["terminal"], names: ["tma[p]", "tno[remap]", "tunma[p]", "tmapc[lear]"] },
];

const MODIFIER = /^<(?:buffer|silent|nowait|special|script|unique|expr)>/i;

function describe({ keys, to, recursive, buffer }: KeyMapping): string {
  const signs = (recursive ? " " : "*") + (buffer ? "@" : " ");
  return `${formatKeys(keys).padEnd(11)} ${signs}${formatKeys(to) || "<Nop>"}`;
}

function listMaps(e: Editor, modes: readonly string[], start: readonly Key[]): void {
  const maps = e.keys.maps().filter(({ mode, keys, buffer = e.buffer }) =>
    modes.includes(mode) && buffer === e.buffer && start.every((key, i) => keys[i] === key)
  );
  const rows = Map.groupBy(maps, describe);
  const letter = (mode: string) => mode === "prompt" ? "c" : mode[0];
  const lines = [...rows].map(([row, same]) =>
    `${same.map(({ mode }) => letter(mode)).join("").padEnd(3)} ${row}` +
    whence(e, () => e.origins.of(same[0]))
  );
  e.message(lines.join("\n") || "No mapping found", "output");
}

export function mapCommands(ex: Interpreter): Family {
  const { e } = ex;

  /** Keys in Vim's notation, where Ctrl-V also quotes the next character. */
  function keysOf(text: string): Key[] {
    return text.split(/(\x16[^]?|<(?:local)?leader>)/iu).flatMap((part, index) => {
      if (index % 2 === 0) return parseKeys(part);
      if (part[0] === "\x16") return parseKeys(part.slice(1));
      return /local/i.test(part)
        ? expressions.localLeader(ex)
        : parseKeys(e.options.get("mapleader"));
    });
  }

  function read({ argument, buffer }: ExCall) {
    const reader = new Reader(argument), modifiers: string[] = [];
    while (MODIFIER.test(reader.rest)) modifiers.push(reader.word(MODIFIER).toLowerCase());
    const written = reader.word(/^(?:\x16[^]|[^ \t])*/);
    // In vi, "#1" is the first function key.
    const keys = keysOf(written.replace(/^#(\d)/, (_, digit) => `<F${Number(digit) || 10}>`));
    const layer = modifiers.includes("<buffer>") ? { buffer } : {};
    return { written, keys, to: reader.rest, layer, modifiers };
  }

  function map(call: ExCall, modes: readonly string[], recursive: boolean): void {
    const { written, keys, to, layer, modifiers } = read(call);
    if (to === "") return listMaps(e, modes, keys);
    if (keys.length === 0) throw new Failure(`Cannot map ${written}: it is no key`);
    if (modifiers.includes("<unique>") && modes.some((mode) => e.keys.lookup(mode, keys).map)) {
      throw new Failure(`There is already a map for ${written}`);
    }
    const given = keysOf(to), isExpression = modifiers.includes("<expr>");
    const computed = isExpression && { compute: expressions.computer(ex, keysToText(given)) };
    (call.caller ?? e).keys.map(modes, keys, given, { ...layer, ...computed, recursive });
  }

  function unmap(call: ExCall, modes: readonly string[]): void {
    const { written, keys, layer } = read(call);
    if (!e.keys.unmap(modes, keys, layer)) throw new Failure(`No such mapping: ${written}`);
  }

  function clear(call: ExCall, modes: readonly string[]): void {
    const { layer } = read(call);
    for (const { keys } of e.keys.maps()) e.keys.unmap(modes, keys, layer);
  }

  e.commands.define("ex.inline", {
    doc: "Run the keys that follow, up to Return, as an ex command. It is <Cmd> in a map.",
    *run() {
      const keys: Key[] = [];
      for (;;) {
        if (e.keys.pending.length === 0) throw new Failure("A <Cmd> must end with <CR>");
        const key: Key = yield { literal: true };
        if (key === "<CR>") break;
        keys.push(key);
      }
      yield* ex.run(keysToText(keys));
    },
  });
  e.keys.bind("*", "<Cmd>", "ex.inline");

  function family({ modes, names }: Variant): Family {
    const bang = modes.length > 1, common = { bang, argument: "keys" } as const;
    const where = `in ${modes.join(", ")} mode${bang ? "; with !, in insert and prompt mode" : ""}`;
    const of = (call: ExCall) => call.bang ? WITH_BANG : modes;
    return {
      [names[0]]: {
        ...common,
        doc: `Make keys stand for others ${where}. With no others, list maps.`,
        run: (call) => map(call, of(call), true),
      },
      [names[1]]: {
        ...common,
        doc: `Make keys stand for others, to which no map applies, ${where}.`,
        run: (call) => map(call, of(call), false),
      },
      [names[2]]: {
        ...common,
        doc: `Remove a map ${where}.`,
        run: (call) => unmap(call, of(call)),
      },
      [names[3]]: {
        ...common,
        doc: `Remove all maps ${where}.`,
        run: (call) => clear(call, of(call)),
      },
    };
  }

  return Object.assign({}, ...VARIANTS.map(family));
}
