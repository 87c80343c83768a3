// The command line's one declaration: the parser, --help, the man page and completions all read it.

export interface Flag {
  readonly long: string;
  readonly short?: string;
  /** What its value is called, if it takes one. */
  readonly value?: string;
  /** The value may be left out, and so must be joined with "=". */
  readonly optional?: boolean;
  /** An optional value may also be the next word, unless that starts with "-" or "+". */
  readonly apart?: boolean;
  /** It runs once the files are open, in the order given. */
  readonly action?: boolean;
  readonly doc: string;
}

export const VERSION = "0.1.0";
export const SUMMARY = "a terminal editor that feels like Vim and is scripted in TypeScript";
export const USAGE = "e [options] [+cmd] [file[:line[:col]] | directory | -] ...";

export const FLAGS = [
  { long: "help", short: "h", doc: "print this help" },
  { long: "version", short: "V", doc: "print the version" },
  { long: "read-only", short: "R", doc: "open the files read-only" },
  { long: "diff", doc: "compare two to four files side by side" },
  { long: "pages", short: "p", value: "N", optional: true, doc: "open a tab page for each file" },
  { long: "split", short: "o", value: "N", optional: true, doc: "open a window for each file" },
  { long: "vsplit", short: "O", value: "N", optional: true, doc: "the same, side by side" },
  {
    long: "session",
    short: "S",
    value: "FILE",
    optional: true,
    apart: true,
    doc: "restore what :mksession kept in FILE, or for this folder",
  },
  { long: "recover", short: "r", doc: "recover the files' unsaved changes, or list what can be" },
  { long: "tag", short: "t", value: "TAG", doc: "start at a ctags tag" },
  { long: "ex", short: "e", doc: "start in ex mode; run standard input as a script if piped" },
  { long: "script", short: "s", value: "FILE", doc: "load a script before ~/.e.ts; repeatable" },
  { long: "init-file", short: "u", value: "FILE", doc: "load this instead of ~/.e.ts and ~/.exrc" },
  { long: "no-init-file", short: "q", doc: "skip ~/.e.ts, ~/.exrc, $EXINIT and packages" },
  { long: "no-site-file", doc: "skip /etc/e/site.ts" },
  { long: "quick", short: "Q", doc: "the same as -q --no-site-file" },
  { long: "no-window-system", short: "nw", doc: "does nothing; it is there for Emacs's users" },
  { long: "debug-init", doc: "show full stacks and load times" },
  { long: "skip-core", doc: "load no bundled plugin" },
  { long: "debug", short: "d", doc: "in a checkout: --skip-core -s modes/mod.ts" },
  { long: "batch", doc: "no screen and no ~/.e.ts; exit after the actions" },
  { long: "run", value: "FILE", doc: "--batch -l FILE, with all that follows in e.launch.args" },
  { long: "allow-read", value: "PATHS", optional: true, doc: "let scripts read these paths" },
  { long: "allow-write", value: "PATHS", optional: true, doc: "let scripts write these paths" },
  { long: "allow-net", value: "HOSTS", optional: true, doc: "let scripts reach these hosts" },
  { long: "allow-run", value: "PROGRAMS", optional: true, doc: "let scripts run these programs" },
  { long: "trust", doc: "trust the project for this run, so that language servers start" },
  {
    long: "restricted",
    value: "DIR",
    optional: true,
    doc: "no shell, and no file outside DIR but those named",
  },
  { long: "server", doc: "also open the files that --remote names" },
  { long: "remote", doc: "open the files in the server; with no server, edit them" },
  { long: "remote-wait", doc: "the same, and return when their buffers are closed" },
  { long: "init", doc: "write a starter ~/.e.ts, unless there is one" },
  { long: "types", doc: "print the scripting API's type declarations" },
  { long: "licenses", doc: "print e's licence and those of the bundled packages" },
  { long: "command", short: "c", value: "CMD", action: true, doc: "run an ex command" },
  { long: "keys", value: "KEYS", action: true, doc: "type keys, in Vim's notation: dw<Esc>:w<CR>" },
  { long: "load", short: "l", value: "FILE", action: true, doc: "load a script" },
  { long: "eval", value: "CODE", action: true, doc: "run code, with the editor as e" },
  { long: "funcall", short: "f", value: "COMMAND", action: true, doc: "run a named command" },
  { long: "insert", value: "FILE", action: true, doc: "insert a file at the cursor" },
  { long: "kill", action: true, doc: "exit" },
] as const satisfies readonly Flag[];

export type FlagName = (typeof FLAGS)[number]["long"];

/** The ways to show several files. As in Vim, the last one given counts. */
export const LAYOUTS: readonly FlagName[] = ["pages", "split", "vsplit"];

/** The actions that are written with a plus. */
export const PLUS_FORMS = [
  { form: "+N, +N:COL", doc: "go to a line and column of the next file; + alone is the last line" },
  { form: "+/PATTERN", doc: "go to the first match" },
  { form: "+CMD", doc: "the same as -c CMD" },
] as const;

/** A flag as the help writes it: `-s, --script FILE`. */
export function synopsis({ long, short, value, optional, apart }: Flag): string {
  const tail = !value ? "" : apart ? ` [${value}]` : optional ? `[=${value}]` : ` ${value}`;
  return `${short ? `-${short}, ` : "    "}--${long}${tail}`;
}

export function helpText(): string {
  const row = (form: string, doc: string) => `  ${form.padEnd(27)}${doc}`;
  const rows = (actions: boolean) =>
    (FLAGS as readonly Flag[]).filter((flag) => !!flag.action === actions)
      .map((flag) => row(synopsis(flag), flag.doc));
  return [
    `e: ${SUMMARY}`,
    "",
    `Usage: ${USAGE}`,
    "",
    "Options:",
    ...rows(false),
    "",
    "Actions, run in the order given once the files are open:",
    ...rows(true),
    ...PLUS_FORMS.map(({ form, doc }) => row(form, doc)),
    "",
    "In the editor: Ctrl-S saves, :q quits, :help explains, :tutor teaches.",
  ].join("\n");
}
