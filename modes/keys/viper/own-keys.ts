// The keys that Viper has in vi state in place of Vim's, for the option `viperkeys`.
import {
  type Buffer,
  type Call,
  type Editor,
  Failure,
  type Key,
  keysToText,
  pos,
  type Task,
  Text,
  textToKeys,
  withMeta,
} from "../../../core/mod.ts";
import type {} from "../../editing/marks/mod.ts";
import { mapLines } from "../../text/mod.ts";
import { lastMacro, playOnLines } from "../emacs/mod.ts";
import type { Override } from "../keymap/mod.ts";
import { viArgument } from "./bridge.ts";
import { bindingWhile } from "./switches.ts";

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const LONGEST_SHOWN = 10_000;

/** The commands that a key leads to, by the key after it. */
const SEQUELS: Record<Key, Record<Key, string>> = {
  "#": {
    "c": "vi.lowercase",
    "C": "vi.uppercase",
    "g": "viper.macro-on-lines",
    "q": "viper.quote",
    "s": "viper.spell",
  },
  "m": {
    ".": "emacs.push-mark",
    "<": "emacs.mark-beginning-of-buffer",
    ">": "emacs.mark-end-of-buffer",
    ",": "emacs.pop-to-mark-command",
  },
};

const KEYS = {
  "#": "viper.special",
  "m": "viper.set-mark",
  "@": "viper.register-macro",
  "*": "viper.last-macro",
  "Q": "viper.query-replace",
  ".": "viper.repeat",
  "v": "emacs.find-file",
  "V": "emacs.find-file-other-window",
};

const REGIONS = {
  "viper.region": { key: "r", span: "exclusive" },
  "viper.region-lines": { key: "R", span: "linewise" },
} as const;

/** Leaves a key that has been read to vi's own command. */
function passOn(e: Editor, key: Key, command: string, { keys }: Call): Task<unknown> {
  e.keys.feed([key], { remap: false });
  return e.commands.call(command, { keys });
}

function defineSpecial(e: Editor): void {
  let quotation = "> ";
  e.commands.define("viper.special", {
    doc: "With c, C, g, q or s and a motion: small letters, capitals, the last macro on each " +
      "line, a prefix for each line, or a check of the spelling.",
    *run({ keys }) {
      const key: Key = yield, command = SEQUELS["#"][key];
      if (command) return yield* e.commands.call(command, { keys: [...keys, key] });
      if (key !== "<Esc>") throw new Failure(`# takes c, C, g, q or s, not ${key}`);
    },
  });
  e.commands.define("viper.macro-on-lines", {
    doc: "Run the last keyboard macro at the start of each line that a motion covers.",
    *run() {
      const region = yield* e.vi.readRegion();
      if (region) yield* playOnLines(e, lastMacro(e.emacs), region.from.line, region.to.line);
    },
  });
  e.vi.defineOperator("viper.quote", {
    doc: "Ask for a string, and put it before each line.",
    linewise: true,
    *run({ buffer, from, to }) {
      const comment = e.options.find("commentstring") && e.options.get("commentstring");
      const marker = /^(\S+) ?%s$/.exec(`${comment}`)?.[1], offer = marker ?? quotation;
      const answer = yield* e.prompt.read({ label: `Quote with (${offer}): `, history: "quote" });
      if (answer === undefined) return;
      if (!marker) quotation = answer || offer;
      mapLines(buffer, from.line, to.line, (line) => (answer || offer) + line);
      e.cursor = pos(to.line + 1);
    },
  });
  e.vi.defineOperator("viper.spell", {
    doc: "Ask about each misspelt word.",
    repeat: false,
    run: ({ from, to }) => e.commands.call("spell.check", { args: [{ from, to }] }),
  });
}

function defineMarks(e: Editor): void {
  e.commands.define("viper.set-mark", {
    doc: "Set the mark named next. . < and > set Emacs's here, at the start and at the end; " +
      "a comma goes to it and pops it.",
    *run(call) {
      const key: Key = yield, command = SEQUELS.m[key];
      yield* command ? e.commands.call(command) : passOn(e, key, "vi.set-mark", call);
    },
  });
  for (const [name, { span }] of Object.entries(REGIONS)) {
    e.vi.defineMotion(name, {
      doc: `After an operator, the ${span === "linewise" ? "lines" : "text"} up to Emacs's mark.`,
      span,
      move({ text }) {
        if (!e.emacs.mark) throw new Failure("There is no region: set the mark with m. first");
        return text.clamp(e.emacs.mark);
      },
    });
  }
  e.commands.define("viper.show-mark", {
    doc: "Show where the mark of this letter is.",
    run({ keys, args: [name = keys.at(-1)] }) {
      const place = e.marks.get(`${name}`);
      if (!place) throw new Failure(`Mark ${name} is not set`);
      const { buffer, position: { line, col } } = place, start = Math.max(0, col - 200);
      const [before, after] = [[start, col], [col, col + 200]]
        .map(([from, to]) => buffer.text.lineSlice(line, from, to));
      const where = `Mark ${name} is on line ${line + 1} of ${buffer.name}:`;
      e.message(`${where}\n${before}<${name}>${after}`, "output");
    },
  });
  e.commands.define("viper.show-register", {
    doc: "Show what the register of this letter or digit holds.",
    run({ keys, args: [name = keys.at(-1)] }) {
      const { text } = e.registers.get(`${name}`) ?? {};
      if (!text) throw new Failure(`Register ${name} is empty`);
      const shown = text.read(pos(0), pos(200)).slice(0, LONGEST_SHOWN).replace(/\n$/, "");
      e.message(`Register ${name} holds:\n${shown}`, "output");
    },
  });
}

