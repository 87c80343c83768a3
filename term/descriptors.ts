// Reading and writing by descriptor, for what Deno has no file for.
import { libc } from "./libc.ts";

/**
 * The arguments of `select` for one descriptor. `poll` would be plainer, but on macOS it answers
 * POLLNVAL for /dev/tty.
 */
function selecting(fd: number, milliseconds?: number): Parameters<typeof libc.select> {
  const set = new Uint8Array(Math.max(128, (fd >> 3) + 8));
  set[fd >> 3] = 1 << (fd & 7);
  const limit = milliseconds === undefined
    ? null
    : BigInt64Array.of(BigInt(Math.floor(milliseconds / 1000)), BigInt(milliseconds % 1000 * 1000));
  return [fd + 1, set, null, null, limit];
}

/** Whether a read would return at once, with bytes or with the end. */
export function isReadable(fd: number): boolean {
  return libc.select(...selecting(fd, 0)) > 0;
}

/** Waits until `isReadable`. Gives false if the time ran out or a signal came first. */
export async function becomesReadable(fd: number, milliseconds?: number): Promise<boolean> {
  return await libc.selectAsync(...selecting(fd, milliseconds)) > 0;
}

/** The number of bytes read: 0 at the end, and -1 at an error or when there are none yet. */
export function readInto(fd: number, buffer: Uint8Array<ArrayBuffer>): number {
  return libc.read(fd, buffer, BigInt(buffer.length));
}

export function writerTo(fd: number): { writeSync(bytes: Uint8Array): number } {
  return {
    writeSync(bytes) {
      const count = libc.write(fd, bytes.slice(), BigInt(bytes.length));
      if (count < 0) throw new Error("nothing reads it any more");
      return count;
    },
  };
}
