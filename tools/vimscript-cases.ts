// Records what the installed Vim does with each line in tests/modes/editing/ex/vimscript/cases.jsonl.
// To add a case, add {"line": "…"} there and run: deno run -A tools/vimscript-cases.ts
import { type Case, FILE, readCases, TEXT } from "../tests/modes/editing/ex/vimscript/cases.ts";

const SCRIPT = String.raw`
set encoding=utf-8 report=999
edit file.txt
redraw
try
  let s:said = execute(readfile('line')[0])->substitute('^\n', '', '')
catch
  let s:said = v:null
endtry
call writefile([json_encode([s:said, join(getline(1, '$'), "\n") . "\n"])], 'result')
qall!
`;

function record(folder: string, line: string): Case {
  Deno.writeTextFileSync(`${folder}/line`, line);
  Deno.writeTextFileSync(`${folder}/result`, "");
  new Deno.Command("vim", {
    args: ["-N", "-u", "NONE", "-i", "NONE", "-n", "--not-a-term", "-S", "play.vim"],
    cwd: folder,
    env: { LC_ALL: "C.UTF-8", TERM: "xterm" },
  }).outputSync();
  const [said, text] = JSON.parse(Deno.readTextFileSync(`${folder}/result`));
  return { line, said, text: text === TEXT ? undefined : text };
}

const folder = Deno.makeTempDirSync({ prefix: "e-vimscript-" });
try {
  Deno.writeTextFileSync(`${folder}/play.vim`, SCRIPT);
  Deno.writeTextFileSync(`${folder}/file.txt`, TEXT);
  const cases = readCases().map(({ line }) => record(folder, line));
  Deno.writeTextFileSync(FILE, cases.map((each) => `${JSON.stringify(each)}\n`).join(""));
} finally {
  Deno.removeSync(folder, { recursive: true });
}
