import { assertEquals, assertMatch } from "@std/assert";
import { launch } from "../../support/editor.ts";

const SAMPLE = Deno.readTextFileSync(new URL("../../formats/custom-1.json", import.meta.url));
const PATH = "~/.e/custom.json";

Deno.test("an option is tried, saved and reset", () => {
  const { e, type, text, lastMessage } = launch();
  const saved = () => JSON.parse(e.files.read(PATH)).options;
  type(":customize tabstop<CR><CR><C-u>3<CR>");
  assertMatch(text(), /# core\ntabstop: 3 +\[default: 8; not saved\]\n +\S/);
  assertEquals([e.options.get("tabstop"), e.files.stat(PATH)], [3, undefined]);
  type("s<CR><C-u>x<CR>");
  assertEquals([saved(), lastMessage()], [{ tabstop: 3 }, 'tabstop must be a number, not "x"']);
  type("rq");
  assertEquals([saved(), e.options.get("tabstop"), e.windows.list().length], [{}, 8, 1]);
});

Deno.test("a face is changed in words, and reset to the theme's", () => {
  const { e, type, lastMessage } = launch(), before = e.faces.get("search.current");
  type(":customize search.current<CR><CR><C-u>fg=red bold<CR>s<CR> fg=300<CR>");
  assertMatch(lastMessage()!, /A colour is/);
  assertEquals(JSON.parse(e.files.read(PATH)).faces, { "search.current": { fg: 1, bold: true } });
  type("r");
  assertEquals(e.faces.get("search.current"), before);
});

Deno.test("version 1 is taken up: a script wins over it, and a theme does not", () => {
  const { e, type, lastMessage } = launch();
  e.files.makeFolder("~/.e");
  e.files.write(PATH, SAMPLE);
  e.commands.run("customize.load");
  e.plugins.load("~/.e.ts", (e) => {
    e.options.define("mine", { doc: "", default: "" });
    e.ex("set scrolloff=2 | colorscheme dark");
  });
  e.emit("start", {});
  assertEquals(["number", "scrolloff", "mine"].map((name) => e.options.get(name)), [
    true,
    2,
    "saved",
  ]);
  assertEquals(e.faces.get("search"), { fg: 1, bg: "#203040", bold: true });
  const newer = SAMPLE.replace('"version": 1', '"version": 2');
  e.files.write(PATH, newer);
  type(":customize wrap<CR>s");
  assertMatch(lastMessage()!, /newer e/);
  assertEquals(e.files.read(PATH), newer);
});

Deno.test("a disabled command asks first", () => {
  const { e, type, text } = launch({ text: "b\na\nc\n" });
  type(":disable :sor vi.undo<CR>:sort<CR>n");
  assertEquals(text(), "b\na\nc\n");
  type(":sort<CR>yun");
  assertEquals(text(), "a\nb\nc\n");
  type("u!:enable sort<CR>:sort!<CR>");
  assertEquals([text(), e.options.get("disabledcommands")], ["c\nb\na\n", ""]);
});

Deno.test(":verbose says who set an option or a map", () => {
  const { type, lastMessage } = launch({ files: { "rc": "set ts=3\nnmap Q x\n" } });
  type(":so rc<CR>:set sw=2<CR>:verbose set ts? sw? ic?<CR>");
  assertEquals(
    lastMessage(),
    "tabstop=3\n  Last set from rc line 1\nshiftwidth=2\n  Last set by an ex command\nnoignorecase",
  );
  type(":verb nmap Q<CR>");
  assertMatch(lastMessage()!, /x\n +Last set from rc line 2$/);
  type(":set ts?<CR>");
  assertEquals(lastMessage(), "tabstop=3");
});
