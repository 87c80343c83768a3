// The open terminals: how their windows look, and when keys go to their programs.
import { type Buffer, type Editor, Failure, type Task, type Window } from "../../../core/mod.ts";
import { optionOr } from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import type {} from "../../editing/status/mod.ts";
import type {} from "../../files/buffers/mod.ts";
import { Colours } from "./colours.ts";
import { Terminal } from "./terminal.ts";

type OptionValues = [option: string, value: string | number | boolean][];

/** The window's options that would move or mark the program's cells. */
const BARE: OptionValues = Object.entries({
  ...{ number: false, relativenumber: false, list: false, wrap: false, spell: false },
  ...{ cursorline: false, colorcolumn: "", foldcolumn: 0, foldenable: false, scrolloff: 0 },
});
const RESTING = ["normal", "emacs"], INSERTING = ["insert", "replace"];

export interface Opening {
  /** A line for the shell. If it is empty, the shell itself runs. */
  readonly command: string;
  /** Whether its buffer goes when the program ends. By default only a shell's does. */
  readonly closes?: boolean;
}

export class Terminals {
  readonly #all = new Map<Buffer, { terminal: Terminal; ordinary: OptionValues }>();
  /** For each window that shows a terminal, what its options go back to. */
  readonly #bare = new WeakMap<Window, OptionValues>();
  /** Those whose end the user has seen. They go with their last window. */
  readonly #seen = new WeakSet<Terminal>();
  /** The mode that the keys were taken from. */
  #resting = "normal";
  #isAsking = false;

