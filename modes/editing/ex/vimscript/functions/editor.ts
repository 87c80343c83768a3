// The functions that ask about the editor: its features, modes, buffers, windows, maps and registers.
import {
  type Buffer,
  formatKeys,
  parseKeys,
  Text,
  textToKeys,
  unlessFailure,
} from "../../../../../core/mod.ts";
import type {} from "../../../completion/mod.ts";
import { placeholder, variable } from "../../environment.ts";
import { byteOfIndex } from "../../expression/bytes.ts";
import type { Builtin, Functions } from "../../expression/evaluator.ts";
import { flag, insertable, toInt, toText, type Value } from "../../expression/values.ts";
import { argumentNames } from "../../file-names.ts";
import { findOption } from "../../option-access.ts";
import defer * as autocommands from "../autocommands.ts";
import { runComposed } from "../flow.ts";
import defer * as matches from "../matches.ts";
import type { Session } from "../session.ts";

const FEATURES =
  ("autocmd clipboard cmdline_compl cmdline_hist cmdline_info comments diff digraphs eval " +
    "extra_search float folding insert_expand jumplist lambda linebreak listcmds mouse mouse_sgr multi_byte " +
    "num64 persistent_undo quickfix signs smartindent spell syntax termguicolors terminal textobjects title " +
    "unix unnamedplus user_commands vertsplit virtualedit visual visualextra wildignore wildmenu windows")
    .split(" ");
const MODE_LETTERS: Record<string, string> = {
  normal: "n",
  operator: "no",
  insert: "i",
  replace: "R",
};
const MAP_MODES: Record<string, string> = {
  n: "normal",
  v: "visual",
  x: "visual",
  o: "operator",
  i: "insert",
  c: "prompt",
};
const KINDS = { char: "v", line: "V", block: "\x16" } as const;

