// rg picks out the files that are worth reading. Which files count, and which lines match, is
// decided without it: so the results are the same where it is missing, and a project has no say in
// how it is run.
import { isInside } from "../../core/path.ts";
import type { Narrower } from "../../core/search/search.ts";
import { tried } from "../errors.ts";

const OPTIONS = [
  ...["--no-config", "--no-ignore", "--no-messages", "--no-mmap", "--text", "--null"],
  ...["--files-with-matches", "--fixed-strings", "--ignore-case"],
];
/** Well under what any system allows for a program's arguments. */
const MOST_CHARACTERS = 200_000;

function run(program: string, args: string[]): string[] | undefined {
  const command = new Deno.Command(program, { args, cwd: "/", clearEnv: true, stderr: "null" });
  const output = tried(() => command.outputSync());
  return output && output.code <= 1
    ? new TextDecoder().decode(output.stdout).split("\0").slice(0, -1)
    : undefined;
}

/** An `rg` that `$PATH` finds by a relative name, or in what is searched, may be the project's. */
export function ripgrep(searchPath: string, searched: readonly string[]): Narrower | undefined {
  const program = searchPath.split(":").map((folder) => `${folder}/rg`).find((path) =>
    path !== "/rg" && path.startsWith("/") && !searched.some((root) => isInside(root, path)) &&
    tried(() => Deno.statSync(path).isFile)
  );
  if (!program) return undefined;
  return (paths, clues) => () => {
    const options = [...OPTIONS, ...clues.map((clue) => `--regexp=${clue}`), "--"];
    const likely = new Set<string>();
    for (let start = 0, end = 0; start < paths.length; start = end) {
      for (let size = 0; end < paths.length && size < MOST_CHARACTERS;) size += paths[end++].length;
      const found = run(program, [...options, ...paths.slice(start, end)]);
      if (!found) return paths.map(() => null);
      for (const path of found) likely.add(path);
    }
    return paths.map((path) => likely.has(path) ? null : undefined);
  };
}