  constructor(private readonly e: Editor) {
    e.addEventListener("focus", ({ window }) => {
      this.#fitOptions(window);
      this.#chooseMode();
    });
    e.addEventListener("afterkey", () => this.#settle());
    e.addEventListener("close", ({ buffer }) => {
      this.find(buffer)?.dispose();
      this.#all.delete(buffer);
    });
    e.addEventListener("beforebdelete", (event) => {
      if (!this.find(event.buffer)?.isRunning) return;
      event.preventDefault();
      e.message(`${event.buffer.name} is still running (add ! to end it)`, "error");
    });
    e.addEventListener("beforequit", (event) => {
      if (!event.force && this.#asksFirst(event.status)) event.preventDefault();
    });
    e.onUnload(() => this.#list().forEach(({ buffer }) => e.buffers.close(buffer)));

    const colours = new Colours(e);
    e.screen.addHighlighter({
      order: -1,
      spans: ({ buffer }, line) => {
        const cells = this.find(buffer)?.emulator.cellsOf(line);
        return cells && colours.spans(cells);
      },
    });
    // No event tells of a window's size, and every change of one is followed by a frame.
    e.screen.addOverlay({ draw: () => this.#list().forEach((terminal) => terminal.fit()) });
    if (!e.has("status")) return;
    const text = ({ buffer }: Window) => {
      const terminal = this.find(buffer);
      return terminal && (terminal.isRunning ? "[running]" : `[exited ${terminal.status}]`);
    };
    e.status.add("terminal", { side: "left", order: 20, text });
  }

  find(buffer: Buffer): Terminal | undefined {
    return this.#all.get(buffer)?.terminal;
  }

  /** Starts a program in the current window. */
  open({ command, closes }: Opening): Terminal {
    const { e } = this, { window } = e, shell = e.options.get("shell");
    const asEditor = e.commands.find("server.environment") && e.commands.run("server.environment");
    // It leaves a comparison first, or the other windows would open their folds along with it.
    if (e.options.find("diff") && window.options.get("diff")) window.options.set("diff", false);
    const ordinary = this.#makeBare(window);
    try {
      const terminal = new Terminal(e, {
        name: `!${command || shell}`,
        argv: [...shell.split(" "), ...command ? ["-c", command] : []],
        env: { TERM: "xterm-256color", COLORTERM: "truecolor", ...asEditor as object },
        // A shell that ends before any key has something to say about why.
        onEnd: (terminal) => this.#end(terminal, closes ?? (!command && terminal.hasHadKeys)),
      });
      this.#all.set(terminal.buffer, { terminal, ordinary });
      window.show(terminal.buffer);
      this.#settle();
      return terminal;
    } finally {
      this.#fitOptions(window);
    }
  }

  /** Gives keys to the editor. Unless `takesKeys` is cleared, that lasts for one command. */
  rest(): void {
    const { e } = this;
    if (e.mode === "terminal") e.mode = e.modes.find(this.#resting) ? this.#resting : "none";
  }

  /** Gives keys to the current buffer's program. */
  resume(terminal: Terminal): void {
    terminal.takesKeys = true;
    this.#chooseMode();
  }

  #list(): Terminal[] {
    return [...this.#all.values()].map(({ terminal }) => terminal);
  }

  #windowsOf(terminal: Terminal): Window[] {
    return this.e.windows.all().filter(({ buffer }) => buffer === terminal.buffer);
  }

  #chooseMode(): void {
    const { e } = this, terminal = this.find(e.buffer);
    if (!terminal?.takesKeys) return this.rest();
    if (RESTING.includes(e.mode)) this.#resting = e.mode;
    else if (e.mode !== "terminal" && e.mode !== "none") return;
    e.mode = "terminal";
    terminal.follow(e.window);
  }

  /** Catches up with whatever a command has done to the mode and the windows. */
  #settle(): void {
    const { e } = this, terminal = this.find(e.buffer);
    if (e.keys.midCommand || e.keys.pending.length > 0) return;
    if (terminal && INSERTING.includes(e.mode)) {
      e.keys.run("<Esc>");
      terminal.takesKeys = terminal.isRunning;
    } else if (terminal && e.window.selection) terminal.takesKeys = false;
    this.#chooseMode();
    for (const each of this.#list().filter(({ isRunning }) => !isRunning)) {
      if (this.#windowsOf(each).length > 0) this.#seen.add(each);
      else if (this.#seen.has(each)) e.buffers.close(each.buffer);
    }
  }

  #end(terminal: Terminal, closes: boolean): void {
    const { e } = this, windows = this.#windowsOf(terminal);
    if (closes) {
      const isBeside = e.windows.list().length > 1 &&
        e.windows.list().some((it) => windows.includes(it));
      for (const window of windows) if (e.windows.all().length > 1) e.windows.close(window);
      if (isBeside && optionOr(e, "equalalways", false)) e.windows.equalize();
      e.buffers.close(terminal.buffer);
    } else if (windows.length > 0) this.#seen.add(terminal);
    if (e.commands.find("check-files")) e.commands.run("check-files");
    this.#chooseMode();
  }

  #fitOptions(window: Window): void {
    const entry = this.#all.get(window.buffer), ordinary = this.#bare.get(window);
    if (entry) return void this.#makeBare(window, entry.ordinary);
    this.#bare.delete(window);
    for (const [name, value] of ordinary ?? []) window.options.set(name, value);
  }

  /** A window that was split from a terminal's is bare already, so it is told what is `ordinary`. */
  #makeBare(window: Window, ordinary?: OptionValues): OptionValues {
    if (this.#bare.has(window)) return this.#bare.get(window)!;
    const { options } = window;
    const changes = BARE.filter(([name, value]) =>
      this.e.options.find(name)?.local === "window" && options.get(name) !== value
    );
    const own: OptionValues = changes.map(([name]) => [name, options.get(name)]);
    const values = own.length > 0 ? own : ordinary ?? own;
    this.#bare.set(window, values);
    for (const [name, value] of changes) options.set(name, value);
    return values;
  }

  /** Trying to quit again, while the question is open, answers it. */
  #asksFirst(status: number): boolean {
    const { e } = this, running = this.#list().filter(({ isRunning }) => isRunning);
    if (running.length === 0 || this.#isAsking || e.launch.batch || !e.has("prompt")) return false;
    e.keys.start(this.#ask(running, status));
    return true;
  }

  *#ask([{ buffer }, ...others]: Terminal[], status: number): Task {
    const { e } = this, name = buffer.name.slice(1, 30);
    const subject = others.length > 0 ? `${others.length + 1} jobs are` : `A job (${name}) is`;
    this.#isAsking = true;
    try {
      const answer = yield* e.prompt.choose(`${subject} still running. Quit anyway? (y/n)`, "yn");
      if (answer !== "y") throw new Failure();
      e.quit(status);
    } finally {
      this.#isAsking = false;
    }
  }
}
