// Saving a folder's buffer: showing what that would do, asking, and doing it.
import { type Buffer, type Editor, Failure, type Task } from "../../../core/mod.ts";
import type {} from "../../editing/prompt/mod.ts";
import { plural } from "../../text/mod.ts";
import { linesOf, type Listing, titleOf } from "./listing.ts";
import { check, perform } from "./perform.ts";
import { type Action, describe, pathAfter, planFor } from "./plan.ts";

function summary(actions: readonly Action[]): string {
  const kinds = Map.groupBy(
    actions,
    ({ from, to }) => !from ? "creation" : to ? "rename" : "deletion",
  );
  return [...kinds].map(([kind, { length }]) => plural(length, kind)).join(", ");
}

function* confirm(e: Editor, actions: readonly Action[], folder: string): Task<boolean> {
  const rows = actions.map((action) => describe(action, folder));
  while (true) {
    const page = rows.splice(0, Math.max(1, e.screen.height - 3));
    if (page.length > 0) e.message(page.join("\n"), "output");
    const more = rows.length > 0 ? `; Space shows ${rows.length} more` : "";
    const answer = yield* e.prompt.choose(`Make ${summary(actions)} (y/n${more})?`, "yn<Space>");
    if (answer !== " ") return answer === "y";
  }
}

/** Where there is no one to ask, `force` stands for yes. */
export function* saveFolder(
  e: Editor,
  listings: ReadonlyMap<Buffer, Listing>,
  force?: boolean,
): Task {
  const listing = listings.get(e.buffer)!;
  const actions = planFor(listing, linesOf(e.buffer, listing), e.files.home);
  if (actions.length === 0) return e.message("No name has changed");
  check(e, actions, listings);
  if (e.launch.batch || !e.has("prompt")) {
    if (!force) throw new Failure(`That would make ${summary(actions)} (add ! to go ahead)`);
  } else if (!(yield* confirm(e, actions, listing.path))) throw new Failure("Nothing is changed");
  perform(e, actions, listings);
  for (const [buffer, each] of listings) {
    each.path = pathAfter(actions, each.path);
    buffer.title = titleOf(e, each.path);
  }
  const trashed = actions.some(({ to }) => !to) ? "; what was deleted is in the trash" : "";
  e.message(`Made ${summary(actions)}${trashed}`);
}
