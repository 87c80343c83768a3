import { Failure } from "../../core/mod.ts";

/** When git started e, these are about the repository that it was working on, and no other. */
export const GIT_REPOSITORY_VARIABLES: readonly string[] = [
  "DIR",
  "WORK_TREE",
  "INDEX_FILE",
  "COMMON_DIR",
  "OBJECT_DIRECTORY",
  "CONFIG",
].map((name) => `GIT_${name}`);

/** All that a process prints on one stream. Past `limit` bytes it fails, naming the program as `who`. */
export async function readOutput(
  stream: AsyncIterable<Uint8Array>,
  limit: number,
  who: string,
): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const piece of stream) {
    checkOutputSize(size += piece.length, limit, who);
    pieces.push(piece);
  }
  const all = new Uint8Array(size);
  pieces.reduce((at, piece) => (all.set(piece, at), at + piece.length), 0);
  return all;
}

export function checkOutputSize(size: number, limit: number, who: string): void {
  if (size > limit) throw new Failure(`${who} printed more than ${limit / 1e6} MB`);
}
