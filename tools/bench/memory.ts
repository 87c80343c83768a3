// Peak resident memory, and CPU time while idle.
import { FIRST, LAST, log, source } from "./data.ts";
import { BINARY, Session } from "./session.ts";
import { missed, timeKeys } from "./timing.ts";

function row(what: string, session: Session, target: number): string[] {
  session.measure();
  return [what, `${session.peak.toFixed(0)} MB${missed(session.peak, target)}`, `${target} MB`];
}

/** Compares a saved file with the original under the edits made to its first and last lines. */
function checkHugeSave(original: string, saved: string): void {
  const edit = `sed -e '1s/^/top /' -e '$s/$/ end/' "$0" | cmp - "$1"`;
  const { success } = new Deno.Command("sh", { args: ["-c", edit, original, saved] }).outputSync();
  if (!success) throw new Error("The 5 GB file was saved wrongly");
}

export async function* memoryRows(): AsyncGenerator<string[]> {
  yield ["what", "measured", "target"];
  {
    await using session = new Session([BINARY], log(0));
    timeKeys(session, "ihello<Esc>");
    session.settle(1000);
    yield row("a small text file", session, 80);
  }
  {
    await using session = new Session([BINARY], source());
    timeKeys(session, "50%Ohello<Esc>");
    session.settle(3000);
    yield row("a 10k-line source file, coloured", session, 80);
    session.settle(15_000);
    const before = session.cpu;
    session.settle(10_000);
    yield [
      "CPU time in 10 idle seconds",
      `${Math.max(0, session.cpu - before).toFixed(1)} ms`,
      "none",
    ];
  }
  {
    await using session = new Session([BINARY], log(100));
    timeKeys(session, ":%s/alpha/omega/g<CR>u<C-r>");
    session.settle(1000);
    yield row("`:%s`, undo and redo on 100 MB", session, 400);
  }
  await using session = new Session([BINARY], log(5000), { copy: true });
  session.time("/need[l]e4[0-9]<CR>", LAST);
  session.time("A end<Esc>gg", FIRST);
  session.type("Itop <Esc>50%xu:wq<CR>");
  session.exits();
  checkHugeSave(log(5000), session.path);
  yield row("search, edit and save 5 GB", session, 200);
}
