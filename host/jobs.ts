// Other programs.
import { libc } from "../term/libc.ts";
import { after } from "../term/timers.ts";
import { concat } from "../core/bytes.ts";
import { Failure } from "../core/failure.ts";
import type { Job, JobResult } from "../core/system.ts";
import { causeOf } from "./errors.ts";
import { inWorkingFolder } from "./working-folder.ts";

export interface Running {
  readonly done: Promise<JobResult>;
  /** Asks it and its children to stop, and insists soon after. */
  kill(): void;
}

const LARGEST_OUTPUT = 2e9;
export const SIGKILL = 9, SIGTERM = 15;
/** The milliseconds that a program has to stop when it is asked to. */
export const KILL_AFTER = 300;
/** A child left in the background may hold the pipes open for ever, so silence ends the output. */
const QUIET = 100;

export function startProgram(
  [program, ...args]: readonly string[],
  options: Deno.CommandOptions,
): Deno.ChildProcess {
  try {
    return inWorkingFolder((folder) =>
      new Deno.Command(program, { ...options, args, cwd: options.cwd ?? folder, clearEnv: true })
        .spawn()
    );
  } catch (error) {
    const cause = error instanceof Deno.errors.NotFound ? "it was not found" : causeOf(error);
    throw new Failure(`Cannot run ${program}: ${cause}`);
  }
}

export function spawn(
  job: Job,
  input: Uint8Array[] | undefined,
  env: Record<string, string>,
): Running {
  const argv = typeof job.command === "string"
    ? [...job.shell.split(" "), "-c", job.command]
    : job.command;
  // By number, which Deno's types leave out: "inherit" would undo `Terminal.open`.
  const shared = (fd: number) => job.terminal ? fd as unknown as "inherit" : undefined;
  const child = startProgram(argv, {
    cwd: job.cwd,
    env,
    stdin: input ? "piped" : shared(0) ?? "null",
    stdout: shared(1) ?? "piped",
    stderr: shared(2) ?? "piped",
    // In a session of its own it cannot draw on the editor's screen, and stops as a whole.
    detached: !job.terminal,
  });
  let ended = false;
  const signal = (number: number) =>
    ended || libc.kill(job.terminal ? child.pid : -child.pid, number);
  const kill = () => {
    signal(SIGTERM);
    after(KILL_AFTER, () => signal(SIGKILL));
  };
  if (input) feed(child.stdin, input).catch(() => {/* It need not read all of its input. */});
  return { done: collect(child, !job.terminal, kill).finally(() => ended = true), kill };
}

async function feed(stdin: WritableStream<Uint8Array>, input: Uint8Array[]): Promise<void> {
  const writer = stdin.getWriter();
  for (let piece; (piece = input.shift());) await writer.write(piece);
  await writer.close();
}

async function collect(
  child: Deno.ChildProcess,
  captured: boolean,
  kill: () => void,
): Promise<JobResult> {
  const parts: Uint8Array[][] = [[], []];
  const readers = captured ? [child.stdout.getReader(), child.stderr.getReader()] : [];
  let size = 0;
  const drained = Promise.all(readers.map(async (reader, i) => {
    for (let next; size <= LARGEST_OUTPUT && !(next = await reader.read()).done;) {
      parts[i].push(next.value);
      size += next.value.length;
    }
    if (size > LARGEST_OUTPUT) kill();
  })).then(() => true);
  const { code } = await child.status;
  for (let before = -1; before !== size;) {
    before = size;
    const quiet = Promise.withResolvers<boolean>(),
      cancel = after(QUIET, () => quiet.resolve(false));
    if (await Promise.race([drained, quiet.promise]).finally(cancel)) break;
  }
  for (const reader of readers) reader.cancel().catch(() => {});
  if (size > LARGEST_OUTPUT) {
    throw new Failure(`The command printed over ${LARGEST_OUTPUT / 1e9} GB`);
  }
  return { status: code, stdout: concat(parts[0]), stderr: concat(parts[1]) };
}
