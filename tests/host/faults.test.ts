// The core on the host's real files and journals, while the world changes. Each test is one story
// of the kind that tests/support/simulation draws at random.
import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { stub } from "@std/testing/mock";
import { pos } from "../../core/mod.ts";
import { hexChecksum } from "../../host/checksum.ts";
import { frame, MAGIC, unframe } from "../../host/journal-file.ts";
import { Machine, start } from "../support/simulation/machine.ts";

const SMALL = "one\ntwo\n";
const HUGE = Array.from({ length: 1500 }, (_, n) => `${n}`.padEnd(199, ".") + "\n").join("");

/** An editor on one file. */
function editing(machine: Machine, content: string) {
  const path = `${machine.root}/work/file`;
  Deno.writeTextFileSync(path, content);
  const run = start(machine.root), { e, core, system } = run, buffer = e.buffers.open(path);
  const pause = (milliseconds = 5000) => (core.frame(), system.advance(milliseconds));
  return {
    ...run,
    path,
    buffer,
    pause,
    type: (text: string) => (core.turn(() => buffer.insert(pos(0), text)), pause()),
    /** What saving it under another name gives. */
    written(which = buffer) {
      e.buffers.save(which, { path: `${path}.out`, force: true });
      return Deno.readTextFileSync(`${path}.out`);
    },
    /** Kills the editor, and gives what the next recovers. */
    recovered(name = path) {
      machine.restart();
      const { journal } = start(machine.root, true).e;
      return `${journal.recover(journal.list(name)[0]).text}`;
    },
  };
}

Deno.test("a log whose time is seen to change before its size can still be saved", () => {
  using machine = new Machine();
  const { e, path, written } = editing(machine, HUGE);
  Deno.utimeSync(path, 0, 1e9);
  machine.onSleep = () => Deno.writeTextFileSync(path, "more\n", { append: true });
  assert(written() === HUGE);
  assertEquals(e.messages, []);
});

Deno.test("a huge file that is emptied after a change is still whole, and so is its journal", () => {
  using machine = new Machine();
  const { path, core, type, pause, written, recovered } = editing(machine, HUGE);
  type("mine");
  Deno.truncateSync(path);
  core.diskChanged([path]);
  pause();
  assert(written() === `mine${HUGE}` && recovered() === `mine${HUGE}`);
});

Deno.test("what is left of a huge file that was cut at once goes to another, and is called that", () => {
  using machine = new Machine();
  const { path, buffer, core, pause, written, system } = editing(machine, HUGE);
  buffer.replaceLines(0, 0, ["mine"]);
  assertEquals(buffer.text.lineCount + buffer.text.end.line, 3002);
  Deno.truncateSync(path, 150_000);
  core.diskChanged([path]);
  pause();
  assertThrows(() => written(), Error, "lacks about");
  const left = Deno.readTextFileSync(`${path}.out`);
  assert(left.length > 100_000 && `mine\n${HUGE}`.startsWith(left) && buffer.modified);
  pause(60_000);
  using later = stub(system, "stat");
  pause(60_000);
  assertEquals(later.calls.length, 0, "it keeps trying to take the whole text");
});

Deno.test("text from a huge file outlives it in another buffer, and under another name", () => {
  using machine = new Machine();
  const { e, path, buffer, pause, written } = editing(machine, HUGE), other = e.buffers.create();
  other.replaceLines(0, 1, buffer.text);
  e.buffers.save(buffer, { path: `${path}.new`, rename: true });
  pause();
  Deno.truncateSync(path);
  assert(written(other) === HUGE && written() === HUGE);
});

Deno.test("undoing a reload brings back a text that was cut from a huge file", () => {
  using machine = new Machine();
  const { e, path, buffer, written } = editing(machine, HUGE);
  buffer.replaceLines(500, Infinity, []);
  e.buffers.save(buffer);
  Deno.writeTextFileSync(path, SMALL);
  e.buffers.reload(buffer);
  buffer.history.undo();
  assert(written() === HUGE.slice(0, 100_000));
});

Deno.test("a reload that fails leaves the journal", () => {
  using machine = new Machine();
  const { e, path, buffer, type, pause, recovered } = editing(machine, SMALL);
  type("mine");
  Deno.removeSync(path);
  Deno.mkdirSync(path);
  assertThrows(() => e.buffers.reload(buffer));
  e.journal.secure();
  pause();
  assertEquals(recovered(), `mine${SMALL}`);
});

