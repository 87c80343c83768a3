// The mode in which keys go to a program, and the few that stay the editor's.
import { type Editor, Failure, type Key, type Task } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import type {} from "../../editing/registers/mod.ts";
import { encodeKey, encodeMouse, encodePaste, MOUSE_KEYS } from "./encode.ts";
import type { Terminal } from "./terminal.ts";
import type { Terminals } from "./terminals.ts";

export function defineKeys(e: Editor, find: () => Terminals | undefined): void {
  /** Defines a command on the current buffer's terminal. */
  function define(
    name: string,
    doc: string,
    keys: readonly string[],
    run: (terminal: Terminal, terminals: Terminals, keys: readonly Key[]) => unknown,
  ): void {
    e.commands.define(`terminal.${name}`, {
      doc,
      run(call) {
        const terminals = find(), terminal = terminals?.find(e.buffer);
        if (!terminal) throw new Failure("This buffer is not a terminal");
        if (terminal.isRunning) return run(terminal, terminals!, call.keys);
        e.message("The program has ended; :q closes its window");
      },
    });
    for (const sequence of keys) e.keys.bind("terminal", sequence, `terminal.${name}`);
  }

  function type(terminal: Terminal, keys: readonly Key[]): void {
    terminal.send(keys.map((key) => encodeKey(key, terminal.emulator.modes)).join(""));
  }

  function paste(terminal: Terminal, text = ""): void {
    terminal.send(encodePaste(text, terminal.emulator.modes));
  }

  function browse(terminal: Terminal, terminals: Terminals): void {
    terminal.takesKeys = false;
    terminals.rest();
  }

  /** Runs what keys do outside a terminal. */
  function* delegate(mode: string, keys: readonly Key[], args: unknown[] = []): Task<unknown> {
    const run = e.keys.lookup(mode, keys).binding?.run;
    if (typeof run === "string") return yield* e.commands.call(run, { keys, args });
    return run?.({ keys, args });
  }

  function* windowCommand(): Task {
    const keys = ["<C-w>"];
    let digits = "", key: Key = yield;
    for (; /^\d$/.test(key); key = yield) digits += key;
    for (keys.push(key); e.keys.lookup("normal", keys).isPrefix;) keys.push(yield);
    yield* delegate("normal", keys, digits ? [Number(digits)] : []);
  }

  function* mouse(terminal: Terminal, terminals: Terminals, [key]: readonly Key[]): Task {
    const { modes } = terminal.emulator, { top, left, width, height } = e.window.textArea;
    const { mouse: cell = { row: -1, column: -1 } } = e.keys.last;
    const row = cell.row - top, column = cell.column - left;
    const isInside = row >= 0 && row < height && column >= 0 && column < width;
    if (isInside && modes.mouseTrackingMode !== "none") {
      return terminal.send(encodeMouse(key, { row, column }, modes));
    }
    if (isInside && key === "<ScrollWheelUp>") terminal.takesKeys = false;
    terminals.rest();
    yield* delegate("*", [key]);
  }

  e.modes.define("terminal", {
    doc: "Keys go to the program in a :terminal.",
    fallback: "terminal.send",
    meta: true,
    takesInterrupt: true,
  });
  define(
    "send",
    "Send the key to the program.",
    ["<C-c>", "<C-s>"],
    (terminal, _, keys) => type(terminal, keys),
  );
  define("paste", "Paste to the program.", ["<Paste>"], (it) => paste(it, e.keys.last.text));
  define("mouse", "Use the mouse, in the program if it asks for it.", MOUSE_KEYS, mouse);
  define("browse", "Use the editor's keys on the scrollback.", ["<C-\\><C-n>"], browse);
  define("resume", "Send keys to the program again.", [], (it, terminals) => terminals.resume(it));
  define("kill", "End the program.", [], (terminal) => terminal.kill());
  define(
    "window",
    "Run a Ctrl-W command, or one of the terminal's own: see :help terminal.",
    ["<C-w>"],
    function* (terminal, terminals): Task {
      const key: Key = yield;
      const own: Record<Key, (() => Task | void) | undefined> = {
        ".": () => type(terminal, ["<C-w>"]),
        "<C-\\>": () => type(terminal, [key]),
        "<C-c>": () => terminal.kill(),
        "N": () => browse(terminal, terminals),
        ":": () => (terminals.rest(), e.ex.prompt()),
        *'"'() {
          paste(terminal, e.registers.get(yield)?.text.toString());
        },
      };
      if (!own[key]) e.keys.feed([e.keys.last], { remap: false });
      yield* (own[key] ?? windowCommand)() ?? [];
    },
  );
}

/** The keys of a terminal's buffer while the editor has the keyboard. */
export function bindBufferKeys(e: Editor, { buffer }: Terminal): void {
  const modes = ["normal", "emacs"];
  for (const key of ["i", "a", "I", "A", "<Insert>"]) {
    e.keys.bind(modes, key, "terminal.resume", { buffer });
  }
  // One press too many, for a program that has just ended, must not end the editor as well.
  e.keys.bind("normal", "<C-c>", "terminal.send", { buffer });
  e.keys.bind(modes, "<C-\\><C-n>", () => {}, { buffer, doc: "Stay with the editor's keys." });
}
