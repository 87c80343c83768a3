import { dirname } from "../core/path.ts";

export const ROOT = dirname(import.meta.dirname!);

const V8_FLAGS = [
  // Makes most patterns that would backtrack for ever take linear time.
  "--enable-experimental-regexp_engine-on-excessive-backtracks",
  // The editor stops a command long before this. V8 would end the process.
  "--max-old-space-size=12000",
  // These three save 10 to 15 MB.
  "--max-semi-space-size=2",
  "--no-short-builtin-calls",
  "--no-concurrent-recompilation",
  // V8's second optimiser takes longer to compile than a command of a second or two wins back.
  "--no-turbofan",
];

/** What every way of running e gives Deno. */
export const runtimeFlags = (...v8Flags: string[]): string[] => [
  "--allow-all",
  "--no-prompt",
  "--unstable-worker-options",
  `--v8-flags=${[...V8_FLAGS, ...v8Flags].join(",")}`,
];

/** Runs the Deno that runs this tool, and returns whether it succeeded and what it said. */
export async function deno(args: string[], cwd = ROOT): Promise<{ ok: boolean; said: string }> {
  const { success, stderr } = await new Deno.Command(Deno.execPath(), { args, cwd }).output();
  return { ok: success, said: new TextDecoder().decode(stderr) };
}

/** Runs another tool, and ends this one if that fails. */
export async function run(tool: string): Promise<void> {
  const { ok, said } = await deno(["run", "--allow-all", "--quiet", tool]);
  if (ok) return;
  console.error(said);
  Deno.exit(1);
}
