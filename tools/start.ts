// Runs the editor from source, in the directory that `deno task start` was called from.
import { ROOT, runtimeFlags } from "./project.ts";

// The editor decides what these mean.
for (const signal of ["SIGINT", "SIGQUIT"] as const) Deno.addSignalListener(signal, () => {});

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
}).spawn();
for (const signal of ["SIGTERM", "SIGHUP"] as const) {
  Deno.addSignalListener(signal, () => editor.kill(signal));
}
Deno.exit((await editor.status).code);
