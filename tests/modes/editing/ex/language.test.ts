import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import fc from "fast-check";
import { Failure } from "../../../../core/mod.ts";
import { launch } from "../../../support/editor.ts";
import { after, printed, refuses } from "./support.ts";

const FIVE = "one\ntwo\n\tthree\nfour\nfive\n";

Deno.test("every form of address", () => {
  const lines: Record<string, number> = {
    "": 5,
    ".": 2,
    "$-1": 4,
    "+": 3,
    "++": 4,
    ".2": 4,
    "-1+3": 4,
    "/f/": 4,
    "/f//f/": 5,
    "?o?": 1,
    "/t/+1": 4,
    "0;/o/": 1,
    "3;+1": 4,
    "3,+1": 3,
    "'a": 4,
    "%": 5,
    "0": 0,
  };
  for (const [address, line] of Object.entries(lines)) {
    const session = launch({ text: FIVE });
    session.e.ex("4ka|2");
    assertEquals(printed(session, `${address}=`), `${line}`, address);
  }
});

Deno.test("what is wrong with a line is named, and ends it", () => {
  const session = launch({ text: FIVE });
  const causes = {
    "9d": "Invalid range",
    "3,1d": "backwards",
    "'zd": "Mark not set",
    "frobnicate": "Not an editor command: frobnicate",
    "d x y": "Trailing characters",
    "d 0": "at least 1",
    "2pwd": "takes no address",
    "d!": "takes no !",
    "1,3m2": "into themselves",
    "s/zzz/y/|1d": "Pattern not found",
    "function F()": "~/.e.ts",
    "autocmd Lunch * set ai": "No such group or event: Lunch",
    "s/o/\\=1+/": "Missing value",
  };
  for (const [line, cause] of Object.entries(causes)) refuses(session, line, cause);
  assertEquals(session.text(), FIVE);
});

Deno.test("bars, comments, counts, registers and flags", () => {
  assertEquals(after(FIVE, '1d a 2|$pu a " a comment'), "\tthree\nfour\nfive\none\n‸two\n");
  assertEquals(after(FIVE, "silent! 9d|1d"), "‸two\n\tthree\nfour\nfive\n");
  const session = launch({ text: FIVE });
  assertEquals(printed(session, "2dl"), "^Ithree$");
  assertEquals(printed(session, "1,2#"), "  1 one\n  2 \tthree");
  assertEquals(printed(session, "1z2"), "one\n\tthree");
  assertEquals(printed(session, "g/f/"), "four\nfive");
});

Deno.test("a script's command is parsed, completed, listed and unloaded like the others", () => {
  const session = launch({ text: FIVE }), { e } = session, calls: unknown[] = [];
  e.plugins.load("mine", (user) =>
    user.ex.define("sho[ut]", {
      doc: "Shout.",
      range: "all",
      bang: true,
      argument: "text",
      run: ({ range, bang, argument }) => calls.push([range.start, range.end, bang, argument]),
    }));
  e.ex("sho|2,3shout! a\\|b ");
  e.commands.run("ex.shout", "plain");
  assertEquals(calls, [[0, 5, false, ""], [1, 3, true, "a|b"], [0, 5, false, "plain"]]);
  assertEquals(e.ex.list().at(-1)?.owner, "mine");
  session.type(":1d|%shou<Tab>");
  assertEquals(e.prompt.current?.text, "1d|%shout");
  e.plugins.unload("mine");
  refuses(session, "shout", "Not an editor command");
});

Deno.test("keys typed during an async command wait for it", async () => {
  const session = launch({ text: "a\n" }), { e } = session;
  e.ex.define("slow", {
    doc: "",
    async run({ buffer }) {
      await Promise.resolve();
      buffer.setText("b\n");
    },
  });
  session.type(":slow|s/b/c/<CR>:s/c/d/<CR>");
  await session.settle();
  assertEquals(session.text(), "d\n");
});

