import type { Answer, Case } from "../../tests/modes/keys/emacs/play.ts";

/** Asks the installed Emacs. */
export function playOnEmacs(cases: Case[]): Answer[] {
  const file = Deno.makeTempFileSync({ suffix: ".json" });
  try {
    Deno.writeTextFileSync(file, JSON.stringify(cases));
    const args = ["-Q", "--batch", "-l", `${import.meta.dirname}/play.el`, file];
    const { success, stderr } = new Deno.Command("emacs", { args, stdin: "null" }).outputSync();
    if (!success) throw new Error(new TextDecoder().decode(stderr).slice(-2000));
    return JSON.parse(Deno.readTextFileSync(file));
  } finally {
    Deno.removeSync(file);
  }
}
