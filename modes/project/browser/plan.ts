// What the edits of a folder's lines ask for.
import { Failure, isInside, join } from "../../../core/mod.ts";
import type { FollowedLine } from "../../text/mod.ts";
import { lineOf, type Listing } from "./listing.ts";

/** A creation has no `from`, and a deletion no `to`. Both are absolute. */
export interface Action {
  readonly from?: string;
  readonly to?: string;
  readonly isFolder: boolean;
}

function pathOf({ path, entries }: Listing, name: string, home: string): string {
  if (name.includes("\0")) throw new Failure(`A name cannot hold a NUL: ${name}`);
  const isAtHome = name.startsWith("~/") && !entries.some((entry) => entry.name === "~");
  if (isAtHome) return join(home, name.slice(2), ".");
  return join(name.startsWith("/") ? "/" : path, name, ".");
}

/** Renames and creations in the order of their lines, and then deletions. */
export function planFor(listing: Listing, lines: readonly FollowedLine[], home: string): Action[] {
  const { path, entries } = listing;
  const actions: Action[] = [], gone = new Set(entries.slice(1)), taken = new Set<string>();
  for (const { text, origin, wasEmptied } of lines) {
    const entry = origin ? entries[origin] : undefined, from = entry && join(path, entry.name);
    const isUnchanged = entry && text === lineOf(entry);
    if (text.trim() === "" && !isUnchanged) continue;
    // The parent's line is a way out and no entry, so a change to every line leaves it alone.
    if (text === "../" || origin === 0 && !wasEmptied) continue;
    const name = entry?.name.includes("\n") ? text.replaceAll("^J", "\n") : text;
    const to = isUnchanged ? from! : pathOf(listing, name, home);
    if (taken.has(to)) throw new Failure(`Two lines have the name ${text}`);
    if (entry && !entry.isFolder && text.endsWith("/")) {
      throw new Failure(`${entry.name} is no folder, so its name cannot end in a /`);
    }
    taken.add(to);
    gone.delete(entry!);
    if (to !== from) actions.push({ from, to, isFolder: entry?.isFolder ?? text.endsWith("/") });
  }
  return actions.concat(
    [...gone].map(({ name, isFolder }) => ({ from: join(path, name), isFolder })),
  );
}

/** Where a path is once the actions are done. */
export function pathAfter(actions: readonly Action[], path: string): string {
  const move = actions.find(({ from, to }) => from && to && isInside(from, path));
  return move ? move.to + path.slice(move.from!.length) : path;
}

/** An action in words, with names from `folder`. */
export function describe({ from, to, isFolder }: Action, folder: string): string {
  const inside = folder.replace(/\/?$/, "/");
  const [old, fresh] = [from, to].map((path) =>
    path && lineOf({ name: path.startsWith(inside) ? path.slice(inside.length) : path, isFolder })
  );
  return old && fresh ? `rename ${old} -> ${fresh}` : fresh ? `create ${fresh}` : `delete ${old}`;
}
