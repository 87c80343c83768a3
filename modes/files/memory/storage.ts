import { Interrupted, type WriteOptions } from "../../../core/mod.ts";

/** Waiting for the disk would slow every quit, and a file that a power cut damages is ignored. */
export const STATE_FILE: WriteOptions = { private: true, sync: false };

/** Memory is a convenience: state that is damaged, unwritable or out of bounds bothers no one. */
export function quietly<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof Interrupted) throw error;
  }
}