Deno.test(":set in all its forms", () => {
  const session = launch({ text: FIVE });
  session.e.ex(
    "set ts=4 ts+=2 ic invws nomagic magic! tags=a tags+=b tags^=c tags-=a mp=make\\ -k",
  );
  assertEquals(
    printed(session, "set ts ic? ws? magic? tags mp"),
    "tabstop=6  ignorecase  nowrapscan  magic  tags=c,b  makeprg=make -k",
  );
  assertEquals(printed(session, "set ts& ts?"), "tabstop=8");
  assertStringIncludes(printed(session, "set all"), "nosmartcase");
  session.e.ex("setlocal ts=3|enew");
  assertEquals(printed(session, "set ts?"), "tabstop=8");
  refuses(session, "set ts=x", "must be a number");
  refuses(session, "set nots", "not on or off");
  refuses(session, "set ic=1", "takes no value");
});

Deno.test("an old .exrc loads as far as it can, and says where it could not", () => {
  const exrc = [
    '\ufeff" my settings',
    "set nocompatible redraw wombat ic",
    "if has('gui')",
    "  set ts=2",
    "endif",
    "set exrc",
    'let mapleader = "\\<Space>"',
    "nnoremap <silent> <Leader>d",
    "  \\ :1d<CR>",
  ].join("\r\n");
  const session = launch({ text: FIVE, files: { ".exrc": exrc } }), { e } = session;
  session.type(":so .exrc<CR>");
  assertEquals(session.lastMessage()!.match(/^\S+ \S+/gm), [".exrc:2: Unknown"]);
  assertEquals([e.options.get("ignorecase"), e.options.get("tabstop")], [true, 8]);
  session.type("<Esc> d");
  assertEquals(e.buffer.line(0), "two");
});

Deno.test("a CR that ends a map is a key, unless every line ends in one", () => {
  for (
    const exrc of ["set ic\nmap q :1d\r\n", "map q :1d\x16\r\n", "set ic\r\nmap q :1d<CR>\r\n"]
  ) {
    const session = launch({ text: FIVE, files: { exrc } });
    session.type(":so exrc<CR>q");
    assertEquals(session.marked(), "‸two\n\tthree\nfour\nfive\n", exrc);
  }
});

Deno.test("maps: modes, recursion, Ctrl-V, <buffer>, listing and removal", () => {
  const session = launch({ text: FIVE }), { e } = session;
  e.ex("map q :1d\x16\r|map Q qq|noremap K q|map! #2 a\\|b |nmap <buffer> Z Q");
  session.type("Z");
  assertEquals(session.text(), "\tthree\nfour\nfive\n");
  assertEquals(e.keys.lookup("insert", "<F2>").map?.to, ["a", "|", "b", " "]);
  assertEquals(printed(session, "map K"), "nvo K           * q");
  e.ex("unmap K|enew");
  assertEquals(printed(session, "nmap Z"), "No mapping found");
  refuses(session, "unmap K", "No such mapping");
  refuses(session, "map <expr> x Mine()", "~/.e.ts");
});

Deno.test("a script starts on the last line, types lines, and stops at a failure", () => {
  const session = launch({ text: "a\nb\n", batch: true }), { e, core } = session;
  const script = "p\na\nc\n.\n1i\n0\n.\ng/b/c\\\nB\n$s/c/x\\\ny/\n9d\n1d\n";
  core.turn(() => e.commands.run("ex.script", script));
  assertEquals(session.text(), "0\na\nB\nx\ny\n");
  assertEquals([session.system.stdout, session.lastMessage()], ["b\n", "line 12: Invalid range"]);
});

Deno.test("line-mode ex prints where it lands, outlives errors, and ends with :visual", () => {
  const session = launch({ text: FIVE, batch: true });
  session.e.commands.run("ex.mode");
  session.type("2<CR><CR>oops<CR>s/ee/EE/<CR>vi<CR>");
  assertEquals(session.system.stdout, "two\n\tthree\n\tthrEE\n");
  assertEquals(session.e.mode, "normal");
});

Deno.test("a file that sources itself is stopped", () => {
  refuses(launch({ files: { loop: "source loop\n" } }), "source loop", "nested too deeply");
});

