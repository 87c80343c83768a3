import { assert, assertEquals, assertStringIncludes, assertThrows } from "@std/assert";
import { Interrupted, pos } from "../../../../../core/mod.ts";
import { launch, type Setup } from "../../../../support/editor.ts";
import { printed, refuses } from "../support.ts";

function sourced(vimrc: string, setup: Setup = {}) {
  const session = launch({ text: "one\ntwo\n", ...setup, files: { ...setup.files, vimrc } });
  session.e.ex("source vimrc");
  return session;
}

Deno.test("what e cannot use is skipped whole, counted in one line, and listed", () => {
  const session = sourced(String.raw`call plug#begin()
Plug 'some/thing'
function! s:Tidy() abort
  if 1
    1delete
  endif
endfunction
lua << EOF
set ts=2
EOF
nnoremap x :call <SID>Tidy()<CR>
nmap d <Plug>(Thing)
if Mine() | set ts=3 | else | set ts=4 | endif
set statusline=%f number fo=qrn1 ttyfast guifont=Mono
let g:thing#wide = get(g:, 'wide', 5)
let &sw = g:thing#wide`),
    { e } = session;
  assertEquals(e.messages.map(({ text }) => text), [
    "Skipped 14 lines of Vim script that e cannot use; see :messages",
  ]);
  assertEquals(["ts", "nu", "fo", "sw"].map((name) => e.options.get(name)), [8, true, "qrn", 5]);
  assertEquals(
    printed(session, "messages").match(/(?<=vimrc:)\d+/g)!.map(Number),
    [1, 2, 3, 8, 11, 12, 13, 14],
  );
  session.type("<Esc>x");
  assertEquals(session.text(), "ne\ntwo\n");
});

Deno.test("a mistake is an error with its line, and the rest of the file runs", () => {
  const vimrc = "set fo=Z\nlet a = nothing\nset ts=3\nif 1\n";
  const session = launch({ files: { vimrc } });
  for (const cause of ["vimrc:1: formatoptions", "vimrc:2: Undefined", "vimrc:4: Missing :endif"]) {
    refuses(session, "source vimrc", cause);
  }
  assertEquals(session.e.options.get("tabstop"), 3);
});

Deno.test("continued lines, <sfile> and :finish", () => {
  const session = sourced("source <sfile>:h/more\nset ts=2 | finish\nset ts=3", {
    files: { more: 'let a = [1,\n  "\\ why\n  \\ expand("<sfile>:t")]' },
  });
  assertEquals(printed(session, "echo a &ts"), "[1, 'more'] 2");
});

Deno.test("no option of a vimrc turns off the journal", () => {
  const session = sourced("set noswapfile nobackup nowritebackup uc=0 dir= nofsync ut=999999");
  session.type("ihello<Esc>");
  session.system.advance(5000);
  assertEquals(session.e.messages, []);
  assertEquals(session.system.restarted().journals.list().length, 1);
});

Deno.test("autocommands follow a file from its opening to its saving, once for each group", () => {
  const events = "BufNewFile BufRead FileType BufEnter BufLeave BufWritePost".split(" ");
  const session = sourced(
    String.raw`let seen = []
augroup mine
  autocmd!
  ${events.map((name) => `au ${name} * let seen += ['${name} ' . expand('<afile>')]`).join("\n")}
  autocmd FileType python setlocal sw=3
  autocmd BufWritePre *.{py,c} %s/\s\+$//e
augroup END`,
    { files: { "a.py": "x = 1  \n" } },
  );
  session.type(":so vimrc<CR>:e a.py<CR>:w<CR>");
  assertEquals(printed(session, "echo join(seen, ', ')").split(", "), [
    "BufLeave file.txt",
    ...["FileType", "BufRead", "BufEnter", "BufWritePost"].map((name) => `${name} a.py`),
  ]);
  assertEquals([session.system.text("a.py"), session.e.options.get("sw")], ["x = 1\n", 3]);
  session.type("<Esc>A <Esc>:noautocmd w<CR>:e file.txt<CR>");
  assertEquals([session.system.text("a.py"), session.e.options.get("sw")], ["x = 1 \n", 8]);
});

Deno.test("VimLeave runs although the command that quits ends its own line", () => {
  const { type, system } = sourced("au VimLeave * w! left");
  type(":q | w! never<CR>");
  assertEquals([system.text("left"), system.stat("/home/user/project/never")], [
    "one\ntwo\n",
    undefined,
  ]);
});

Deno.test("a map that reads what only Vim has is skipped", () => {
  const { e } = sourced("nnoremap <expr> x v:foldlevel\nnnoremap <expr> Q v:hlsearch");
  assertEquals(e.keys.maps().map(({ keys }) => keys), [["Q"]]);
});

Deno.test("a file's name stays a name in an autocommand", () => {
  const name = "a|1d|$(b) 'c.txt";
  const session = sourced("au BufWritePost * w! <afile>.copy", { open: [name] });
  session.type(":w<CR>");
  assertEquals([session.system.text(`${name}.copy`), session.text()], ["one\ntwo\n", "one\ntwo\n"]);
});

