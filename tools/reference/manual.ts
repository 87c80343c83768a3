// The man page and the shells' completions, from the same table as --help.
import {
  type Flag,
  FLAGS,
  PLUS_FORMS,
  SUMMARY,
  synopsis,
  USAGE,
  VERSION,
} from "../../config/flags.ts";

const flags: readonly Flag[] = FLAGS;

const FILES = {
  "~/.e.ts": "Your configuration: a plugin in TypeScript. ~/.e.js is used if this is missing.",
  "~/.exrc, $EXINIT": "ex commands, run before ~/.e.ts.",
  "$XDG_STATE_HOME/e": "Journals of unsaved changes, history, positions and undo.",
  "$XDG_DATA_HOME/e": "The folder that scripts may write to.",
  "$XDG_CACHE_HOME/e": "What the self-unpacking build unpacks.",
};

const STATUSES = {
  "0": "Success.",
  "1": "Ctrl-C with unsaved changes, :cq, a file that cannot be opened, or a failure in --batch.",
  "2": "A bad command line, or no terminal.",
  "128+N": "Ended by signal N. Unsaved changes are in the journal.",
};

export function manPage(): string {
  const roff = (text: string) =>
    text.replace(/[\\-]/g, "\\$&").replace(/~/g, "\\(ti").replace(/^[.']/, "\\&$&");
  const items = (pairs: (readonly [string, string])[]) =>
    pairs.flatMap(([term, doc]) => [".TP", `\\fB${roff(term.trim())}\\fR`, roff(doc)]);
  const described = (actions: boolean) =>
    flags.filter((flag) => !!flag.action === actions).map((flag) =>
      [synopsis(flag), flag.doc] as const
    );
  const sections = {
    "NAME": [`e \\- ${SUMMARY}`],
    "SYNOPSIS": [roff(USAGE)],
    "DESCRIPTION": [
      "e edits text with vi's keys. Ctrl\\-S saves, :q quits, and Ctrl\\-C exits at once,",
      "keeping unsaved changes for e \\-r. The manual is inside: type :help, or :tutor for a lesson.",
    ],
    "OPTIONS": items(described(false)),
    "ACTIONS": [
      "These run in the order given, once the files are open.",
      ...items([...described(true), ...PLUS_FORMS.map(({ form, doc }) => [form, doc] as const)]),
    ],
    "FILES": items(Object.entries(FILES)),
    "EXIT STATUS": items(Object.entries(STATUSES)),
  };
  const body = Object.entries(sections).flatMap(([title, lines]) => [`.SH ${title}`, ...lines]);
  return `${[`.TH E 1 "" "e ${VERSION}" "User Commands"`, ...body].join("\n")}\n`;
}

const formsOf = ({ long, short }: Flag): string[] => [...short ? [`-${short}`] : [], `--${long}`];
const takesPath = ({ value }: Flag): boolean => ["FILE", "PATHS", "DIR"].includes(value ?? "");
const quoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

function bash(): string {
  const takesText = flags.filter((flag) => flag.value && !flag.optional && !takesPath(flag));
  return `_e() {
  local word=\${COMP_WORDS[COMP_CWORD]}
  COMPREPLY=()
  case \${COMP_WORDS[COMP_CWORD - 1]} in
    ${takesText.flatMap(formsOf).join(" | ")}) compopt +o default 2>/dev/null; return ;;
  esac
  [[ $word != -* ]] || COMPREPLY=($(compgen -W ${
    quoted(flags.flatMap(formsOf).join(" "))
  } -- "$word"))
}
complete -o default -F _e e
`;
}

function zsh(): string {
  const specs = flags.flatMap((flag) =>
    formsOf(flag).map((form) => {
      const joint = !flag.value ? "" : flag.optional ? "=-" : form.startsWith("--") ? "=" : "+";
      const value = flag.value
        ? `${flag.optional ? "::" : ":"}${flag.value}:${takesPath(flag) ? "_files" : " "}`
        : "";
      return quoted(`*${form}${joint}[${flag.doc.replace(/[[\]:]/g, "\\$&")}]${value}`);
    })
  );
  return `#compdef e\n_arguments -s -S \\\n${
    [...specs, "'*:file:_files'"].map((spec) => `  ${spec}`).join(" \\\n")
  }\n`;
}

function fish(): string {
  return flags.map((flag) => {
    const value = !flag.value || flag.optional ? "" : takesPath(flag) ? " -r" : " -x";
    const short = flag.short ? ` -${flag.short.length > 1 ? "o" : "s"} ${flag.short}` : "";
    return `complete -c e${short} -l ${flag.long}${value} -d ${quoted(flag.doc)}\n`;
  }).join("");
}

export const COMPLETIONS: Record<string, () => string> = {
  "e.bash": bash,
  "_e": zsh,
  "e.fish": fish,
};
