// While the editor's thread starts, the host has nothing to do. So it tries out the calls that every
// launch makes: the first of each costs ten times the next.
import type { Calls } from "./calls.ts";
import { tried } from "./errors.ts";

export function rehearse(calls: Calls, path: string): void {
  tried(() => calls.backups(path));
  tried(() => calls.journalList(path));
  tried(() => {
    if (calls.stat(path)?.kind !== "file") return;
    const { handle } = calls.open(path);
    calls.close(handle);
  });
}
