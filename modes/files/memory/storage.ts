import { Interrupted, type WriteOptions } from "../../../core/mod.ts";

/** Waiting for the disk would slow every quit, and a file that a power cut damages is ignored. */
export const STATE_FILE: WriteOptions = { private: true, sync: false };

/** Whether a real path is where password managers put secrets, so that they never reach a disk. */
export const isSecret = (path: string): boolean => /^\/(dev\/shm|run\/user)\//.test(path);

/** Memory is a convenience: state that is damaged, unwritable or out of bounds bothers no one. */
export function quietly<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof Interrupted) throw error;
  }
}