export function editorFunctions(session: Session): Functions {
  const { e, ex, variables } = session;
  const prompt = () => e.has("prompt") ? e.prompt.current : undefined;
  const isMac = () => !!unlessFailure(() => e.files.stat("/System/Library/CoreServices"));

  function has([given]: Value[]): bigint {
    const name = toText(given).toLowerCase(),
      [, major, minor] = /^patch-(\d+)\.(\d+)/.exec(name) ?? [];
    if (name === "vim_starting") return flag(placeholder(e, "<sfile>") && !e.keys.last.key);
    if (major) return flag(Number(major) * 100 + Number(minor) <= 900);
    if (/^(?:mac|macunix|osx|linux)$/.test(name)) return flag(isMac() === (name !== "linux"));
    return flag(FEATURES.includes(name) || /^patch\d+$/.test(name));
  }

  function exists([given]: Value[]): bigint {
    const word = toText(given), name = word.slice(1);
    if (/^[&+]/.test(word)) return flag(findOption(e, name.replace(/^[lg]:/, "")));
    if (word[0] === "$") return flag(variable(e, name) !== undefined);
    if (word[0] === "*") return flag(session.evaluator.has(name.replace(/\(.*/, "")));
    if (word[0] === "#") return flag(autocommands.autocommandsOf(ex).has(name));
    if (word[0] !== ":") return flag(unlessFailure(() => session.evaluate(word)) !== undefined);
    const command = ex.table.find(name);
    return command ? command.full === name ? 2n : 1n : 0n;
  }

  function bufferOf(given: Value = "%"): Buffer | undefined {
    const all = e.buffers.list();
    if (given === "%" || given === "") return e.buffer;
    if (given === "#" || given === 0n) return e.window.alternate;
    if (given === "$") return all.at(-1);
    if (typeof given === "bigint") return all.find(({ id }) => id === Number(given));
    return e.buffers.find(toText(given)) ?? all.find(({ path }) => path?.includes(toText(given)));
  }

  /** `winnr()` and `tabpagenr()`. */
  const numberAmong = <T>(all: readonly T[], which: Value | undefined, current: T, previous?: T) =>
    BigInt(which === "$" ? all.length : all.indexOf((which === "#" ? previous : current) as T) + 1);
  const sizeOf = (side: "width" | "height"): Builtin => [1, 1, ([number]) => {
    const window = toInt(number) ? e.windows.list()[toInt(number) - 1] : e.window;
    return BigInt((side === "width" ? window?.area : window?.textArea)?.[side] ?? -1);
  }];

  function mapsIn(letters: Value = "") {
    const modes = [...toText(letters) || "nvo"].map((letter) => MAP_MODES[letter]);
    return e.keys.maps().filter(({ mode, buffer = e.buffer }) =>
      modes.includes(mode) && buffer === e.buffer
    );
  }

  const mapped = (
    fits: (keys: string, wanted: string) => boolean,
  ): Builtin => [1, 2, ([written, modes]) => {
    const wanted = formatKeys(
      parseKeys(toText(written).replace(/<leader>/gi, () => e.options.get("mapleader"))),
    );
    const found = mapsIn(modes).findLast(({ keys }) => fits(formatKeys(keys), wanted));
    return found ? formatKeys(found.to) || "<Nop>" : "";
  }];

  function execute([commands]: Value[]): string {
    session.requireUnlocked();
    let said = "";
    const stop = e.addEventListener("message", (event) => {
      said += `\n${event.text}`;
      event.preventDefault();
    });
    try {
      e.keys.start(runComposed(ex, insertable(commands)));
    } finally {
      stop();
    }
    return said;
  }

  function setRegister([name, content, how = ""]: Value[]): bigint {
    const given = insertable(content), flags = toText(how), register = toText(name) || '"';
    const kind = flags.includes("\x16") || flags.includes("b")
      ? "block"
      : /[lV]/.test(flags) || !/[cv]/.test(flags) && given.endsWith("\n")
      ? "line"
      : "char";
    const bare = Array.isArray(content) || kind !== "char" ? given.replace(/\n$/, "") : given;
    const old = flags.includes("a") ? e.registers.get(register)?.text.toString() ?? "" : "";
    const width = Math.max(...kind === "block" ? bare.split("\n").map((row) => row.length) : [0]);
    e.registers.set(register, {
      text: Text.of(old + bare + (kind === "line" ? "\n" : "")),
      kind,
      width,
    });
    return 0n;
  }

  return {
    argc: [0, 1, () => BigInt(argumentNames(e).length)],
    argv: [0, 1, ([index]) => {
      const names = argumentNames(e);
      return index === undefined ? names : names[toInt(index)] ?? "";
    }],
    bufexists: [1, 1, ([which]) => flag(bufferOf(which))],
    buflisted: [1, 1, ([which]) => flag(bufferOf(which)?.scratch === false)],
    bufname: [0, 1, ([which]) => bufferOf(which)?.path ? bufferOf(which)!.name : ""],
    bufnr: [0, 1, ([which]) => BigInt(bufferOf(which)?.id ?? -1)],
    clearmatches: [0, 0, () => matches.matchesOf(ex).clear()],
    execute: [1, 2, execute],
    exists: [1, 1, exists],
    feedkeys: [1, 2, ([keys, how = ""]) => {
      e.keys.feed(textToKeys(toText(keys)), { remap: !toText(how).includes("n") });
      return 0n;
    }],
    getbufvar: [2, 3, ([which, given, otherwise = ""]) => {
      const buffer = bufferOf(which), name = toText(given);
      if (!buffer) return otherwise;
      if (name[0] !== "&") return variables.of(buffer).get(name) ?? otherwise;
      return variables.option(name.slice(1), buffer) ?? otherwise;
    }],
    getcmdline: [0, 0, () => prompt()?.text ?? ""],
    getcmdpos: [0, 0, () => prompt() ? byteOfIndex(prompt()!.text, prompt()!.cursor) + 1n : 0n],
    getcmdtype: [0, 0, () => prompt() ? /^[:/?=]$/.exec(prompt()!.label)?.[0] ?? "@" : ""],
    getreg: [0, 2, ([name = ""]) => variables.read(`@${toText(name)}`)!],
    getregtype: [0, 1, ([name = ""]) => {
      const register = e.registers.get(toText(name) || '"');
      return register
        ? KINDS[register.kind] + (register.kind === "block" ? register.width : "")
        : "";
    }],
    has: [1, 2, has],
    hasmapto: [
      1,
      2,
      ([to, modes]) =>
        flag(
          mapsIn(modes).some((map) =>
            formatKeys(map.to).includes(formatKeys(parseKeys(toText(to))))
          ),
        ),
    ],
    maparg: mapped((keys, wanted) => keys === wanted),
    mapcheck: mapped((keys, wanted) => keys.startsWith(wanted) || wanted.startsWith(keys)),
    matchadd: [
      2,
      4,
      ([group, pattern]) => matches.matchesOf(ex).add(toText(group), toText(pattern)),
    ],
    matchdelete: [1, 1, ([id]) => matches.matchesOf(ex).remove(toInt(id))],
    mode: [0, 1, ([isFull = 0n]) => {
      const letters = prompt()
        ? "c"
        : e.mode === "visual"
        ? KINDS[e.window.selection?.kind ?? "char"]
        : MODE_LETTERS[e.mode] ?? "n";
      return toInt(isFull) ? letters : letters[0];
    }],
    pumvisible: [0, 0, () => flag(e.has("completion") && e.completion.isOpen)],
    reg_recording: [0, 0, () => e.macros.recording ?? ""],
    setreg: [2, 3, setRegister],
    tabpagenr: [0, 1, ([which]) => numberAmong(e.windows.pages, which, e.windows.page)],
    winheight: sizeOf("height"),
    winnr: [0, 1, ([which]) => numberAmong(e.windows.list(), which, e.window, e.windows.previous)],
    winwidth: sizeOf("width"),
  };
}
