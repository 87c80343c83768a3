// Plays cases on the installed Vim.
import { charOfKey, parseKeys } from "../../core/mod.ts";
import { type Case, SHOW_CURSOR, WINDOW } from "../../tests/modes/keys/vi/play.ts";

/** e's defaults on plain text. */
const OPTIONS =
  "nocompatible backspace=indent,eol,start nojoinspaces nrformats=bin,hex startofline " +
  "nosmarttab formatoptions=t comments= complete=. shell=/bin/sh nomore noswapfile nofsync belloff=all";
/** The options that cases set. */
const RESET =
  "ai& et& sw& ts& sts& tw& wm& ic& scs& ws& sr& sta& js& sol& ww& bs& nf& top& so& isk& " +
  "magic& gd& ve& scroll=0 fdm& fdl& fen& fdo& fml& fdn& fcl&";
/** Room for messages, so that Vim does not wait for Return and eat a key. */
const MESSAGE_ROWS = 20;
const SECONDS = 60;
/**
 * Only Vim's main loop widens a selection to closed folds, puts the cursor at the start of their
 * row, and finds the window's last line after `zb`. So these cases are played in that.
 */
const LIVE = /z[-fFb]|fold|fdm/;

// Each case runs in a function, whose end makes Vim forget the last search and the last change.
const SCRIPT = String.raw`
set encoding=utf-8 ${OPTIONS}
set columns=${WINDOW[0]} lines=${WINDOW[1] + MESSAGE_ROWS} cmdheight=${MESSAGE_ROWS}
" Esc and then O must not be read as a key of the keypad.
for code in getcompletion('t_K', 'option') + getcompletion('t_k', 'option')
  silent! execute 'set ' . code . '='
endfor
call test_override('ui_delay', 1)
function Play(case)
  set ${RESET}
  set ${OPTIONS}
  mapclear | mapclear! | abclear | delmarks A-Z
  for name in split('abcdefghijklmnopqrstuvwxyz0123456789-', '\zs')
    call setreg(name, [])
  endfor
  call histdel(':') | call histdel('/')
  call setcharsearch({'char': nr2char(1)})
  call writefile(split(a:case.text, "\n", 1), 'file.txt', 'b')
  silent edit! file.txt
  call cursor(1, 1)
  clearjumps
  normal! m'
  redraw
  if a:case.live
    " With no key waiting, Vim would read its input, find the end and exit.
    call feedkeys(eval(a:case.keys) . "\<Cmd>call Finish() | call Next()\<CR>\<Ignore>", 't')
  else
    call feedkeys(eval(a:case.keys), 'tx')
    call Finish()
  endif
endfunction
function Finish()
  if reg_recording() != ''
    call feedkeys('q', 'tx')
  endif
  call writefile([json_encode(join(getline(1, '$'), "\r\n") . "\r\n")], 'results', 'a')
  silent %bwipeout!
endfunction
function Next()
  while len(g:cases)
    let case = remove(g:cases, 0)
    call Play(case)
    if case.live
      return
    endif
  endwhile
  qall!
endfunction
let cases = json_decode(join(readfile('cases.json')))
call Next()
`;

/** Keys as a string in Vim script. */
function quote(keys: string): string {
  const spell = (key: string) =>
    key === '"' || key === "\\" ? `\\${key}` : key === charOfKey(key) ? key : `\\${key}`;
  return `"${parseKeys(keys).map(spell).join("")}"`;
}

/**
 * The results of one Vim process. It keeps a little from case to case, such as the last inserted
 * text, so play a case alone before you believe that it differs.
 */
export function playOnVim(cases: readonly Case[]): (string | undefined)[] {
  const [plain, live] = [false, true].map((live) =>
    playAll(cases.filter(({ keys }) => LIVE.test(keys) === live), live).reverse()
  );
  return cases.map(({ keys }) => (LIVE.test(keys) ? live : plain).pop());
}

function playAll(cases: readonly Case[], live: boolean): (string | undefined)[] {
  if (cases.length === 0) return [];
  const folder = Deno.makeTempDirSync({ prefix: "e-differential-" });
  try {
    const given = cases.map(({ text, keys }) => ({
      text,
      keys: quote(keys + SHOW_CURSOR),
      live,
    }));
    Deno.writeTextFileSync(`${folder}/cases.json`, JSON.stringify(given));
    Deno.writeTextFileSync(`${folder}/play.vim`, SCRIPT);
    Deno.writeTextFileSync(`${folder}/results`, "");
    const vim = ["vim", "-N", "-u", "NONE", "-i", "NONE", "-n", "--not-a-term", "-S", "play.vim"];
    new Deno.Command("timeout", {
      args: ["-s", "KILL", `${cases.length === 1 ? 3 : SECONDS}`, ...vim],
      cwd: folder,
      env: { LC_ALL: "C.UTF-8", TERM: "xterm" },
      stdout: "null",
      stderr: "null",
    }).outputSync();
    const lines = new TextDecoder().decode(Deno.readFileSync(`${folder}/results`)).split("\n");
    // Within a line, Vim gives a NUL as "\n".
    const results = lines.filter(Boolean).map((line): string | undefined =>
      JSON.parse(line).split("\r\n").map((part: string) => part.replaceAll("\n", "\0")).join("\n")
    );
    if (results.length === cases.length) return results;
    // The case that Vim did not survive has no result.
    const rest = cases.slice(results.length + 1);
    return [...results, undefined, ...playAll(rest, live)];
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}
