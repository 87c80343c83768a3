import type { Editor, Task } from "../../../core/mod.ts";
import { withinTime } from "../../common/mod.ts";

/** How long a key of a macro or of `--batch` waits, in milliseconds. Nobody could type it again. */
const UNATTENDED = 10_000;

/** Holds later keys back until a promise is settled, or for a typed key at most `patience` ms. */
export function* waitFor(e: Editor, promise: Promise<unknown> | undefined, patience: number): Task {
  if (!promise) return;
  const limit = e.launch.batch || !e.keys.last.typed ? UNATTENDED : patience;
  yield* e.keys.wait(withinTime(e, limit, promise));
}
