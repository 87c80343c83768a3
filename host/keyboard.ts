// The host's end of the keyboard. The host hears the first key, and then lends the terminal to the
// editor, whose own reads save each echo a trip between threads (direct-keys.ts). It takes the
// terminal back when typing pauses, and as soon as the editor is busy, so that Ctrl-C is heard.
import type { KeyInput } from "../core/input/notation.ts";
import { FOCUS_GAINED } from "../term/decoder.ts";
import { READ_LIMIT, type Terminal } from "../term/terminal.ts";
import { after, type Cancel, every } from "../term/timers.ts";
import { type Channel, type Notice, Reader, UNTYPED, Word } from "./protocol.ts";

const CHECK_EVERY = 50;

export class Keyboard {
  #inputs = 0;
  #stopChecking: Cancel | undefined;

  constructor(
    private readonly terminal: Terminal,
    private readonly channel: Channel,
    private readonly notify: (notice: Notice) => void,
    private readonly onInterrupt: (number: number) => void,
  ) {
    channel.typed.fill(UNTYPED);
    terminal.onKeys = (keys) => this.send(keys);
  }

  /** Ctrl-C travels alone, so that the editor can drop exactly the keys that it overtook. */
  send(keys: KeyInput[]): void {
    let run: KeyInput[] = [];
    const send = (urgent: boolean) => {
      if (run.length > 0) this.notify({ type: "input", number: ++this.#inputs, keys: run, urgent });
      run = [];
    };
    for (const input of keys) {
      if (input.key === FOCUS_GAINED) this.notify({ type: "resume", repaint: false });
      else if (input.key !== "<C-c>") run.push(input);
      else {
        send(false);
        run = [input];
        send(true);
        this.onInterrupt(this.#inputs);
      }
    }
    if (run.length > 0 && this.terminal.canLend) this.#lend(this.#inputs + 1);
    send(false);
  }

  /** Reads keys here again, starting with any that the editor has read and left. */
  takeBack(): void {
    const { words, typed } = this.channel;
    Atomics.store(words, Word.reader, Reader.host);
    this.#stopChecking?.();
    const bytes = typed.slice(0, typed.findLastIndex((byte) => byte !== UNTYPED) + 1);
    typed.fill(UNTYPED, 0, bytes.length);
    this.terminal.resume(bytes);
  }

  /** Resolves when no read of the editor's could take another program's keys. */
  async release(): Promise<void> {
    if (Atomics.exchange(this.channel.words, Word.reader, Reader.host) !== Reader.editor) return;
    await new Promise<void>((resolve) => after(READ_LIMIT + CHECK_EVERY, resolve));
  }

  /** The editor may read once it has handled the input with this number. */
  #lend(number: number): void {
    const { words } = this.channel;
    this.terminal.pause();
    Atomics.store(words, Word.reader, number);
    let reads = Atomics.load(words, Word.reads), stillFor = 0;
    this.#stopChecking?.();
    this.#stopChecking = every(CHECK_EVERY, () => {
      const now = Atomics.load(words, Word.reads), reader = Atomics.load(words, Word.reader);
      stillFor = now === reads ? stillFor + CHECK_EVERY : 0;
      reads = now;
      if (stillFor <= (reader === Reader.editor ? READ_LIMIT + CHECK_EVERY : 0)) return;
      if (Atomics.compareExchange(words, Word.reader, reader, Reader.host) === reader) {
        this.takeBack();
      }
    });
  }
}