function defineMacros(e: Editor): void {
  const isRecording = () => e.macros.recording === "";
  function store(name: Key, macro: readonly Key[]): void {
    if (!/^[a-z]$/i.test(name)) {
      throw new Failure(`A macro goes in a register from a to z, not ${name}`);
    }
    e.registers.set(name.toLowerCase(), { text: Text.of(keysToText(macro)), kind: "char" });
    e.message(`The macro is in register ${name.toLowerCase()}`);
  }
  e.commands.define("viper.register-macro", {
    doc: "Run a register as keys. @# starts recording, and @a then ends it in register a; " +
      "@!a puts the last macro there.",
    *run(call) {
      const key: Key = yield;
      if (key === "#") return e.macros.start();
      if (key === "!") return store(yield, lastMacro(e.emacs));
      const isEnd = isRecording() && e.keys.last.typed && /^[a-z]$/i.test(key);
      if (isEnd) return store(key, e.emacs.macro = e.macros.stop(call.keys.length + 1));
      yield* passOn(e, key, "vi.play", call);
    },
  });
  // Called with no keys, so that a `*` after it is not taken for the `e` of C-x e e.
  e.commands.define("viper.last-macro", {
    doc: "Run the last keyboard macro.",
    run: () => e.commands.call("emacs.call-last-kbd-macro"),
  });
  // What q records is the last macro too.
  e.commands.wrap("vi.record", function* (_call, next) {
    const name = e.macros.recording;
    yield* next.task();
    if (name) e.emacs.macro = textToKeys(`${e.registers.get(name)?.text ?? ""}`);
  });
}

function defineRepeat(e: Editor): void {
  /** The state that `u` has left, until a key other than `.` or its count is typed. */
  let undone: { buffer: Buffer; version: number } | undefined;
  e.addEventListener("keypress", ({ key }) => void (/^[.\d]$/.test(key) || (undone = undefined)));
  e.commands.wrap("vi.undo", function* (_call, next) {
    try {
      yield* next.task();
    } finally {
      undone = { buffer: e.buffer, version: e.buffer.version };
    }
  });
  e.commands.define("viper.repeat", {
    doc: "Repeat the last change; straight after u, go on undoing.",
    run(call) {
      const goesOn = undone?.buffer === e.buffer && undone.version === e.buffer.version;
      return e.commands.call(goesOn ? "vi.undo" : "vi.repeat", call);
    },
  });
}

export function ownKeys(e: Editor, override: Override): void {
  e.options.define("viperkeys", {
    doc:
      "With Viper, its own # * Q m. ]a [a @# v V and C-\\ hide Vim's keys, and . after u undoes.",
    default: false,
  });
  defineSpecial(e);
  defineMarks(e);
  defineMacros(e);
  defineRepeat(e);
  e.commands.define("viper.query-replace", {
    doc: "Replace a pattern, or with plainsearch a text, asking at each match.",
    run: () =>
      e.commands.call(`emacs.query-replace${e.options.get("plainsearch") ? "" : "-regexp"}`),
  });
  e.commands.define("viper.meta", {
    doc: "Run the Emacs command that the next key has with Meta.",
    *run() {
      const key: Key = yield { literal: true };
      e.keys.feed([withMeta(key)]);
      yield* e.emacs.dispatch(viArgument(e));
    },
  });

  const bind = bindingWhile(e, override, () => e.options.get("viperkeys"));
  for (const [key, command] of Object.entries(KEYS)) bind("normal", key, command);
  for (const mode of ["normal", "insert", "replace"]) bind(mode, "<C-\\>", "viper.meta");
  for (const [name, { key }] of Object.entries(REGIONS)) bind("operator", key, name);
  for (const name of LETTERS) bind("normal", `[${name}`, "viper.show-mark");
  for (const name of [...LETTERS, ..."0123456789"]) {
    bind("normal", `]${name}`, "viper.show-register");
  }
}
