// A margin that says which commit last changed each line.
import { type Dispose, type Editor, Failure, pos, type Window } from "../../../core/mod.ts";
import { dateOf, Edits, firstWhere, LiveDiff, timeAgo } from "../../text/mod.ts";
import type { GitFile } from "./file.ts";
import type { Commit } from "./repository.ts";

const WIDTH = 32, UNCOMMITTED = "Not committed yet";

const label = ({ id, time, author }: Commit) => `${id.slice(0, 7)} ${dateOf(time)} ${author}`;

/** Git is asked about the last commit, and not the working file, which it would have to filter. */
async function commitsOf(file: GitFile) {
  const { checkout: { repository }, buffer, path } = file, head = await repository.commit();
  if (!head) throw new Failure("This repository has no commit yet");
  const commits = await repository.blame(head, path);
  const { text } = await file.read(`${head}:${path}`, file.indexed!.conversion);
  const live = new LiveDiff({ before: text, after: buffer.text }).compareAll();
  const edits = new Edits(buffer);
  function at(line: number): Commit | undefined {
    const edit = edits.take();
    if (edit) live.edited("after", edit);
    const hunk = live.hunks[firstWhere(live.hunks, ({ after }) => after.start > line) - 1];
    if (!hunk) return commits[line];
    return line < hunk.after.end ? undefined : commits[line - hunk.after.end + hunk.before.end];
  }
  return { at, dispose: () => edits.dispose() };
}

const shown = new WeakMap<Window, Dispose>();

export async function toggleBlame(e: Editor, file: GitFile): Promise<void> {
  const { window } = e, { buffer } = file;
  if (shown.has(window)) return shown.get(window)!();
  const commits = await commitsOf(file), commit = commits.at(window.cursor.line);
  const description = commit ? `${label(commit)}: ${commit.summary}` : UNCOMMITTED;
  if (e.launch.batch) return commits.dispose(), e.message(description, "output");

  const layer = e.decorations.layer();
  function follow(): void {
    if (window.buffer !== buffer || !e.windows.all().includes(window)) return hide();
    const at = pos(window.cursor.line), commit = commits.at(at.line);
    const text = commit ? `${commit.summary} (${timeAgo(commit.time)})` : "";
    layer.replace(buffer, [{ from: at, to: at, after: [{ text, face: "git.blame" }] }]);
  }
  const parts = [
    e.screen.addMargin({
      side: "left",
      order: -20,
      size: (each) => each === window ? Math.min(WIDTH, e.screen.width >> 1) : 0,
      draw(surface, _, rows) {
        const column = surface.part({
          top: 0,
          left: 0,
          width: surface.width - 1,
          height: rows.length,
        });
        rows.forEach(({ line, from }, y) => {
          if (from < 0 || from > 0 && window.left === 0) return;
          const commit = commits.at(line);
          column.write(y, 0, commit ? label(commit) : UNCOMMITTED, "git.blame");
        });
      },
    }),
    e.addEventListener("cursormove", follow),
    e.addEventListener("focus", follow),
    layer.dispose,
    commits.dispose,
  ];
  const hide = e.onUnload(() => {
    shown.delete(window);
    for (const dispose of parts) dispose();
  });
  shown.set(window, hide);
  follow();
  e.message(description);
}
