import { after } from "../term/timers.ts";
import { concat } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import { complain } from "./host.ts";

const LARGEST = 2e9, SLOW = 1000;

/** All of standard input. An `interactive` user is told if that takes a while. */
export async function readStdin(interactive: boolean): Promise<Uint8Array> {
  if (interactive && Deno.stdin.isTerminal()) {
    throw new Failure("- reads a pipe, and standard input is a terminal");
  }
  const cancelNote = after(SLOW, () => interactive && complain("reading standard input..."));
  const parts: Uint8Array[] = [], buffer = new Uint8Array(1 << 16);
  for (let size = 0, count; (count = await Deno.stdin.read(buffer)) !== null;) {
    if ((size += count) > LARGEST) throw new Failure(`standard input is over ${LARGEST / 1e9} GB`);
    parts.push(buffer.slice(0, count));
  }
  cancelNote();
  return concat(parts);
}
