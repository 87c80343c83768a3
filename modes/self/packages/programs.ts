// The user's git and npm.
import { type Editor, Failure } from "../../../core/mod.ts";
import { GIT_REPOSITORY_VARIABLES } from "../../common/mod.ts";

/** Nobody could answer a prompt for a password. */
const GIT_ENV = [
  "env",
  ...GIT_REPOSITORY_VARIABLES.map((name) => `-u${name}`),
  "GIT_TERMINAL_PROMPT=0",
];

/** Lines that say nothing of the cause. */
const NOISE =
  /^(?:npm (?:warn|notice)|npm (?:error|ERR!)\s*(?:$|code |errno |A complete log)|hint:|$)/;

/** What a program prints, if it succeeds. */
export function run(e: Editor, argv: readonly string[], cwd?: string): string {
  const [program] = argv, isClean = program === "git" || program === "npm";
  const { status, stdout, stderr } = e.shell.run(isClean ? [...GIT_ENV, ...argv] : argv, { cwd });
  if (status === 0) return stdout;
  if (status === 127) throw new Failure(`that needs ${program}, which was not found`);
  const said = stderr.split("\n").filter((line) => !NOISE.test(line)).slice(0, 3).join("\n");
  throw new Failure(said || `${program} failed with status ${status}`);
}

export const git = (e: Editor, folder: string, ...args: string[]): string =>
  run(e, ["git", ...args], folder).trim();

/** Without `--prefix`, npm would take a folder above for the project. */
export function npm(e: Editor, folder: string, ...args: string[]): string {
  const quiet = ["--no-audit", "--no-fund", "--no-update-notifier"];
  return run(e, ["npm", "--ignore-scripts", `--prefix=${folder}`, ...quiet, ...args], folder);
}
