#!/usr/bin/env -S deno run -A
// Runs the editor from source, in the directory that `deno task start` was called from.
import { ROOT, runtimeFlags } from "./project.ts";

// The editor decides what these mean.
for (const signal of ["SIGINT", "SIGQUIT"] as const) Deno.addSignalListener(signal, () => {});

/** How `config/environment.ts` is told what other programs are to get. */
const outer = (value?: string) => value === undefined ? "" : `=${value}`;

const editor = new Deno.Command(Deno.execPath(), {
  args: [
    "run",
    "--quiet",
    ...runtimeFlags(),
    `--config=${ROOT}/deno.json`,
    `${ROOT}/main.ts`,
    ...Deno.args,
  ],
  cwd: Deno.env.get("INIT_CWD"),
  env: {
    // This file is $EDITOR in a terminal's window, and must then stay in its caller's folder.
    E_PROGRAM: import.meta.filename!,
    E_OUTER_E_PROGRAM: outer(),
    E_OUTER_INIT_CWD: outer(),
    E_OUTER_HOME: outer(Deno.env.get("HOME")),
  },
}).spawn();
for (const signal of ["SIGTERM", "SIGHUP"] as const) {
  Deno.addSignalListener(signal, () => editor.kill(signal));
}
Deno.exit((await editor.status).code);
