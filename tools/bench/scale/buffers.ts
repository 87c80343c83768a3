// Editing every buffer in turn.
import { emptyDirSync } from "@std/fs";
import { FIRST, FOLDER, written } from "../data.ts";
import { BINARY, Session } from "../session.ts";
import { costOf, prepare } from "../timing.ts";
import type { Trial } from "./trial.ts";

const TEXT = `${FIRST}\n${"alpha beta\n".repeat(20)}`;

export async function* buffers(count: number): Trial {
  emptyDirSync(`${FOLDER}/buffers`);
  const [first, ...paths] = Array.from({ length: count }, (_, n) => written(`buffers/${n}`, TEXT));
  await using session = new Session([BINARY, ...paths], first, { copy: true });
  yield ["opening them", { time: session.elapsed, cpu: session.cpu }];
  prepare(session);
  const steps = {
    "`:mksession`, `:session`": ":mks|session<CR>",
    "`:bufdo %s`": ":bufdo %s/alpha/omega/<CR>",
    "a macro with `:bnext`": `:bfirst<CR>qqAx<Esc>:bn<CR>q${count - 1}@q`,
    "`:%bdelete!`": ":%bd!<CR>",
  };
  for (const [action, keys] of Object.entries(steps)) {
    // The journals are written afterwards.
    yield [action, costOf(session, keys, { after: 600 })];
  }
}
