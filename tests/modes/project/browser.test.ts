import { assertEquals, assertStringIncludes } from "@std/assert";
import { Failure } from "../../../core/mod.ts";
import { launch } from "../../support/editor.ts";

const FILES = { "b.txt": "b\n", "A.txt": "a\n", "src/main.ts": "main\n" };

Deno.test("a folder is a buffer: Enter goes in and - comes back", () => {
  const { e, type, marked, screen } = launch({ files: FILES, open: ["."] });
  assertEquals(screen().slice(0, 4), ["../", "src/", "A.txt", "b.txt"]);
  type("j<CR>");
  assertEquals([e.buffer.name, marked()], ["src/", "‸../\nmain.ts\n"]);
  type("-");
  assertEquals(marked(), "../\n‸src/\nA.txt\nb.txt\n");
  type("ddG<CR>");
  assertEquals([e.buffer.name, screen()[0]], ["b.txt", "b"]);
});

Deno.test(":Explore shows the file's folder as it is now, with the cursor on the file", () => {
  const { type, marked, system } = launch({ files: FILES, open: ["src/main.ts"] });
  type(":Ex<CR>");
  assertEquals(marked(), "../\n‸main.ts\n");
  system.put("src/new.ts", "");
  type("R");
  assertEquals(marked(), "../\n‸main.ts\nnew.ts\n");
});

Deno.test("any name can be opened, with vi's keys and with Emacs's", () => {
  for (const name of ["two\nlines", " -x | !ls %#", "\x1b[2J", "~", "日本"]) {
    for (const [keymap, down] of [["vi", "j"], ["emacs", "<C-n>"]]) {
      const { e, type, text } = launch({ files: { [`odd/${name}`]: "found\n" } });
      e.ex(`set keymap=${keymap}`);
      e.ex("edit odd");
      type(`${down}<CR>`);
      assertEquals(text(), "found\n");
    }
  }
});

