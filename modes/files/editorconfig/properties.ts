// Finds what the .editorconfig files above a file say of it.
import { dirname, type Files, join, unlessFailure } from "../../../core/mod.ts";
import { infoAt } from "../../common/mod.ts";
import defer * as globs from "./glob.ts";

/** Values by name, both in lower case. */
export type Properties = ReadonlyMap<string, string>;

const LARGEST_FILE = 1e6;
const LONGEST_LINE = 4096;

/** A file that cannot be read counts as absent: the user never asked for it. */
function read(files: Files, path: string): string {
  const info = infoAt(files, path);
  return info?.kind === "file" && info.size <= LARGEST_FILE &&
      unlessFailure(() => files.read(path)) || "";
}

function parse(content: string, path: string) {
  const properties = new Map<string, string>();
  let isRoot = false, applies: boolean | undefined;
  for (const line of content.split("\n").map((each) => each.trim())) {
    if (/^[#;]/.test(line) || line.length > LONGEST_LINE) continue;
    const glob = /^\[(.*)\]$/.exec(line)?.[1];
    const [name, value] = /^([^=]+)=(.*)$/.exec(line.toLowerCase())?.slice(1) ?? [];
    if (glob !== undefined) applies = globs.matchesGlob(glob, path);
    else if (name && applies) properties.set(name.trim(), value.trim());
    else if (applies === undefined && name?.trim() === "root") isRoot = value.trim() === "true";
  }
  return { properties, isRoot };
}

export function propertiesOf(files: Files, path: string): Properties {
  let all = new Map<string, string>();
  for (let folder = dirname(path);; folder = dirname(folder)) {
    const below = folder === "/" ? path : path.slice(folder.length);
    const { properties, isRoot } = parse(read(files, join(folder, ".editorconfig")), below);
    all = new Map([...properties, ...all]);
    if (isRoot || folder === "/") return new Map([...all].filter(([, value]) => value !== "unset"));
  }
}
