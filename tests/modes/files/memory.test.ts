import { assert, assertEquals } from "@std/assert";
import fc from "fast-check";
import { type Editor, Failure } from "../../../core/mod.ts";
import defaults from "../../../modes/mod.ts";
import { launch, type Setup } from "../../support/editor.ts";
import { MemorySystem } from "../../support/memory-system.ts";

const STATE = "/home/user/.local/state/e";
const stateOf = ({ files }: MemorySystem) => [...files.keys()].filter((it) => it.startsWith(STATE));
const withOptions = (options: string) => [defaults, (e: Editor) => e.ex(`set ${options}`)];
const sample = (name: string) =>
  Deno.readFileSync(new URL(`../../formats/${name}`, import.meta.url));

/** A machine with file.txt on it, and a way to start one editor after another. */
function machine(text: string | Uint8Array = "one\ntwo\nthree\n") {
  const disk = new MemorySystem();
  disk.put("file.txt", text);
  const start = (setup: Setup = {}) =>
    launch({ open: ["file.txt"], system: disk.restarted(), ...setup });
  return { disk, start };
}

Deno.test("histories, the position and undo come back", () => {
  const { start } = machine();
  start().type("/two<CR>Aabc<Esc>jx:wq<CR>");
  const { e, type, marked, text } = start();
  assertEquals([marked(), e.buffer.modified], ["one\ntwoabc\nthr‸e\n", false]);
  assertEquals([e.prompt.history("/"), e.prompt.history(":")], [["two"], ["wq"]]);
  type("uu");
  assertEquals([text(), e.buffer.modified], ["one\ntwo\nthree\n", true]);
  type("<C-r><C-r>");
  assertEquals([text(), e.buffer.modified], ["one\ntwoabc\nthre\n", false]);
});

