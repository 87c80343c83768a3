// Git: signs, the branch, hunks and blame. Outside a repository, no more than this file is read.
import { type Buffer, dirname, type Editor } from "../../../core/mod.ts";
import { Delayed } from "../../common/mod.ts";
import defer * as commands from "./commands.ts";
import { rootOf } from "./locate.ts";
import defer * as tracking from "./tracker.ts";

export default function git(e: Editor): void {
  const { files, launch } = e;
  let made: tracking.Tracker | undefined;
  const tracker = () => made ??= new tracking.Tracker(e);

  function fileOf(buffer: Buffer) {
    const path = buffer.path && files.realPath(buffer.path);
    const root = path && rootOf(files, dirname(path));
    return root ? tracker().track(buffer, root, path) : void made?.forget(buffer);
  }
  function checkout() {
    const root = rootOf(files, files.realPath("."));
    return fileOf(e.buffer)?.checkout ?? (root ? tracker().checkout(root) : undefined);
  }

  e.faces.define("git.added", { fg: 2 });
  e.faces.define("git.changed", { fg: 4 });
  e.faces.define("git.removed", { fg: 1 });
  e.faces.define("git.blame", { dim: true });
  e.defer("commands", () => commands.defineCommands(e, { file: () => fileOf(e.buffer), checkout }));
  if (launch.batch || launch.restricted) return;

  // After the frame, and once for however many buffers a command goes through.
  const looking = new Delayed(e, 0, () => {
    const shown = e.windows.list().map(({ buffer }) => buffer).filter(fileOf);
    return made?.refresh(shown);
  });
  for (const type of ["focus", "save"] as const) e.addEventListener(type, () => looking.schedule());
  looking.schedule();
}
