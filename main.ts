// The entry: reads the command line, then starts the editor's Worker and the host that serves it.
import { parseArgs } from "./config/args.ts";
import { userEnvironment } from "./config/environment.ts";
import { workerPermissions } from "./config/permissions.ts";
import { type Settings, settingsFor } from "./config/settings.ts";
import { Failure } from "./core/failure.ts";
import { xdgFolder } from "./core/folders.ts";
import { loadApart, loadRemote } from "./host/apart.ts";
import { causeOf, tried } from "./host/errors.ts";
import { complain, Host } from "./host/host.ts";
import { readPipe, readStdin } from "./host/stdin.ts";
import { adoptLostFolder, workingFolder } from "./host/working-folder.ts";
import { Terminal } from "./term/terminal.ts";

const EXITING_FLAGS = ["help", "version", "types", "init", "licenses"] as const;

function startWorker({ checkout, scope }: Settings): Worker {
  const own = new URL(import.meta.url.endsWith(".ts") ? "worker.ts" : "worker.js", import.meta.url);
  const entry = checkout ? `file://${encodeURI(checkout)}/worker.ts` : own;
  return new Worker(entry, { type: "module", deno: { permissions: workerPermissions(scope) } });
}

async function readPipes({ stdin, ex, files, batch }: Settings): Promise<Map<string, Uint8Array>> {
  const piped = new Map<string, Uint8Array>();
  if (stdin || ex === "script") piped.set("-", await readStdin(!batch));
  for (const { path, isPipe } of files) {
    if (isPipe && !piped.has(path)) piped.set(path, await readPipe(path, !batch));
  }
  return piped;
}

function fail(status: number, error: unknown): never {
  complain(causeOf(error));
  Deno.exit(status);
}

async function main(): Promise<void> {
  const args = parseArgs(Deno.args), env = userEnvironment(Deno.env.toObject());
  if (env.HOME) Deno.env.set("HOME", env.HOME);
  const exiting = EXITING_FLAGS.find((name) => args.flags[name]);
  if (exiting) {
    const flags = await loadApart<typeof import("./config/exiting-flags.ts")>(
      "config/exiting-flags",
    );
    return console.log("%s", flags.EXITING_FLAGS[exiting](env));
  }

  adoptLostFolder(env);
  const cwd = workingFolder();
  const codeFolder = import.meta.dirname!, dataFolder = xdgFolder(env, "DATA");
  const stdinIsTerminal = Deno.stdin.isTerminal();
  const settings = settingsFor(args, { env, cwd, stdinIsTerminal, codeFolder, dataFolder });
  const { batch, restricted, files, readable, actions } = settings;
  const answer = settings.remote &&
    await (await loadRemote()).askServer(settings.remote, env);
  if (answer?.complaint) complain(answer.complaint);
  if (answer) Deno.exit(answer.status);
  if (settings.stdin && stdinIsTerminal && !batch) {
    throw new Failure("- reads a pipe, and standard input is a terminal");
  }
  // The Worker takes longer to start than all that follows, and does so on its own thread.
  const worker = startWorker(settings);
  const piped = await readPipes(settings).catch((error) => fail(1, error));

  const restriction = restricted
    ? { folder: restricted, files: files.map(({ path }) => path), readable }
    : undefined;
  const terminal = batch ? undefined : Terminal.open(env.TERM);
  if (!batch && !terminal) {
    throw new Failure("there is no terminal; use --batch to edit without one");
  }
  const host = new Host({ terminal, piped, env, restriction });
  host.serve(worker, settings);
  host.rehearse(files[0]?.path ?? cwd);
  if (readable.length > 0 || actions.some(({ kind }) => kind === "eval")) {
    tried(() => Deno.mkdirSync(dataFolder, { recursive: true, mode: 0o700 }));
  }
}

// Nobody sees the host's stacks, and every missing file would pay for one: 4 ms for the first.
Error.stackTraceLimit = 0;
main().catch((error) => fail(2, error));
