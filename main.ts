// The entry: reads the command line, then starts the editor's Worker and the host that serves it.
import { parseArgs } from "./config/args.ts";
import { userEnvironment } from "./config/environment.ts";
import { workerPermissions } from "./config/permissions.ts";
import { settingsFor } from "./config/settings.ts";
import { Failure } from "./core/failure.ts";
import { xdgFolder } from "./core/folders.ts";
import { causeOf, tried } from "./core/host/errors.ts";
import { complain, Host } from "./core/host/host.ts";
import { readStdin } from "./core/host/stdin.ts";
import { Terminal } from "./term/terminal.ts";

const ERRANDS = ["help", "version", "types", "init", "licenses"] as const;

async function main(): Promise<void> {
  const args = parseArgs(Deno.args), env = userEnvironment(Deno.env.toObject());
  if (env.HOME) Deno.env.set("HOME", env.HOME);
  const errand = ERRANDS.find((name) => args.flags[name]);
  if (errand) return console.log("%s", (await import("./config/errands.ts")).ERRANDS[errand](env));

  const cwd = tried(() => Deno.cwd());
  if (!cwd) throw new Failure("the working directory is gone, or its name is not valid UTF-8");
  const codeFolder = import.meta.dirname!, dataFolder = xdgFolder(env, "DATA");
  const stdinIsTerminal = Deno.stdin.isTerminal();
  const settings = settingsFor(args, { env, cwd, stdinIsTerminal, codeFolder, dataFolder });
  // What feeds the pipe may still need the terminal, to ask for a password.
  const stdin = settings.stdin || settings.ex === "script"
    ? await readStdin(!settings.batch)
    : undefined;
  const terminal = settings.batch ? undefined : Terminal.open(env.TERM);
  if (!terminal && !settings.batch) {
    throw new Failure("there is no terminal; use --batch to edit without one");
  }

  const entry = settings.checkout
    ? `file://${encodeURI(settings.checkout)}/worker.ts`
    : new URL(import.meta.url.endsWith(".ts") ? "worker.ts" : "worker.js", import.meta.url);
  const permissions = workerPermissions(settings.scope);
  const worker = new Worker(entry, { type: "module", deno: { permissions } });
  const { restricted, files, exrc, initFile, scripts, actions } = settings;
  const loads = actions.flatMap(({ kind, value }) => kind === "load" ? value : []);
  const readable = [exrc ?? [], initFile ?? [], scripts, loads].flat();
  const restriction = restricted
    ? { folder: restricted, files: files.map(({ path }) => path), readable }
    : undefined;
  new Host({ worker, terminal, stdin, env, restriction, settings });
  if (readable.length > 0 || actions.some(({ kind }) => kind === "eval")) {
    tried(() => Deno.mkdirSync(dataFolder, { recursive: true, mode: 0o700 }));
  }
}

main().catch((error) => {
  complain(causeOf(error));
  Deno.exit(2);
});