Deno.test("the register = is typed, put and repeated, and can be cancelled", () => {
  const session = launch({ text: "a\n" });
  session.type("A<C-r>=6*7<CR>b<C-r>=1<Esc>c<Esc>.");
  assertEquals(session.text(), "a42bc42bc\n");
  session.type("uu");
  assertEquals(session.text(), "a\n");
  session.type(`"=col('$')<CR>p.:s/a/<C-r>=toupper('x')<CR>/<CR>`);
  assertEquals(session.text(), "X23\n");
  session.type("A<C-r>=1+<CR>");
  assertStringIncludes(session.lastMessage()!, "Missing value");
  session.type("!<Esc>");
  assertEquals(session.text(), "X23!\n");
});

Deno.test("an expression in :s or a map cannot change the text, nor run before Return", () => {
  const session = sourced("let l = [] | nnoremap <expr> Q setline(1, 'x')");
  refuses(session, String.raw`%s/o/\=setline(2, '')/`, "may not change text");
  session.type(String.raw`Q:s/o/\=add(l, 1)/`);
  session.screen();
  session.type("<Esc>");
  assertEquals([session.text(), printed(session, "echo l")], ["one\ntwo\n", "[]"]);
});

Deno.test(":highlight restyles the faces of Vim's groups, and :match uses them", () => {
  const session = sourced(String.raw`hi Comment ctermfg=DarkGreen cterm=bold " why
hi Wrong guibg=#102030
hi link Search Wrong
match Wrong /w/`),
    { faces } = session.e;
  assertEquals(faces.get("syntax.comment"), { fg: 2, bold: true });
  assertEquals([faces.get("search"), session.styleAt(1, 1).bg], [{ bg: "#102030" }, "#102030"]);
  refuses(session, "hi Comment ctermfg=mauve", "Not a colour");
});

Deno.test("wildmode says what each Tab does, and wildignore what is offered", () => {
  const files = { "main.c": "", "main.h": "", "main.o": "" };
  const session = sourced("set wildmode=longest,list,full wildignore=*.o", { files });
  session.type(":e m");
  const lines = [1, 2, 3, 4, 5].map(() => (session.type("<Tab>"), session.e.prompt.current!.text));
  assertEquals(lines, ["e main.", "e main.", "e main.c", "e main.h", "e main."]);
  assertEquals(printed(session, "echo glob('m*', 0, 1)"), "['main.c', 'main.h']");
});

Deno.test("with confirm, :quit saves, drops or stays as the user answers", () => {
  const outcomes = { y: ["ne\ntwo\n", 0], n: ["one\ntwo\n", 0], c: ["one\ntwo\n", undefined] };
  for (const [answer, outcome] of Object.entries(outcomes)) {
    const { type, system } = sourced("set confirm");
    type(`x:q<CR>${answer}`);
    assertEquals([system.text("file.txt"), system.status], outcome);
  }
  const { type, system } = sourced("", { files: { other: "old\n" } });
  type(":confirm w other<CR>n");
  assertEquals(system.text("other"), "old\n");
  type(":confirm w other<CR>y");
  assertEquals(system.text("other"), "one\ntwo\n");
});

Deno.test("sidescrolloff keeps columns in view beside the cursor", () => {
  const session = sourced("set nowrap siso=5", { text: `${"x".repeat(99)}\n`, size: [20, 5] });
  const leftAt = (col) => (session.e.cursor = pos(0, col), session.screen(), session.e.window.left);
  assertEquals(leftAt(14), 0);
  assert(leftAt(15) > 0);
});

Deno.test("what is endless or huge is stopped", () => {
  const session = launch({ text: "a\n" });
  refuses(session, "echo repeat('ab', 999999999)", "at most");
  refuses(session, "echo range(999999999)", "at most");
  refuses(session, `echo ${"(".repeat(999)}`, "nesting");
  refuses(session, "let F = {-> F()} | echo F()", "too deeply");
  refuses(session, "let l = [] | echo add(l, l)", "too deeply");
  refuses(session, "exe 'command Again Again' | exe 'Again'", "too deeply");
  session.system.interruptIn = 3;
  assertThrows(() => session.e.ex("try | while 1 | endwhile | catch | endtry"), Interrupted);
});

Deno.test("neither a launch nor an .exrc of options and maps loads the evaluator", () => {
  const ex = new URL("../../../../../modes/editing/ex/", import.meta.url);
  const used =
    "mod script vimscript/source commands/map commands/run commands/set commands/substitute";
  const loaded = new Set(used.split(" ").map((name) => new URL(`${name}.ts`, ex).href));
  for (const url of loaded) {
    const imports = Deno.readTextFileSync(new URL(url))
      .matchAll(/^(?:import|export) (?!defer|type)[^;=]*? from "(\..*\.ts)";/gm);
    for (const [, path] of imports) loaded.add(new URL(path, url).href);
  }
  assert(loaded.has(`${ex}vimscript/flow.ts`));
  assertEquals([...loaded].filter((url) => url.startsWith(`${ex}expression/`)), []);
});
