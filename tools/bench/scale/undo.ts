// An undo tree with a branch at every tenth state.
import { repeated } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, insertEcho, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

export async function* undoStates(count: number): Trial {
  const file = repeated("undo.txt", 2000, (n) => `characters to change, in line ${n}\n`);
  await using session = new Session([BINARY], file, { copy: true });
  prepare(session);
  yield ["making them", costOf(session, `+${"~".repeat(10)}u`.repeat(count / 10))];
  yield ["a key", insertEcho(session, "A")];
  yield ["`g-`", costOf(session, "g-")];
  yield ["to the first and back", costOf(session, `:undo 0 | undo ${count}<CR>`)];
  yield ["the picker", costOf(session, "g u", { shows: `${count + 2}/${count + 2}` })];
  prepare(session, "<Esc>");
  // The undo file is written afterwards.
  yield ["`:w`", costOf(session, ":w<CR>", { after: 600 })];
  prepare(session, ":bwipe<CR>");
  const keys = `:e ${session.path} | undo 0<CR>`;
  yield ["opening the file, and `:undo 0`", costOf(session, keys)];
}
