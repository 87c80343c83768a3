// A folder's names, and the lines that stand for them.
import { type Buffer, type Editor, join } from "../../../core/mod.ts";
import { isFolder } from "../../common/mod.ts";
import { type FollowedLine, followLines, oneRow } from "../../text/mod.ts";

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
  readonly isLink?: boolean;
}

export interface Listing {
  /** It changes when the folder is renamed. */
  path: string;
  /** One for each line that it began with, so that no name has to be read back from the text. */
  readonly entries: readonly Entry[];
}

/** The parent, the folders and then the files. */
export function readListing(e: Editor, path: string): Listing {
  const entries = e.files.list(path).map(({ name, kind }) => ({
    name,
    key: `${name.toLowerCase()}\0${name}`,
    isLink: kind === "link",
    isFolder: kind === "directory" || kind === "link" && isFolder(e.files, join(path, name)),
  }));
  entries.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || (a.key < b.key ? -1 : 1));
  return { path, entries: [{ name: "..", isFolder: true }, ...entries] };
}

export const lineOf = ({ name, isFolder }: Entry): string =>
  `${oneRow(name)}${isFolder ? "/" : ""}`;

export const titleOf = (e: Editor, path: string): string =>
  e.files.shorten(path).replace(/\/?$/, "/");

export const textOf = ({ entries }: Listing): string => `${entries.map(lineOf).join("\n")}\n`;

/** A buffer's lines as they are now. The origin of each is the index of its entry. */
export const linesOf = (buffer: Buffer, { entries }: Listing): FollowedLine[] =>
  followLines(entries.map(lineOf), buffer.history.done);