Deno.test("undo from earlier runs restores every byte", () => {
  const byte = fc.constantFrom(10, 10, 13, 97, 98, 32, 0, 0xff, 0xc3, 0xa9);
  const edit = fc.constantFrom(
    "dd",
    "x",
    "J",
    "j",
    "G",
    "yyp",
    "oab<CR>c<Esc>",
    "Ax<BS>yz<Esc>",
    "dG",
  );
  const runs = fc.array(fc.array(edit, { maxLength: 6 }), { maxLength: 3 });
  const property = fc.property(fc.array(byte, { maxLength: 40 }), runs, (content, sessions) => {
    // A whole first line fixes the encoding and the line ending that are guessed at each opening.
    const bytes = Uint8Array.of(...new TextEncoder().encode("é\0\n".repeat(50)), ...content, 10);
    const { disk, start } = machine(bytes);
    for (const edits of sessions) start().type(`51G${edits.join("")}oz<Esc>:wq<CR>`);
    assertEquals(disk.text("file.txt")!.includes("z"), sessions.length > 0);
    start().type("99u:wq<CR>");
    assertEquals(disk.bytes("file.txt"), bytes);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

Deno.test("undo is ignored once something else has changed the file", () => {
  const { disk, start } = machine();
  start().type("G$x:wq<CR>");
  disk.put("file.txt", "one\ntwo\nt\n");
  const { type, marked } = start();
  type("u");
  assertEquals(marked(), "one\ntwo\n‸t\n");
});

Deno.test("changes that were not saved stay out of the stored undo", () => {
  const { start } = machine();
  start().type("ia<C-s>b<Esc>dd:q!<CR>");
  const { type, text } = start();
  type("u");
  assertEquals(text(), "one\ntwo\nthree\n");
});

Deno.test("two editors that store at the same moment both count", () => {
  const { disk, start } = machine(), first = start(), second = start();
  const { list } = second.system;
  // The second has looked at the folder just before the first writes to it.
  second.system.list = () => [];
  first.type(":1<CR>:q<CR>");
  second.type(":2<CR>:q<CR>");
  second.system.list = list;
  const third = start();
  assertEquals(third.e.prompt.history(":").toSorted(), ["1", "2", "q"]);
  third.type(":3<CR>:q<CR>");
  assertEquals(stateOf(disk).length, 1);
});

Deno.test("what is turned off, and --batch, neither read nor write", () => {
  for (
    const setup of [{ plugins: withOptions("viminfo= noudf") }, { batch: true }]
  ) {
    const { disk, start } = machine();
    start(setup).type("jx:wq<CR>");
    assertEquals(stateOf(disk), []);
    start().type("jx:wq<CR>");
    const { e } = start(setup);
    assertEquals([e.cursor.line, e.buffer.history.done, e.prompt.history(":")], [0, [], []]);
  }
});

Deno.test("a run that changes nothing writes nothing", () => {
  const { disk, start } = machine();
  start().type("j:q<CR>");
  const before = stateOf(disk);
  start().type(":q<CR>");
  assertEquals(stateOf(disk), before);
});

Deno.test("a commit message opens at the top", () => {
  const { disk, start } = machine(), open = [".git/COMMIT_EDITMSG"];
  disk.put(open[0], "\n# a\n# b\n");
  start({ open }).type("G:q<CR>");
  assertEquals(start({ open }).e.cursor.line, 0);
});

Deno.test("state that is damaged anywhere is harmless", () => {
  const { disk, start } = machine();
  start().type("jdd:wq<CR>");
  for (const path of stateOf(disk)) {
    const sound = disk.bytes(path)!;
    for (let at = 0; at < sound.length; at += 3) {
      disk.put(path, at % 2 ? sound.slice(0, at) : sound.with(at, 0x37));
      const { e, text } = start();
      e.buffer.history.undo();
      assertEquals(e.messages, []);
      assert(["one\nthree\n", "one\ntwo\nthree\n"].includes(text()));
    }
  }
});

Deno.test("state that cannot be written is silent", () => {
  const { start } = machine(), { e, type, system } = start();
  type("jx:w<CR>");
  system.save = () => {
    throw new Failure("permission denied");
  };
  type(":q<CR>");
  assertEquals([system.status, e.messages.filter(({ kind }) => kind !== "info")], [0, []]);
});

Deno.test("a later release's file is left alone", () => {
  const { disk, start } = machine();
  disk.put(`${STATE}/memory/later.json`, '{"version":2}');
  start().type(":q<CR>");
  assertEquals(disk.text(`${STATE}/memory/later.json`), '{"version":2}');
});

Deno.test("the number of files and the size of each are bounded", () => {
  const { disk, start } = machine(), { e, type, system } = start();
  for (let i = 0; i < 250; i++) {
    e.window.show(e.buffers.open(`${i}.txt`));
    type("ia<Esc>:w<CR>");
  }
  e.buffer.insert(e.cursor, "x".repeat(600_000));
  type("ia<Esc>:w<CR>");
  system.advance(1000);
  const files = stateOf(disk).filter((path) => path.endsWith(".undo"));
  assert(files.length > 100 && files.length <= 200);
  assert(files.every((path) => disk.bytes(path)!.length < 1000));
});

Deno.test("the stored formats of version 1 open", () => {
  const { disk, start } = machine("one\nthree, typed\n");
  disk.put(`${STATE}/memory/1-a.json`, sample("memory-1.json"));
  disk.put(`${STATE}/undo/9517d9a8.undo`, sample("undo-1.undo"));
  const { e, type, marked } = start();
  assertEquals([marked(), e.prompt.history("/")], ["one\nthree, type‸d\n", ["tw"]]);
  type("uu:w<CR>");
  assertEquals(disk.text("file.txt"), "one\ntwo\r\nthree\n");
});

Deno.test("an undo file that 887fe9a wrote gives every text back, also once it is stored anew", () => {
  const { disk, start } = machine("end");
  disk.put(`${STATE}/undo/9517d9a8.undo`, sample("undo-1-edits.undo"));
  const older = [
    "",
    "\n 🙂\nlastyz\nn\nw\n漢\0thr\n漢on é\n\udcff\n",
    "漢on é\n漢\0thr\n\n 🙂\n\udcff\nlastyz\nn\nw\n",
    "漢on\n é\n漢\0thr\n\n 🙂\n\udcff\nlastyz\nn\nw\n",
    "漢one é\n漢\0three 🙂\n\udcff\nlastyz\nnew\n",
    "one é\n\0three 🙂\n\udcff\nlastyz\nnew\n",
    "one é\n\0three 🙂\n\udcff\nlast\n",
    "one é\ntwo\n\0three 🙂\n\udcff\nlast\n",
  ];
  const undoAll = ({ type, text }: ReturnType<typeof start>) =>
    assertEquals(older.map(() => (type("u"), text())), older);
  const first = start();
  undoAll(first);
  first.type("8<C-r>A!<Esc>:wq<CR>");
  assertEquals(disk.text("file.txt"), "end!");
  const second = start();
  second.type("u");
  undoAll(second);
  second.type(":w!<CR>");
  const encoded = (text: string) => [...new TextEncoder().encode(text)];
  assertEquals(
    [...disk.bytes("file.txt")!],
    [...encoded("one é\ntwo\r\n\0three 🙂\n"), 0xff, ...encoded("\nlast")],
  );
});

Deno.test("an undo tree of version 2 opens with its branches, saves and redo", () => {
  const { disk, start } = machine("onea\nc\n");
  disk.put(`${STATE}/undo/9517d9a8.undo`, sample("undo-2.undo"));
  const { type, text } = start();
  const keys = ["<C-r>", "u", ":earlier 1f<CR>", "g-", "g-"];
  assertEquals(
    keys.map((each) => (type(each), text())),
    ["onea\ncd\n", "onea\nc\n", "onea\nb é\n", "onea\n", "one\n"],
  );
});

Deno.test("a history comes back when its file is opened in the encoding that it was made in", () => {
  const { start } = machine(Uint8Array.of(0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2, 10));
  start({ open: [] }).type(":e ++enc=windows-1252 file.txt<CR>x:wq<CR>");
  const undone = (encoding: string) => {
    const { type, text } = start({ open: [] });
    type(`:e ++enc=${encoding} file.txt<CR>u`);
    return text();
  };
  assertEquals([undone("windows-1251"), undone("windows-1252")], ["ривет\n", "Ïðèâåò\n"]);
});

Deno.test("a file has one position and one history under all its names", () => {
  const { disk, start } = machine();
  start().type("jA!<Esc>:wq<CR>");
  const system = disk.restarted();
  system.put("link", system.bytes("file.txt")!);
  system.realPath = (path) => path.replace(/link$/, "file.txt");
  const { type, marked } = start({ system, open: ["link"] });
  assertEquals(marked(), "one\ntwo‸!\nthree\n");
  type("u");
  assertEquals(marked(), "one\ntw‸o\nthree\n");
});

Deno.test("n repeats the search of the run before, which is not highlighted until then", () => {
  const { start } = machine();
  start().type("/two/e<CR>gg:q<CR>");
  const { type, marked, styleAt } = start();
  assertEquals(styleAt(1, 0), styleAt(2, 0));
  type("n");
  assertEquals(marked(), "one\n‸two\nthree\n");
});

Deno.test("the marks 0 to 9 are where runs ended, and open their file only when used", () => {
  const { disk, start } = machine();
  disk.put("other.txt", "a\nbc\n");
  start().type("jl:q<CR>");
  start({ open: ["other.txt"] }).type("G$:q<CR>");
  const { e, type, marked, lastMessage } = start();
  e.ex("marks 0");
  assertEquals([lastMessage().endsWith("2    1 other.txt"), e.buffers.list().length], [true, 1]);
  type("ggOnew<Esc>`0");
  assertEquals(marked(), "a\nb‸c\n");
  type("`1");
  assertEquals(marked(), "new\none\nt‸wo\nthree\n");
});

Deno.test("a memory of version 1 with the list of exits opens", () => {
  const { disk, start } = machine();
  const sample = new URL("../../formats/memory-1-exits.json", import.meta.url);
  disk.put(`${STATE}/memory/a.json`, Deno.readFileSync(sample));
  const { type, marked } = start({ open: [] });
  type("`0");
  assertEquals(marked(), "one\ntwo\nth‸ree\n");
});

Deno.test("registers come back with their kinds, and editors keep each other's", () => {
  const { start } = machine();
  const first = start(), second = start();
  second.type('"zyl');
  first.type('qqA!<Esc>qudd"ayw<C-v>j"by:q!<CR>');
  second.type('"zy$:q<CR>');
  const { e, type, text } = start();
  const kinds = [..."ab1z"].map((name) => e.registers.get(name)).map((it) =>
    `${it.kind} ${it.text}`
  );
  assertEquals(kinds, ["char two", "block t\nt", "line one\n", "char one"]);
  type("ggP@qdd");
  assertEquals([text(), `${e.registers.get("1").text}${e.registers.get("2").text}`], [
    "two\nthree\n",
    "oneone!\none\n",
  ]);
});

Deno.test("capital marks come back, follow the first edit, and can be deleted", () => {
  const { disk, start } = machine();
  disk.put("other.txt", "a\nbc\n");
  start().type("jlmAmC:e other.txt<CR>G$mB:bd<CR>gg:q<CR>");
  const { type, marked } = start();
  type("Onew<Esc>`A");
  assertEquals(marked(), "new\none\nt‸wo\nthree\n");
  type("`B");
  assertEquals(marked(), "a\nb‸c\n");
  type(":delm B|wqa<CR>");
  const { e } = start();
  assertEquals([e.marks.get("B"), e.marks.get("C").position], [undefined, { line: 2, col: 1 }]);
});

Deno.test("options keep registers and marks from being stored or used", () => {
  for (const options of ["nosaveregisters nosavemarks", "viminfo=", "vi='9,<0,f0"]) {
    const { start } = machine(), plugins = withOptions(options);
    start().type('"ayymA:q<CR>');
    const off = start({ plugins });
    assertEquals([off.e.registers.get("a"), off.e.marks.get("A")], [undefined, undefined]);
    off.type('"byymB:q<CR>');
    const { e } = start();
    assertEquals([..."ab"].map((name) => !!e.registers.get(name)), [true, false]);
    assertEquals([..."AB"].map((name) => !!e.marks.get(name)), [true, false]);
  }
});

Deno.test("nothing is kept from a secret place, even by way of another buffer", () => {
  const { disk, start } = machine();
  disk.put("/dev/shm/bank", "x\nhunter2\n");
  start().type(':e /dev/shm/bank<CR>j"ayymA:mks<CR>:b1<CR>"ap"byyu:b2<CR>:qa<CR>');
  const kept = stateOf(disk).map((path) => disk.text(path)).join().replace(
    ':","e /dev/shm/bank',
    "",
  );
  assert(kept.includes("folder") && !/hunter2|bank/.test(kept), kept);
});

Deno.test("a launch reads neither registers nor marks", () => {
  const { disk, start } = machine();
  start().type("yymA:q<CR>");
  const system = disk.restarted(), open = system.open.bind(system), read: string[] = [];
  system.open = (path) => (read.push(path), open(path));
  const { type } = start({ system, positioned: true, plugins: withOptions("nosavehistory") });
  type("j");
  assertEquals(read.filter((path) => path.startsWith(STATE)), []);
  type("p");
  assert(read.includes(`${STATE}/registers.json`));
});

Deno.test("marks and registers of version 1 open, and those of a later one are left alone", () => {
  const { disk, start } = machine(), path = `${STATE}/registers.json`;
  disk.put(`${STATE}/memory/a.json`, sample("memory-1-marks.json"));
  disk.put(path, sample("registers-1.json"));
  const { type, text } = start();
  type('`AP"0pgg"bP');
  assertEquals(text(), "x one\nyztwordwo\nline\nthree\n");
  disk.put(path, '{"version":2}');
  start().type("yy:q<CR>");
  assertEquals(disk.text(path), '{"version":2}');
});

Deno.test("a script may turn off a plugin that it has used, and whose state is remembered", () => {
  for (const name of ["registers", "prompt", "search"] as const) {
    const script = (e: Editor) => e[name] && e.plugins.unload(name);
    const { e } = machine().start({ plugins: [defaults, script] });
    e.quit();
    assertEquals(e.messages, [], name);
  }
});
