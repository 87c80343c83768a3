// The keys of insert and replace mode.
import {
  type Call,
  charOfKey,
  Failure,
  isPrintable,
  type Key,
  type Task,
  textToKeys,
} from "../../../../core/mod.ts";
import { readDigraph, readLiteral } from "../../../editing/prompt/mod.ts";
import { readRegister } from "../commands/put.ts";
import type { CommandTable, Context } from "../context.ts";
import { readName, readRegisterName } from "../grammar/prefix.ts";
import type { Input } from "../grammar/repeater.ts";
import type { Abbreviations } from "./abbreviations.ts";
import { isEditKey } from "./inputs.ts";
import { neighbourChar } from "./typing.ts";

/** A register larger than this goes in as it is, like a paste. */
const LARGEST_TYPED = 50_000;
const SAME_AS: Record<Key, Key> = { "<C-h>": "<BS>" };
const CTRL_R = "\x12", CTRL_O = "\x0f", CTRL_P = "\x10";
// deno-lint-ignore no-control-regex
const ACTING_KEY = /[\x80\x1b\x07\x0e\x0f\x10\x18]/;

/** The inputs that type a text. With `literal`, control characters do not edit. */
function inputsOf(text: string, literal: boolean): Input[] {
  return textToKeys(text).map((typed) => {
    const key = SAME_AS[typed] ?? typed;
    const isPlain = isPrintable(key) || typed === "<C-j>" || !literal && isEditKey(key);
    return isPlain ? key : { text: charOfKey(typed) ?? typed };
  });
}

/** Before the name, Ctrl-R asks for the text literally, and Ctrl-O or Ctrl-P also unindented. */
function* typeRegister({ e, inserter }: Context): Task {
  const first = yield* readName(), asIs = first === CTRL_O || first === CTRL_P;
  if (first === undefined) return;
  const name = yield* readRegisterName(e, asIs || first === CTRL_R ? undefined : first);
  if (name === undefined) return;
  const { text } = readRegister(e, name), content = text.toString();
  if (asIs || text.size > LARGEST_TYPED) inserter.type({ text: content });
  // Keys that move or complete, which maps get from expressions, act as if they were typed.
  else if (first === "=" && ACTING_KEY.test(content)) {
    e.keys.feed(textToKeys(content), { remap: false });
  } else inserter.typeMany(inputsOf(content, first === CTRL_R));
}

export function insertKeys(context: Context, abbreviations: Abbreviations): CommandTable {
  const { e, inserter } = context;
  const command = (keys: string[], doc: string, run: (call: Call) => unknown) => (
    { doc, keys, modes: "insert", run: (_: unknown, call: Call) => run(call) }
  );
  /** Runs unless the key first ends an abbreviation, after whose expansion it comes again. */
  const expanding = (keys: string[], doc: string, run: () => unknown) =>
    command(keys, doc, (call) => abbreviations.expand(call.keys) ? undefined : run());
  const edit = (keys: string[], doc: string) => command(keys, doc, () => inserter.type(keys[0]));
  const copy = (key: string, where: string, direction: number) =>
    command([key], `Type the character ${where} the cursor.`, () => {
      const char = neighbourChar(e.buffer, e.cursor, direction);
      if (char) inserter.type(char.length > 1 || char < " " ? { text: char } : char);
    });

  function typeKey({ keys }: Call): void {
    const char = keys.length === 1 && charOfKey(keys[0]);
    if (char && !abbreviations.expand(keys)) {
      inserter.type(isPrintable(keys[0]) ? char : { text: char });
    }
  }

  function* typeLiteral(): Task {
    inserter.type({ text: (yield* readLiteral(e)).replace("\n", "\0") });
  }

  function* typeDigraph(): Task {
    inserter.typeMany(inputsOf((yield* readDigraph(e)) ?? "", true));
  }

  function typeAgain(): void {
    if (inserter.lastInputs.length === 0) throw new Failure("Nothing has been inserted yet");
    inserter.typeMany(inserter.lastInputs);
  }

  return {
    "type": command([], "Type the key's character.", typeKey),
    "end-insert": expanding(
      ["<Esc>", "<C-\\><C-n>"],
      "Return to normal mode.",
      () => inserter.end(),
    ),
    "new-line": expanding(
      ["<CR>", "<C-j>", "<S-CR>"],
      "Start a new line.",
      () => inserter.type("<CR>"),
    ),
    "tab": expanding(["<Tab>", "<S-Tab>"], "Type a tab, or spaces.", () => inserter.type("<Tab>")),
    "one-command": {
      ...command(["<C-o>"], "Run one command of normal mode.", ({ keys }) => {
        if (e.window.hasOtherCursors || !abbreviations.expand(keys)) return inserter.once();
      }),
      once: true,
    },
    "erase": edit(["<BS>", "<C-h>", "<S-BS>"], "Delete the character before the cursor."),
    "erase-word": edit(["<C-w>"], "Delete the word before the cursor."),
    "erase-line": edit(["<C-u>"], "Delete what was typed on this line, or all before the cursor."),
    "erase-forward": edit(["<Del>"], "Delete the character at the cursor."),
    "indent": edit(["<C-t>"], "Indent the line one step more."),
    "outdent": edit(["<C-d>"], "Indent the line one step less; after 0 or ^, not at all."),
    "copy-above": copy("<C-y>", "above", -1),
    "copy-below": copy("<C-e>", "below", 1),
    "type-literal": command(
      ["<C-v>", "<C-q>"],
      "Type the next key itself, or a code.",
      typeLiteral,
    ),
    "type-digraph": command(
      ["<C-k>"],
      "Type the character that the next two name: e: is ë.",
      typeDigraph,
    ),
    "type-register": command(
      ["<C-r>"],
      "Type the register named next.",
      () => typeRegister(context),
    ),
    "type-again": command(["<C-a>"], "Type what was inserted last.", typeAgain),
    "type-again-and-end": command(["<C-@>"], "Type what was inserted last, then Esc.", () => {
      try {
        typeAgain();
      } finally {
        inserter.end();
      }
    }),
    "type-paste": command(["<Paste>"], "Insert pasted text as it is.", () => {
      inserter.type({ text: e.keys.last.text ?? "" });
    }),
    "expand-abbreviation": command(["<C-]>"], "Expand the abbreviation before the cursor.", () => {
      abbreviations.expand([]);
    }),
    "toggle-replace": command(["<Insert>"], "Switch between insert and replace mode.", () => {
      e.mode = e.mode === "replace" ? "insert" : "replace";
    }),
    "break-undo": command(["<C-g>u"], "Start a new undo step.", () => e.buffer.history.commit()),
  };
}
