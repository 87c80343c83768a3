// What a vimrc defines besides options and maps: autocommands, commands and colours.
import { Failure, type Task } from "../../../../core/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { LeftOut } from "../left-out.ts";
import { lineLength } from "../parse.ts";
import { Reader } from "../reader.ts";
import { readPattern } from "../substitute/syntax.ts";
import defer * as autocommands from "../vimscript/autocommands.ts";
import { Highlights } from "../vimscript/highlight.ts";
import defer * as matches from "../vimscript/matches.ts";
import { UserCommands } from "../vimscript/user-commands.ts";

/** A `|` ends `:autocmd` only before its pattern. */
const autocommandLength = (rest: string): number =>
  /^(?:[\w,]+(?:\s+[\w,*]+)?)?\s*(?=\|)/.exec(rest)?.[0].length ?? lineLength(rest);

function readMatch(text: string) {
  const reader = new Reader(text), group = reader.word(/^\w*/);
  const pattern = /^[^|"\n]/.test(reader.rest) ? readPattern(reader).pattern : undefined;
  return { group, pattern, length: text.length - reader.rest.length };
}

export function vimrcCommands(ex: Interpreter): Family {
  const { e } = ex, commands = new UserCommands(ex), highlights = new Highlights(e);
  const automatic = () => autocommands.autocommandsOf(ex);

  function match({ argument, count = 1 }: ExCall): void {
    const { group, pattern } = readMatch(argument);
    if (/^(?:none)?$/i.test(group)) matches.matchesOf(ex).remove(count);
    else if (pattern) matches.matchesOf(ex).add(group, pattern, count);
    else throw new Failure(":match takes a group and a /pattern/");
  }

  /** A command that runs another. `keep` notes something, and returns a way to put it back. */
  const keeping = (doc: string, keep: () => () => unknown): ExSpec => ({
    doc,
    argument: "command",
    *run({ argument }): Task {
      const restore = keep();
      try {
        yield* ex.run(argument);
      } finally {
        restore();
      }
    },
  });

  return {
    "au[tocmd]": {
      doc:
        "Run a command at an event: autocmd [group] Event pattern command. With !, first remove " +
        "those that fit. Without a command, list them.",
      bang: true,
      argument: autocommandLength,
      run: ({ argument, bang }) => automatic().define(argument, bang),
    },
    "aug[roup]": {
      doc:
        "Put the autocommands that follow in a group, up to :augroup END. With !, remove the group.",
      bang: true,
      argument: "text",
      run: ({ argument, bang }) => automatic().open(argument, bang),
    },
    "do[autocmd]": {
      doc: "Run the autocommands of an event: doautocmd [group] Event [name].",
      argument: "text",
      run: ({ argument }) => automatic().perform(argument),
    },
    "noa[utocmd]": {
      doc: "Run a command without setting off autocommands.",
      argument: "command",
      run: ({ argument }) => automatic().without(ex.run(argument)),
    },
    "com[mand]": {
      doc:
        "Define a command that stands for others: command [-nargs=1 -range -bang] Name commands. " +
        "With !, replace one. Alone, list them.",
      bang: true,
      argument: "rest",
      run: (call) => commands.define(call),
    },
    "delc[ommand]": {
      doc: "Remove a command that :command defined.",
      argument: "text",
      run: ({ argument }) => commands.remove(argument),
    },
    "hi[ghlight]": {
      doc: "Style one of Vim's groups, or a face: highlight Comment ctermfg=green cterm=bold. " +
        "It also takes link and clear.",
      bang: true,
      argument: "text",
      run: ({ argument }) => highlights.run(argument),
    },
    "mat[ch]": {
      doc: "Highlight a pattern in this window: match Error /\\s\\+$/. :match none ends that.",
      count: true,
      argument: (rest) => readMatch(rest).length,
      run: match,
    },
    "setf[iletype]": {
      doc: "Set the buffer's file type.",
      argument: "text",
      run: ({ buffer, argument }) =>
        buffer.options.set("filetype", /^(?:FALLBACK\s+)?(\S*)/.exec(argument)![1]),
    },
    "scripte[ncoding]": {
      doc: "Accepts utf-8. A script's encoding is detected, as any file's is.",
      argument: "text",
      run({ argument }) {
        if (!/^(?:utf-?8)?$/i.test(argument)) throw new LeftOut("A script's encoding is detected");
      },
    },
    "keepp[atterns]": keeping("Run a command, and leave the last search as it was.", () => {
      const { last } = e.search;
      return () => e.search.last = last;
    }),
    "keepa[lt]": keeping("Run a command, and leave the alternate file as it was.", () => {
      const { window } = e, { alternate } = window;
      return () => window.alternate = alternate;
    }),
    "keepj[umps]": keeping(
      "Run a command, and add nothing to the jump list.",
      () => e.commands.find("marks.hold") ? e.commands.run("marks.hold") as () => void : () => {},
    ),
    "conf[irm]": keeping("Run a command with the option confirm on.", () => {
      const old = e.options.get("confirm");
      e.options.set("confirm", true);
      return () => e.options.set("confirm", old);
    }),
  };
}
