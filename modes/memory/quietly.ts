import { Interrupted } from "../../core/mod.ts";

/** Memory is a convenience: state that is damaged, unwritable or out of bounds bothers no one. */
export function quietly<T>(run: () => T): T | undefined {
  try {
    return run();
  } catch (error) {
    if (error instanceof Interrupted) throw error;
  }
}
