// Text that comes through a pipe. It is read before the terminal is taken, since what feeds the
// pipe may need that, to ask for a password.
import { becomesReadable, readInto } from "../term/descriptors.ts";
import { cString, libc, O_CLOEXEC, O_NONBLOCK } from "../term/libc.ts";
import { after } from "../term/timers.ts";
import { concat } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { complain } from "./host.ts";

const LARGEST = 2e9, SLOW = 1000;
/** How many milliseconds a named pipe is given to get a writer. */
const FOR_A_WRITER = 3000;

type Read = (buffer: Uint8Array<ArrayBuffer>) => Promise<number | null>;

/** An `interactive` user is told if it takes a while. */
async function readAll(name: string, read: Read, interactive: boolean): Promise<Uint8Array> {
  const cancelNote = after(SLOW, () => interactive && complain(`reading ${name}...`));
  const parts: Uint8Array[] = [], buffer = new Uint8Array(1 << 16);
  for (let size = 0, count; (count = await read(buffer)) !== null;) {
    if ((size += count) > LARGEST) throw new Failure(`${name} is over ${LARGEST / 1e9} GB`);
    parts.push(buffer.slice(0, count));
  }
  cancelNote();
  return concat(parts);
}

export function readStdin(interactive: boolean): Promise<Uint8Array> {
  return readAll("standard input", (buffer) => Deno.stdin.read(buffer), interactive);
}

/** All that comes through a named pipe, such as the shell's `<(command)`. */
export async function readPipe(path: string, interactive: boolean): Promise<Uint8Array> {
  const fd = libc.open(cString(path), O_NONBLOCK | O_CLOEXEC);
  if (fd < 0) throw new Failure(`Cannot open ${path}: permission denied`);
  const deadline = performance.now() + FOR_A_WRITER;
  let hadWriter = false;
  const read: Read = async (buffer) => {
    for (;;) {
      const count = readInto(fd, buffer);
      hadWriter ||= count !== 0;
      if (count > 0) return count;
      // A read gives 0 both before the first writer and after the last.
      if (count === 0 && hadWriter) return null;
      if (count === 0 && performance.now() > deadline) {
        throw new Failure(`Cannot open ${path}: nothing writes to that named pipe (FIFO)`);
      }
      if (await becomesReadable(fd, 200)) hadWriter = true;
    }
  };
  try {
    return await readAll(path, read, interactive);
  } finally {
    libc.close(fd);
  }
}
