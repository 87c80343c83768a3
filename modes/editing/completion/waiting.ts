import type { Editor, Task } from "../../../core/mod.ts";

/** How long a key of a macro or of `--batch` waits, in milliseconds. Nobody could type it again. */
const UNATTENDED = 10_000;

/** Holds later keys back until a promise is settled, or for a typed key at most `patience` ms. */
export function* waitFor(e: Editor, promise: Promise<unknown> | undefined, patience: number): Task {
  if (!promise) return;
  const limit = e.launch.batch || !e.keys.last.typed ? UNATTENDED : patience;
  const { promise: timeUp, resolve } = Promise.withResolvers<void>();
  const cancel = e.after(limit, resolve);
  try {
    yield* e.keys.wait(Promise.race([promise, timeUp]));
  } finally {
    cancel();
  }
}
