// `:vimgrep`, and the ways to save many files.
import { emptyDirSync } from "@std/fs";
import { FOLDER, source, written } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

export async function* lists(count: number): Trial {
  const root = `${FOLDER}/lists`;
  emptyDirSync(root);
  for (let n = 0; n < count; n++) written(`lists/${n}.txt`, `first\nold ${n}\n`);
  await using session = new Session([BINARY, "-c", `cd ${root}`], source());
  prepare(session);
  yield ["`:vimgrep`", costOf(session, ":vimgrep /old/j *<CR>", { shows: "in the list" })];
  prepare(session, ":copen | %s/old/new/<CR>");
  yield ["`:w` of a result in each", costOf(session, ":w<CR>", { shows: "Changed" })];
  prepare(session, ":cclose | args *<CR>");
  yield ["`:argdo` with `:update`", costOf(session, ":argdo %s/new/newer/|up<CR>")];
  prepare(session, ":e . | %s/txt/md/<CR>");
  yield ["`:w` of a new name for each", costOf(session, ":w<CR>y", { shows: "Made" })];
}
