// A picker of the files that git sees as changed.
import {
  decodeFile,
  type Editor,
  Failure,
  join,
  pos,
  type StyledText,
  type Task,
  Text,
} from "../../../core/mod.ts";
import type {} from "../../editing/picker/mod.ts";
import { countLines, diff, diffRows, linesIn, nearestLine } from "../../text/mod.ts";
import type { Checkout } from "./checkout.ts";
import type { ChangedFile } from "./repository.ts";

const LARGEST_PREVIEW = 2e6, CONTEXT = 3;
const STATES: Record<string, string> = { M: "modified", T: "modified", A: "added", D: "deleted" };

function describe(state: string): string {
  if (state === "??") return "untracked";
  if (/U|AA|DD/.test(state)) return "conflict";
  const [staged, unstaged] = [...state].map((letter) => STATES[letter]);
  return unstaged ? `${unstaged}${staged ? ", partly staged" : ""}` : `${staged}, staged`;
}

/** From the last commit to the file's buffer, or else to what is on the disk. */
async function changesOf(e: Editor, { repository, root }: Checkout, { path, state }: ChangedFile) {
  const full = join(root, path), info = e.files.stat(full), tooLarge = "Too large to preview";
  if (info && info.kind !== "file") throw new Failure("Not a file");
  if (info && info.size > LARGEST_PREVIEW) throw new Failure(tooLarge);
  const isNew = /[?A]|DU|DD/.test(state);
  const before = isNew ? Text.empty : decodeFile(await repository.content(`HEAD:${path}`)).text;
  const after = e.buffers.find(full)?.text ?? (info ? e.files.readText(full) : Text.empty);
  if (Math.max(before.size, after.size) > LARGEST_PREVIEW) throw new Failure(tooLarge);
  const [old, now] = [before, after].map((it) => linesIn(it, { start: 0, end: countLines(it) }));
  return { old, now, hunks: diff(old, now) };
}

export function* pickChanged(e: Editor, checkout: Checkout): Task {
  const files = yield* e.keys.wait(checkout.repository.changedFiles());
  if (files.length === 0) return e.message("No file has changed");
  const firstLines = new Map<ChangedFile, number>();
  const file = yield* e.picker.pick({
    label: "Changed: ",
    items: files,
    text: ({ path }) => path,
    detail: ({ state }) => describe(state),
    place: (file) => (
      { source: join(checkout.root, file.path), position: pos(firstLines.get(file) ?? 0) }
    ),
    listed: ({ state }) => describe(state),
    async preview(file): Promise<StyledText[]> {
      const { old, now, hunks } = await changesOf(e, checkout, file);
      if (hunks.length === 0) throw new Failure("Its lines are as in the last commit");
      firstLines.set(file, hunks[0].after.start);
      return diffRows(hunks, old, now, CONTEXT);
    },
  });
  if (!file) return;
  e.window.show(e.buffers.open(join(checkout.root, file.path)));
  const line = firstLines.get(file);
  if (line !== undefined) e.cursor = pos(nearestLine(e.buffer.text, line));
}