Deno.test("any line at all either runs or is refused", () => {
  const words =
    ("d y pu m t co j > < s & ~ g v k p l # = z a i c sort retab le ri ce set map unmap sil " +
      "let echo @ e r b bn bd n args ta cc cn copen f cd so / / / ? | \" \\ ' , ; . $ % * + - 0 1 2 " +
      "99999999999999999999 a o x \\( \\) [ ] <buffer> ++enc= \x16 \n é \ud800").split(" ");
  const line = fc.array(fc.constantFrom(...words, " ", " "), { maxLength: 8 }).map((all) =>
    all.join("")
  );
  fc.assert(
    fc.property(fc.array(line, { minLength: 8, maxLength: 8 }), (lines) => {
      const session = launch({ text: FIVE }), { e } = session;
      for (const each of lines) {
        try {
          e.ex(each);
        } catch (error) {
          if (!(error instanceof Failure)) throw error;
        }
        e.keys.cancel();
        // The preview and completion see every half-typed line.
        session.type(":");
        session.paste(each);
        session.type("<Tab><Esc><Esc>");
      }
      assert(e.messages.every(({ text }) => !/\n\s+at /.test(text)), session.lastMessage());
    }),
    { seed: 1, numRuns: 150 },
  );
});

Deno.test(":let mapleader and the option are one", () => {
  const session = launch({ text: FIVE }), { e } = session;
  e.ex('let mapleader = ","');
  assertEquals(e.options.get("mapleader"), ",");
  e.ex('let mapleader = "\\<F2>"');
  assertEquals(e.options.get("mapleader"), "<F2>");
  e.options.set("mapleader", "_");
  session.type(":map <lt>Leader>d dd<CR>_d");
  assertEquals(e.buffer.line(0), "two");
});

Deno.test(":let fills a register from a string or another register", () => {
  const session = launch({ text: FIVE }), { e } = session;
  session.type(`/two<CR>:let @a = "A!\\e" | let @"=@% | let @/=''<CR>@ap`);
  assertEquals([e.buffer.line(1), e.search.last], ["two!file.txt", undefined]);
  assertEquals(printed(session, "echo @@ 'x'"), "file.txt x");
  e.ex('let @b = "A?\\<Esc>x"');
  session.type("@b");
  assertEquals(e.buffer.line(1), "two!file.txt");
  assertEquals(printed(session, String.raw`echo "\x41\u00e9\101\q"`), "AéAq");
  refuses(session, "let @% = 'x'", "read-only");
  refuses(session, "let @a = [1]", "A List cannot be used as a String");
});

Deno.test("maps and abbreviations that a plugin made with e.ex go with it", () => {
  const session = launch({ text: FIVE }), { e } = session;
  const plugin = (own) => own.ex("nmap <unique> Q dd|iab teh the");
  for (let i = 0; i < 2; i++) e.plugins.load("mine", plugin);
  session.type(":nmap R x<CR>Qiteh <Esc>");
  e.plugins.unload("mine");
  session.type("iteh <Esc>");
  assertEquals([e.buffer.line(0), e.keys.maps().map(({ keys }) => keys)], ["theteh  two", [["R"]]]);
});

Deno.test("a batch filter may leave nothing to print", () => {
  const session = launch({ text: "x.o\n", batch: true });
  session.e.ex("g/o$/d");
  assertEquals(printed(session, "sort|%p"), "");
});

Deno.test(":set adds to flags and to plain texts without commas", () => {
  const { e } = launch();
  e.ex("set fo+=ro2 fo-=cro fp=fmt fp+=\\ -s fp^=g");
  assertEquals(["formatoptions", "formatprg"].map((name) => e.options.get(name)), [
    "tq2",
    "gfmt -s",
  ]);
});

Deno.test("a command that is too large to parse is refused in words", () => {
  const session = launch({ text: "a\n" });
  const long = `"${"a".repeat(2e7)}"`;
  const lines = [`echo ${long}`, `${"sil ".repeat(20_000)}p`, `echo ${"1??".repeat(20_000)}1`];
  for (const line of lines) refuses(session, line, "is too large");
});
