// Commands that ask before they run.
import {
  type Call,
  type Dispose,
  type Editor,
  Failure,
  type Next,
  type Task,
} from "../../../core/mod.ts";
import { completeWord } from "../../editing/ex/mod.ts";
import type {} from "../../editing/prompt/mod.ts";

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** The commands that ask before they run, with commas between. */
    disabledcommands: string;
  }
}

export default function disabled(e: Editor): void {
  const guards = new Map<string, Dispose>();
  const names = () => e.options.get("disabledcommands").split(",").filter(Boolean);
  const store = (all: string[]) => e.options.set("disabledcommands", [...new Set(all)].join(","));
  const enable = (gone: string[]) => store(names().filter((name) => !gone.includes(name)));
  const shown = (name: string) => name.replace(/^ex\./, ":");

  function* ask(name: string, call: Call, next: Next): Task<unknown> {
    const refusal = `${shown(name)} is disabled`;
    if (e.launch.batch && e.keys.pending.length === 0 && !e.keys.typedAhead) {
      throw new Failure(refusal);
    }
    const answer = yield* e.prompt.choose(`${refusal}. Run it? (y, n, ! enables it)`, "yn!");
    if (answer === "!") enable([name]);
    else if (answer !== "y") throw new Failure();
    return yield* next.task(call);
  }

  function guard(): void {
    for (const dispose of guards.values()) dispose();
    guards.clear();
    for (const name of new Set(names())) {
      if (e.commands.find(name)) {
        guards.set(
          name,
          e.commands.wrap(name, (call, next) => ask(name, call, next)),
        );
      }
    }
  }

  /** A named command, or else an ex command, which a colon insists on. */
  function commandFor(word: string): string {
    if (e.commands.find(word)) return word;
    const typed = word.replace(/^:/, ""),
      spellings = e.ex.list().map(({ name }) => name.split(/[[\]]/));
    const found = spellings.find((parts) => parts.join("") === typed) ??
      spellings.find(([short, rest = ""]) =>
        typed.startsWith(short) && (short + rest).startsWith(typed)
      );
    if (!found) throw new Failure(`Unknown command: ${word}`);
    return `ex.${found.join("")}`;
  }

  e.options.define("disabledcommands", {
    doc: "The named commands that ask before they run, with commas between. See :disable.",
    default: "",
  });
  e.addEventListener("option", ({ name }) => name === "disabledcommands" && guard());
  // For the commands that a script defines after they were disabled.
  e.addEventListener("start", guard);

  if (!e.has("ex")) return;
  const completeFrom = (list: () => string[]) => (typed: string) =>
    completeWord(typed, list(), typed.lastIndexOf(" ") + 1);
  e.ex.define("disable", {
    doc:
      "Make commands ask before they run: named ones, or ex commands such as :sort. Alone, list them.",
    argument: "text",
    complete: completeFrom(() => e.commands.list().map(({ name }) => shown(name))),
    run({ argument }) {
      if (argument) store([...names(), ...argument.split(/\s+/).map(commandFor)]);
      else e.message(names().map(shown).join("\n") || "No command is disabled", "output");
    },
  });
  e.ex.define("enable", {
    doc: "Take back :disable.",
    argument: "text",
    complete: completeFrom(() => names().map(shown)),
    run({ argument }) {
      if (!argument) throw new Failure("Usage: :enable COMMAND");
      enable(argument.split(/\s+/).map((word) => names().includes(word) ? word : commandFor(word)));
    },
  });
}
