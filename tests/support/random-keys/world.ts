// A small project for random keys to work on. Every program is a stand-in, so no key can run one.
import { Failure } from "../../../core/mod.ts";
import { edit, range, withServer } from "../../modes/code/lsp/scripted.ts";
// The editor imports these on use. How long that first takes must not change a seed's story.
import "../../../modes/code/lsp/session.ts";
import "../../../modes/editing/picker/matches.ts";
import "../../../modes/editing/picker/preview.ts";

export interface Scene {
  keymap: string;
  size: [width: number, height: number];
  restricted: boolean;
  /** The milliseconds that the language server takes to answer. */
  lag: number;
}

const CODE = `import one  # teh wrod

def two(one, three="a (b) c"):
    if one:  # {{{
\treturn [one, {"漢字": two}, 'e\u0301 😀']
    ${"one + two * three - ".repeat(6)}0
    # }}}

class Four:
    def one(self):
        pass
${Array.from({ length: 24 }, (_, i) => `${"  ".repeat(i % 4)}item${i} = two(${i})\n`).join("")}`;

const FILES = {
  "a.py": CODE,
  "b.py": CODE.replace("three - ", "3 - ").replace(/.*item[2-4] .*\n/g, "") + "one more\n",
  "c.md": "# One\n\nTeh first sentense.  <b>Two</b> more.\n\n## Two\n\n- one\n" +
    "<<<<<<< ours\none\n=======\ntwo\n>>>>>>> theirs\nno end",
  "dir/d.ts": "function one() {\r\n  return [\r\n    `two`, // \x01\r\n  ];\r\n}\r\n",
  "empty": "",
};
export const NAMES = Object.keys(FILES);

const SUPPORT = {
  "tags": "one\ta.py\t1\ntwo\tb.py\t3\n",
  "/usr/share/hunspell/xx.aff": "SET UTF-8\nTRY eo\n",
  "/usr/share/hunspell/xx.dic": "5\none\ntwo\nthe\nword\nitem\n",
  "/home/user/.e/snippets/all.json": JSON.stringify({
    loop: { prefix: "zz", body: ["for ${1:a} in ${2|b,c|}:", "\t$1 ${1/(.*)/${1:/upcase}/}$0"] },
    nested: { prefix: "zy", body: "f(${1:x ${2:y}}, $TM_FILENAME)$3" },
  }),
};

const OFFERS = "hover definition references rename codeAction documentFormatting documentSymbol " +
  "workspaceSymbol inlayHint";

/** The places of a word in the text that the server has been told of. */
const find = (server, uri: string, word: string) =>
  (server.mirror[uri] ?? "").split(/\r\n?|\n/).flatMap((text, line) =>
    [...text.matchAll(new RegExp(word, "g"))].map(({ index, 0: { length } }) =>
      range(line, index, line, index + length)
    )
  ).slice(0, 20);

const about = (word: string, answer) => ({ textDocument: { uri } }, server) =>
  answer(find(server, uri, word), uri);
const places = (ranges, uri) => ranges.map((range) => ({ uri, range }));
const changed = (ranges, newText) => ranges.map((range) => ({ range, newText }));

const SERVER = {
  initialize: () => ({
    capabilities: {
      textDocumentSync: 2,
      completionProvider: { triggerCharacters: ["."] },
      signatureHelpProvider: { triggerCharacters: ["("] },
      diagnosticProvider: {},
      ...Object.fromEntries(OFFERS.split(" ").map((name) => [`${name}Provider`, true])),
    },
  }),
  diagnostic: about("one|漢", (ranges) => ({
    kind: "full",
    items: ranges.map((range, i) => ({ range, severity: 1 + i % 4, message: "No 漢\ngood" })),
  })),
  inlayHint: about("two", (ranges) => ranges.map(({ end }) => ({ position: end, label: ": 字" }))),
  hover: () => ({ contents: { kind: "markdown", value: "# One\n```py\ntwo()\n```\n".repeat(9) } }),
  signatureHelp: () => ({ signatures: [{ label: "two(a, b)", parameters: [{ label: "a" }] }] }),
  definition: about("def", places),
  references: about("two", places),
  rename: about("one", (ranges, uri) => ({ changes: { [uri]: changed(ranges, "uno") } })),
  formatting: about("  +", (ranges) => changed(ranges, " ")),
  codeAction: about("pass", (ranges, uri) => [
    { title: "Fill in", edit: { changes: { [uri]: changed(ranges, "one\ntwo") } } },
  ]),
  documentSymbol: about(
    "def",
    (ranges) => ranges.map((range) => ({ name: "f", kind: 12, range, selectionRange: range })),
  ),
  completion: () => [
    { label: "one_more", kind: 3, documentation: "One\nmore 漢" },
    { label: "two", insertTextFormat: 2, insertText: "two(${1:a}, ${2:b})$0" },
    { label: "item", additionalTextEdits: [edit("import item\n", 0, 0)] },
  ],
};

const PRINTED = new TextEncoder().encode("a.py:3:5: wrong\nb.py:99: 漢 far\nc.md:1: one\n");

/** Prints some errors. On a terminal it then repeats what it is sent, up to Ctrl-D. */
function program(isTerminal: boolean) {
  const exit = Promise.withResolvers<number>();
  let output;
  const reader = new ReadableStream({ start: (it) => void (output = it) }).getReader();
  const print = (bytes: Uint8Array) => output?.enqueue(bytes);
  const kill = () => (output?.close(), output = undefined, exit.resolve(1));
  print(PRINTED);
  if (!isTerminal) kill();
  return {
    pid: 2,
    exited: exit.promise,
    read: async (stream: string) => stream === "stdout" ? (await reader.read()).value : undefined,
    write: (
      bytes: Uint8Array,
    ) => (bytes.includes(4) ? kill() : print(bytes), Promise.resolve(true)),
    closeInput() {},
    resize() {},
    kill,
  };
}

export type World = ReturnType<typeof world>;

export function world({ keymap, size, restricted, lag }: Scene) {
  const files = { ...FILES, ...SUPPORT };
  const late = (handler) => (...args) => {
    const answer = handler(...args);
    return lag ? new Promise((done) => system.after(lag, () => done(answer))) : answer;
  };
  const server = Object.fromEntries(Object.entries(SERVER).map(([name, it]) => [name, late(it)]));
  const editor = withServer(server, { text: CODE, files, open: NAMES, size, restricted });
  const { e, system } = editor, serve = system.spawn;
  const allowed = <T>(start: () => T) => {
    if (restricted) throw new Failure("--restricted does not allow running programs");
    return start();
  };
  system.run = () => allowed(() => ({ status: 0, stdout: PRINTED, stderr: new Uint8Array() }));
  system.spawn = (spec) =>
    allowed(() => spec.argv[0] === "/bin/pylsp" ? serve(spec) : program(!!spec.terminal));
  e.addEventListener("beforequit", (event) => event.preventDefault());
  e.ex(`set hidden spelllang=xx inlayhints keymap=${keymap}`);
  return editor;
}
