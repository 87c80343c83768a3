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
    "`:bufdo %s`": ":bufdo %s/alpha/omega/<CR>",
    "`:wa`": ":wa<CR>",
    "a macro with `:bnext`": `qqAx<Esc>:bn<CR>q${count - 1}@q`,
    "`:argdo` with `:update`": ":argdo %s/beta/gamma/|up<CR>",
    "`:mksession`, `:session`": ":mks|session<CR>",
    "`:%bdelete`": ":%bd<CR>",
  };
  for (const [action, keys] of Object.entries(steps)) {
    // The journal and the undo files are written afterwards.
    yield [action, costOf(session, keys, { after: 600 })];
  }
}
