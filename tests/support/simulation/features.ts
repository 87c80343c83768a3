// Mixes typing with the features that move text between buffers, windows and files. After every step,
// a buffer is either what its file holds or what a crash would recover, and only edits have changed it.
import { assert, assertEquals } from "@std/assert";
import type { Buffer } from "../../../core/mod.ts";
import { Random } from "../../../tools/differential/random.ts";
import { launch } from "../editor.ts";

const FILES = { a: "one\ntwo\none two\nthree\n", b: "one\r\ntwo\nlast", c: "" };

const ex = (lines: string) => lines.split(/,\s+/).map((line) => `:${line}<CR>`);

const EDITS = [
  ...["Aone<Esc>", "oné<Esc>", "dd", "ggdG", "J", "yyp", "u", "<C-r>", "g-", "g+", "g u<Down><CR>"],
  ...["gbgbcX<Esc>", ":cursors /$/<CR>A;<Esc>", ":copen<CR>A?<Esc>", ":copen<CR>A!<Esc>:w<CR>"],
  ":e .<CR>G0ix<Esc>:w<CR>y",
  ...ex("%s/o/0/, earlier 1f, later 9, undo 1, set ff=dos, set eol!"),
];

/** None of these may change a file's buffer, nor close one that is modified. */
const OTHERS = [
  ...["j", "G", "gg", "gt", "<C-w>w", "<C-^>", "vj:narrow<CR>", "ZZ", "<C-s>"],
  ...ex(`narrow, widen, w, wa, up, wq, q, qa, wqa, e, e a, e b, enew, bn, bn!, bd, %bd, bufdo! 1,
    split, close, close!, only!, tabe b, tab split, tabclose!, tabonly!, tab ball, hide,
    vimgrep /o/ a b, cnext, cclose, mksession, session, set hidden!, set aw!, set confirm!`),
];

type Session = ReturnType<typeof launch>;

function bytesOf({ e, system }: Session, buffer: Buffer): Uint8Array | undefined {
  const path = `${system.folder}/copy`;
  e.buffers.save(buffer, { path, force: true });
  const bytes = system.bytes(path);
  system.remove(path);
  return bytes;
}

function assertSafe(session: Session, buffer: Buffer): void {
  const { system } = session, path = buffer.path!, bytes = bytesOf(session, buffer);
  if (!buffer.modified) return assertEquals(system.bytes(path) ?? new Uint8Array(), bytes, path);
  const next = launch({ system: system.restarted(), open: [path], plugins: [], batch: true });
  const [entry] = next.e.journal.list(path);
  if (entry) assert(next.e.journal.recover(entry, next.e.buffer).complete, path);
  assertEquals(bytesOf(next, next.e.buffer), bytes, `recovered ${path}`);
}

function step(session: Session, keys: string): void {
  const { e, system } = session;
  const files = () => e.buffers.list().filter(({ path, scratch }) => path && !scratch);
  const unsaved = files().filter(({ modified }) => modified).map((it) =>
    [it, `${it.text}`] as const
  );
  // Saving edited results is an edit of their files.
  const mayEdit = EDITS.includes(keys) || e.buffers.list().some((it) => it.savable && it.modified);
  // The Esc gives up a question.
  session.type(`${keys}<Esc>`);
  const { ended } = session.core;
  for (const [buffer, text] of unsaved) {
    if (!mayEdit) assertEquals(`${buffer.text}`, text, buffer.name);
    assert(!buffer.modified || !ended && e.buffers.get(buffer.id), `${buffer.name} is dropped`);
  }
  if (ended) return;
  system.advance(100);
  for (const buffer of files()) assertSafe(session, buffer);
}

/** Throws with the keys so far if anything is lost. */
export function simulateFeatures(seed: number, count: number): void {
  const random = new Random(seed), session = launch({ files: FILES, open: Object.keys(FILES) });
  const story: string[] = [];
  session.e.options.set("hidden", seed % 2 === 0);
  try {
    while (story.length < count && !session.core.ended) {
      story.push(random.draw([EDITS, OTHERS, OTHERS]));
      step(session, story.at(-1)!);
    }
  } catch (cause) {
    throw new Error(`Seed ${seed}: ${cause}\n${story.join(" ")}`, { cause });
  }
}