function edited(keys: string, open = ["."]) {
  const session = launch({ files: FILES, open }), { system } = session;
  session.type(keys);
  const inside = (folder: string) => () =>
    Object.fromEntries(
      [...system.files.keys()].filter((path) => path.startsWith(folder))
        .map((path) => [path.slice(folder.length).replace(/^\d+\//, ""), system.text(path)]),
    );
  return { ...session, disk: inside(`${system.folder}/`), trash: inside("/trash/") };
}

Deno.test(":w shows what the edits of a folder mean, and does it only after y", () => {
  const { type, screen, disk, trash, text } = edited("jcwlib<Esc>jddonew/deep.ts<Esc>:w<CR>");
  assertEquals(screen().slice(-4), [
    "rename src/ -> lib/",
    "create new/deep.ts",
    "delete A.txt",
    "Make 1 rename, 1 creation, 1 deletion (y/n)?",
  ]);
  type("n");
  assertEquals(disk(), FILES);
  type(":w<CR>y");
  assertEquals(disk(), { "b.txt": "b\n", "lib/main.ts": "main\n", "new/deep.ts": "" });
  assertEquals([trash(), text()], [{ "A.txt": "a\n" }, "../\nlib/\nnew/\nb.txt\n"]);
});

Deno.test("names can be swapped, and buffers follow with their unsaved changes", () => {
  const { e, disk } = edited("A!<Esc>:Ex<CR>ccb.txt<Esc>jccA.txt<Esc>:w<CR>y", ["A.txt"]);
  assertEquals(disk(), { ...FILES, "A.txt": "b\n", "b.txt": "a\n" });
  assertEquals(e.buffers.find("b.txt")!.line(0), "a!");
});

Deno.test("lines that only change places are the same files", () => {
  for (
    const keys of [
      "3Gddp",
      ":sort!<CR>",
      ":3m$<CR>",
      "Gddob.txt<Esc>",
      "ggdGu",
      "3GO<Esc>",
      ":g/^/m0<CR>",
    ]
  ) {
    assertEquals(edited(`${keys}:w<CR>`).lastMessage(), "No name has changed", keys);
  }
  assertEquals(edited("3GddpI1<Esc>:w<CR>y").disk()["1A.txt"], "a\n");
  assertEquals(edited(":3m$<CR>I1<Esc>:w<CR>y").disk()["1A.txt"], "a\n");
  const { disk } = edited(":%s/\\./_/g<CR>GIsrc/<Esc>:w<CR>y");
  assertEquals(disk(), { "A_txt": "a\n", "src/b_txt": "b\n", "src/main.ts": "main\n" });
});

Deno.test("a name that a deleted file frees can be taken, and its buffer goes", () => {
  const { e, disk, trash } = edited(":Ex<CR>ddccA.txt<Esc>:w<CR>y", ["A.txt", "b.txt"]);
  assertEquals([disk()["A.txt"], trash()], ["b\n", { "A.txt": "a\n" }]);
  assertEquals(e.buffers.list().filter(({ path }) => path).map((it) => it.line(0)), ["b"]);
});

Deno.test("nothing is overwritten, and no unsaved change loses its file", () => {
  for (
    const [keys, why] of [
      ["GccA.txt<Esc>", "Two lines have the name A.txt"],
      ["Gccsrc/main.ts<Esc>", "src/main.ts exists already"],
      ["GA/<Esc>", "b.txt is no folder"],
      [":e src<CR>Gx:e .<CR>2Gdd", "src/ has unsaved changes"],
      [":e src/main.ts<CR>x:e .<CR>2Gdd", "src/main.ts has unsaved changes"],
    ]
  ) {
    const { lastMessage, disk } = edited(`${keys}:w<CR>`);
    assertStringIncludes(lastMessage()!, why);
    assertEquals(disk(), FILES);
  }
});

Deno.test("when any step fails, those before it are taken back", () => {
  const keys = "2GddccB<Esc>jccA.txt<Esc>ox/y<Esc>:w<CR>";
  for (let failing = 1; failing <= 5; failing++) {
    const { e, system, type, disk, trash, lastMessage } = edited(keys, [".", "b.txt"]);
    const rename = system.rename.bind(system);
    let count = 0;
    system.rename = (...args) => {
      if (++count === failing) throw new Failure("permission denied");
      rename(...args);
    };
    type("y");
    assertStringIncludes(lastMessage()!, "permission denied. Nothing is changed");
    assertEquals([disk(), trash(), e.files.stat("x")], [FILES, {}, undefined]);
    assertEquals([e.buffers.find("b.txt")!.line(0), e.buffer.modified], ["b", true]);
  }
});

Deno.test("a folder's edits stay until they are made or dropped", () => {
  const { type, text, lastMessage } = edited("Gx-:e .<CR>R");
  assertEquals(lastMessage(), "The folder has edits: :w makes them, and :e! drops them");
  type(":e!<CR>");
  assertEquals(text(), "../\nsrc/\nA.txt\nb.txt\n");
});

Deno.test("ZZ and Ctrl-S while typing save a folder too", () => {
  for (const keys of ["<Esc>:sp<CR>ZZy", "<C-s>y<Esc>", "<C-s>yx<BS><Esc>"]) {
    const { e, disk, text } = edited(`GA2${keys}`);
    assertEquals([disk()["b.txt2"], text()], ["b\n", "../\nsrc/\nA.txt\nb.txt2\n"], keys);
    assertEquals([e.buffers.list().includes(e.buffer), e.messages.at(-1)!.text], [
      true,
      "Made 1 rename",
    ], keys);
  }
});

Deno.test("a name of blanks is no deleted line", () => {
  const { type, lastMessage } = launch({ files: { " ": "", "\t": "", "a": "" }, open: ["."] });
  type("Go  <Esc>:w<CR>");
  assertEquals(lastMessage(), "No name has changed");
});

Deno.test("a name typed in front of another, and then parted from it, is the new one", () => {
  for (const keys of ["GInew<CR><Esc>", "3GJr<CR>Onew<Esc>"]) {
    assertEquals(edited(`${keys}:w<CR>y`).disk(), { ...FILES, "new": "" }, keys);
  }
});

Deno.test("~/ is the home folder", () => {
  const { e } = edited("GI~/<Esc>:w<CR>y");
  assertEquals([e.files.read("~/b.txt"), e.files.stat("./~")], ["b\n", undefined]);
});

Deno.test("the buffers of folders follow them, with their edits", () => {
  const files = { "x/in/f": "of x\n", "y/in/f": "of y\n" };
  const { e, type, system } = launch({ files, open: ["x/in"] }), { buffer } = e;
  type("GA2<Esc>:e .<CR>2Gccy/<Esc>jccx/<Esc>:w<CR>y");
  assertEquals(buffer.name, "y/in/");
  type(":e y/in<CR>:w<CR>y");
  assertEquals([system.text("y/in/f2"), system.text("x/in/f")], ["of x\n", "of y\n"]);
});

Deno.test(":Sexplore and its like put the folder where Vim does", () => {
  const places = {
    "Sex": "above",
    "Sex!": "left",
    "Hex": "below",
    "Hex!": "above",
    "Ve": "left",
    "Vexplore!": "right",
  };
  for (const [command, place] of Object.entries(places)) {
    const { e, type, marked } = launch({ files: FILES, open: ["src/main.ts"] });
    type(`:set splitright splitbelow<CR>:${command}<CR>`);
    const [first] = e.windows.list(), isBeside = first.area.width < e.screen.width;
    const at = (isBeside ? ["left", "right"] : ["above", "below"])[e.window === first ? 0 : 1];
    assertEquals([at, marked()], [place, "../\n‸main.ts\n"], command);
  }
  const { e, type, lastMessage } = launch({ files: FILES, open: ["b.txt"] });
  type(":Vex missing<CR>");
  assertStringIncludes(lastMessage()!, "missing");
  assertEquals(e.windows.all().length, 1);
  type(":25Vex src<CR>");
  assertEquals([e.buffer.name, e.window.area.width], ["src/", Math.floor(e.screen.width / 4)]);
  type(":Tex<CR>");
  assertEquals([e.windows.list().length, e.windows.all().length], [1, 3]);
});
