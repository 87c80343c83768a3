// The editor's end of the keyboard, while the host has lent it the terminal (keyboard.ts). A read
// cannot be called off, but the terminal ends it after a tenth of a second.
import type { KeyInput } from "../core/input/notation.ts";
import defer * as decoding from "../term/decoder.ts";
import { type Channel, Reader, UNTYPED, Word } from "./protocol.ts";

/** After this many reads with no key, the host waits for the next, which takes no CPU. */
const QUIET_READS = 8;

/** The keys of some bytes, unless they need the host: an interrupt, a focus change, or half a key. */
function keysOf(bytes: Uint8Array): KeyInput[] | undefined {
  if (bytes.length === 1 && bytes[0] >= 0x20 && bytes[0] < 0x7f) {
    return [{ key: String.fromCharCode(bytes[0]) }];
  }
  // What two Escs mean depends on the kind of terminal.
  if (bytes[0] === 0x1b && bytes[1] === 0x1b) return undefined;
  const decoder = new decoding.Decoder(), keys = decoder.push(bytes.slice());
  const needsHost = keys.some(({ key }) => key === "<C-c>" || key === decoding.FOCUS_GAINED);
  return needsHost || decoder.remembers ? undefined : keys;
}

export class DirectKeys {
  #isReading = false;

  constructor(private readonly channel: Channel, private readonly giveBack: () => void) {}

  /** Reads keys for as long as the loan lasts that came with the input of this number. */
  async read(loan: number, receive: (keys: KeyInput[]) => void): Promise<void> {
    const { words, typed } = this.channel;
    const change = (from: number, to: number) =>
      Atomics.compareExchange(words, Word.reader, from, to) === from;
    for (let quiet = 0; !this.#isReading && change(loan, Reader.editor);) {
      Atomics.add(words, Word.reads, 1);
      this.#isReading = true;
      // The bytes go to shared memory, where the host finds them if a timer spins meanwhile.
      const count = await Deno.stdin.read(typed).catch(() => null) ?? 0;
      this.#isReading = false;
      const keys = count === 0 ? [] : keysOf(typed.subarray(0, count));
      quiet = count === 0 ? quiet + 1 : 0;
      if (!keys || quiet === QUIET_READS || !change(Reader.editor, loan)) return this.giveBack();
      typed.fill(UNTYPED, 0, count);
      if (count > 0) receive(keys);
    }
  }
}
