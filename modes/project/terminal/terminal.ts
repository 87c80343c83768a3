// One program on a pseudo-terminal, and the buffer that shows its screen and its scrollback.
import {
  type Buffer,
  compare,
  type Dispose,
  type Editor,
  pos,
  type Process,
  type Window,
} from "../../../core/mod.ts";
import { editReadOnly, sleep } from "../../common/mod.ts";
import defer * as emulation from "./emulator.ts";
import type { Update } from "./emulator.ts";

/** The bytes that are emulated before a key gets its turn, and the milliseconds between updates. */
const SLICE = 4096, PACE = 16;
/** A program that asks and never reads gets no more answers than this. */
const MOST_UNREAD = 1000;

export interface Launch {
  readonly name: string;
  readonly argv: readonly string[];
  readonly env: Record<string, string>;
  onEnd(terminal: Terminal): void;
}

function sizeFor(windows: readonly Window[]): { width: number; height: number } {
  const areas = windows.map(({ textArea }) => textArea);
  return {
    width: Math.max(2, Math.min(...areas.map(({ width }) => width))),
    height: Math.max(1, Math.min(...areas.map(({ height }) => height))),
  };
}

export class Terminal {
  readonly buffer: Buffer;
  readonly emulator: emulation.Emulator;
  /** Whether keys go to the program while this buffer is current. */
  takesKeys = true;
  hasHadKeys = false;
  /** The program's exit status, once it has ended and all that it printed is in the buffer. */
  status: number | undefined;
  readonly #process: Process;
  #size: { width: number; height: number };
  #view = { top: 0, cursor: pos(0) };
  #unread = 0;
  #cancelPause: Dispose | undefined;
  #isStale = false;
  #isClosed = false;

  /** Starts the program, at the size of the current window. */
  constructor(private readonly e: Editor, { name, argv, env, onEnd }: Launch) {
    const { width, height } = this.#size = sizeFor([e.window]);
    this.emulator = new emulation.Emulator(width, height, e.options.get("scrollback"), (reply) => {
      if (this.#unread < MOST_UNREAD) this.#write(reply);
    });
    this.#process = e.shell.spawn(argv, { env, terminal: this.#size });
    this.buffer = e.buffers.create({ name, scratch: true });
    this.buffer.listed = true;
    this.#update();
    this.#read().then((status) =>
      this.#isClosed || e.after(0, () => {
        if (this.#isClosed) return;
        this.status = status;
        this.takesKeys = false;
        this.#update();
        onEnd(this);
      }), e.report);
  }

  get isRunning(): boolean {
    return this.status === undefined;
  }

  send(input: string | Uint8Array): void {
    this.hasHadKeys = true;
    if (input.length > 0) this.#write(input);
  }

  kill(): void {
    this.#process.kill();
  }

  /** Its buffer is being closed. */
  dispose(): void {
    this.#isClosed = true;
    this.#cancelPause?.();
    this.kill();
  }

  /** Takes the size of the smallest window that shows it. It may be called during a frame. */
  fit(): void {
    const windows = this.e.windows.list().filter(({ buffer }) => buffer === this.buffer);
    if (windows.length === 0 || !this.isRunning) return;
    const { width, height } = sizeFor(windows);
    if (width === this.#size.width && height === this.#size.height) return;
    this.#size = { width, height };
    this.emulator.resize(width, height);
    this.#process.resize(width, height);
    this.e.after(0, () => this.#updateSoon());
  }

  /** Shows the program's screen and its cursor in a window. */
  follow(window: Window): void {
    window.cursor = this.#view.cursor;
    window.top = pos(this.#view.top);
    window.left = 0;
  }

  #write(input: string | Uint8Array): void {
    this.#unread++;
    this.#process.write(input).then(() => this.#unread--);
  }

  /** Nothing more is read until the last is emulated, so a flood waits in the program. */
  async #read(): Promise<number> {
    for await (const piece of this.#process.stdout) {
      for (let at = 0; at < piece.length && !this.#isClosed; at += SLICE) {
        if (at > 0) await sleep(this.e, 0);
        await this.emulator.write(piece.subarray(at, at + SLICE));
        this.#updateSoon();
      }
    }
    return this.#process.exited;
  }

  /** At once after a quiet spell, so that an echo does not wait. */
  #updateSoon(): void {
    this.#isStale = true;
    if (this.#cancelPause || this.#isClosed) return;
    this.#update();
    this.#cancelPause = this.e.after(PACE, () => {
      this.#cancelPause = undefined;
      if (this.#isStale) this.#updateSoon();
    });
  }

  #update(): void {
    const update = this.emulator.takeUpdate();
    const following = this.e.windows.all().filter((window) => this.#follows(window));
    this.#isStale = false;
    this.#edit(update);
    this.#view = { top: update.top, cursor: update.cursor };
    for (const window of following) this.follow(window);
    // The colours may be all that has changed.
    this.e.screen.invalidate();
  }

  /** With vi's keys, a window keeps up while its cursor is at or after the program's line. */
  #follows({ buffer, selection, cursor }: Window): boolean {
    if (buffer !== this.buffer || selection) return false;
    return this.takesKeys || compare(cursor, pos(this.#view.cursor.line)) >= 0;
  }

  #edit({ dropped, kept, lines }: Update): void {
    const { buffer } = this;
    if (!this.isRunning) { while (lines.at(-1)?.trim() === "") lines.pop(); }
    editReadOnly(buffer, () => {
      buffer.replaceLines(0, dropped, []);
      const count = buffer.lineCount, common = Math.min(lines.length, count - kept);
      let same = 0;
      while (same < common && buffer.line(kept + same) === lines[same]) same++;
      buffer.replaceLines(kept + same, count, lines.slice(same));
    });
    buffer.history.clear();
  }
}