Deno.test("wherever a kill comes while the journal takes the whole text, the typing is there", () => {
  for (let calls = 1, isWhole = false; !isWhole; calls += 3) {
    using machine = new Machine();
    const { path, core, type, pause, recovered } = editing(machine, SMALL);
    type("mine");
    Deno.removeSync(path);
    machine.dieIn = calls;
    core.diskChanged([path]);
    pause(100);
    const text = recovered();
    assertStringIncludes(text, "mine");
    isWhole = text === `mine${SMALL}`;
  }
});

Deno.test("the journal does without its file before a shell command is waited for", () => {
  using machine = new Machine();
  const { e, path, buffer, recovered } = editing(machine, SMALL);
  buffer.insert(pos(0), "mine");
  e.shell.interactive(["rm", path]);
  assertEquals(recovered(), `mine${SMALL}`);
});

Deno.test("a preserved journal that was undone catches up with its file at the next change", () => {
  using machine = new Machine();
  const { e, core, path, buffer, type, pause, recovered } = editing(machine, SMALL);
  type("first");
  e.journal.preserve();
  buffer.history.undo();
  Deno.removeSync(path);
  core.diskChanged([path]);
  buffer.insert(pos(0), "mine");
  pause(30);
  assertEquals(recovered(), `mine${SMALL}`);
});

Deno.test("the journal of a huge file follows a rename, without a copy of the text", () => {
  using machine = new Machine();
  const { e, path, system, type, pause, recovered } = editing(machine, HUGE);
  type("mine");
  e.files.rename(path, `${path}.new`);
  pause();
  const folder = `${machine.root}/state/e/journal`, [{ name }] = Deno.readDirSync(folder);
  assert(Deno.statSync(`${folder}/${name}`).size < 1000);
  assert(system.watched.includes(`${path}.new`) && recovered(`${path}.new`) === `mine${HUGE}`);
});

Deno.test("the journal moves when its folder fills up, and comes back when it is deleted", () => {
  for (const fault of ["full", "deleted"]) {
    using machine = new Machine();
    const { type, recovered } = editing(machine, SMALL), state = `${machine.root}/state`;
    type("before ");
    if (fault === "full") machine.full = state;
    else Deno.removeSync(state, { recursive: true });
    type("after ");
    assertEquals(recovered(), `after before ${SMALL}`, fault);
  }
});

Deno.test("piped text is journalled before it is edited", () => {
  using machine = new Machine();
  const { e, core, system } = start(machine.root);
  system.readStdin = () => new TextEncoder().encode(SMALL);
  e.buffers.openStdin();
  core.frame();
  system.advance(100);
  machine.restart();
  const { journal } = start(machine.root, true).e;
  assertEquals(`${journal.recover(journal.list()[0]).text}`, SMALL);
});

Deno.test("the journals of many buffers share a few descriptors", () => {
  using machine = new Machine();
  const { e, core, system } = start(machine.root);
  for (let n = 0; n < 60; n++) e.buffers.open(`${n}`).insert(pos(0), "mine");
  core.frame();
  system.advance(100);
  assert(machine.openFiles < 20, `${machine.openFiles} are open`);
  machine.restart();
  assertEquals(start(machine.root, true).e.journal.list().length, 60);
});

Deno.test("a journal is found under the name that the first release gave it", () => {
  using machine = new Machine();
  const path = `${machine.root}/work/notes.txt`, folder = `${machine.root}/state/e/journal`;
  const sample = Deno.readFileSync(new URL("../formats/journal-1.journal", import.meta.url));
  const records = unframe(sample).records.map((it) =>
    it.replaceAll("/tmp/e-sample/notes.txt", path)
  );
  Deno.mkdirSync(folder, { recursive: true });
  Deno.writeTextFileSync(path, "one\r\ntwo\nthree\n");
  Deno.writeTextFileSync(
    `${folder}/${hexChecksum(path)}-4242-mxq3k9zt.journal`,
    MAGIC + new TextDecoder().decode(frame(records)),
  );
  const { journal } = start(machine.root).e, [entry] = journal.list(path);
  assertEquals([entry.pid, entry.live], [4242, false]);
  assertEquals(`${journal.recover(entry).text}`, "ne\ntwo\nthree\noneé\nnew\n");
});
