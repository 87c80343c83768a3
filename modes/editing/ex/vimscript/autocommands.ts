// `:autocmd`, `:augroup` and `:doautocmd`.
import { type Buffer, type Editor, Failure, pos, type Task } from "../../../../core/mod.ts";
import { setPlaceholders } from "../environment.ts";
import { modifyName } from "../file-names.ts";
import { matchesFile } from "../file-patterns.ts";
import type { Interpreter } from "../interpreter.ts";
import { LeftOut } from "../left-out.ts";
import { Reader } from "../reader.ts";
import { noteView } from "../view.ts";
import { OTHER_EVENT, SOURCES, type Subject, SYNONYMS } from "./events.ts";
import { runScript } from "./flow.ts";
import { originOf } from "./origin.ts";

interface Autocommand {
  readonly group: string;
  readonly event: string;
  /** File patterns with commas between, or for `<buffer>` the buffer. */
  readonly pattern: string | Buffer;
  readonly command: string;
  readonly once: boolean;
  readonly nested: boolean;
  /** Where it was defined. */
  readonly place: string;
}

const EVENTS = Object.keys(SOURCES).flatMap((names) => names.split(" "));
const DEEPEST = 10;

function eventOf(name: string): string | undefined {
  const lower = name.toLowerCase();
  return SYNONYMS.get(lower) ?? EVENTS.find((event) => event.toLowerCase() === lower);
}

/** Runs something with a window and a buffer as the current ones, and puts back those that were. */
function visiting(
  e: Editor,
  { window = e.window, buffer = window.buffer }: Subject,
  run: () => void,
): void {
  const home = e.window, shown = window.buffer, restore = noteView(window);
  e.windows.focus(window);
  window.show(buffer);
  try {
    run();
  } finally {
    if (buffer !== shown) restore();
    if (window !== home && e.windows.all().includes(home)) e.windows.focus(home);
  }
}

class Autocommands {
  /** The group that `:augroup` has opened. */
  group = "";
  /** Above 0 under `:noautocmd`, and while an autocommand that is not nested runs. */
  blocked = 0;
  readonly #groups = new Set<string>();
  readonly #started = new Set<string>();
  #all: readonly Autocommand[] = [];
  #depth = 0;

  constructor(private readonly ex: Interpreter) {}

  /** For `exists()`: `#group`, `#event`, `#group#event`, or `##event` for an event that e has. */
  has(written: string): boolean {
    if (written[0] === "#") return !!eventOf(written.slice(1));
    const words = written.split("#"),
      group = this.#groups.has(words[0]) ? words.shift() : undefined;
    return words.length === 0 ||
      this.#all.some((each) =>
        each.event === eventOf(words[0]) && each.group === (group ?? each.group)
      );
  }

  open(name: string, removes: boolean): void {
    if (!name) return this.ex.e.message([...this.#groups].join("  "), "output");
    if (removes) {
      this.#all = this.#all.filter(({ group }) => group !== name);
      return void this.#groups.delete(name);
    }
    this.group = /^end$/i.test(name) ? "" : name;
    if (this.group) this.#groups.add(name);
  }

  /** `:autocmd`: removes with `!`, defines if there is a command, and else lists. */
  define(argument: string, removes: boolean): void {
    const { e } = this.ex, reader = new Reader(argument), named = this.#readGroup(reader);
    const group = named ?? this.group,
      names = reader.word(/^[^\s"]*/),
      events = this.#eventsOf(names);
    const written = reader.word(/^(?!")(?:\\.|\S)*/),
      pattern = written === "<buffer>" ? e.buffer : written;
    const flags = reader.word(/^(?:(?:\+\+once|(?:\+\+)?nested)\s+)*/), command = reader.rest;
    const fits = (each: Autocommand) =>
      events.includes(each.event) && (!pattern || each.pattern === pattern);
    if (removes) this.#all = this.#all.filter((each) => each.group !== group || !fits(each));
    else if (!command) {
      this.#list(this.#all.filter((each) => fits(each) && each.group === (named ?? each.group)));
    }
    if (!command) return;
    if (names === "*") throw new Failure("An autocommand needs the name of an event");
    const place = originOf(this.ex).place ?? `autocmd ${names}`;
    const once = flags.includes("once"), nested = flags.includes("nested");
    for (const event of events) {
      this.#all = [...this.#all, { group, event, pattern, command, once, nested, place }];
      this.#listen(event);
    }
    const lacking = names.split(",").filter((name) => name && !eventOf(name));
    if (lacking.length > 0) throw new LeftOut(`e has no event ${lacking.join(" or ")}`);
  }

  /** `:doautocmd`. */
  perform(argument: string): void {
    const reader = new Reader(argument.replace(/^<nomodeline>\s*/, "")),
      group = this.#readGroup(reader);
    const names = reader.word(/^\S*/), match = reader.rest || undefined;
    if (!names) throw new Failure(":doautocmd needs the name of an event");
    for (const event of this.#eventsOf(names)) this.#fire(event, { match }, group);
  }

  *without(task: Task): Task {
    this.blocked++;
    try {
      yield* task;
    } finally {
      this.blocked--;
    }
  }

  #readGroup(reader: Reader): string | undefined {
    return this.#groups.has(/^\S*/.exec(reader.rest)![0]) ? reader.word(/^\S*/) : undefined;
  }

  #eventsOf(names: string): string[] {
    if (names === "" || names === "*") return EVENTS;
    const unknown = names.split(",").find((name) =>
      name && !eventOf(name) && !OTHER_EVENT.test(name)
    );
    if (unknown) throw new Failure(`No such group or event: ${unknown}`);
    return [...new Set(names.split(",").flatMap((name) => eventOf(name) ?? []))];
  }

  #listen(event: string): void {
    const names = Object.keys(SOURCES).find((each) => each.split(" ").includes(event))!;
    if (this.#started.has(names)) return;
    this.#started.add(names);
    SOURCES[names](this.ex.e, (fired, subject = {}) => {
      // As in Vim, a file type that an autocommand sets still has its own.
      if (this.blocked === 0 || fired === "FileType" && this.#depth > 0) this.#fire(fired, subject);
    });
  }

  #list(found: readonly Autocommand[]): void {
    const lines = found.map(({ group, event, pattern, command }) =>
      [group, event, typeof pattern === "string" ? pattern : "<buffer>", command].filter(Boolean)
        .join("  ")
    );
    this.ex.e.message(lines.join("\n") || "No autocommands", "output");
  }

  #fire(event: string, subject: Subject, group?: string): void {
    const { e } = this.ex, { buffer = e.buffer, path = buffer.path ?? "", match = path } = subject;
    const found = this.#all.filter((each) =>
      each.event === event && each.group === (group ?? each.group) &&
      (typeof each.pattern === "string"
        ? matchesFile(e, each.pattern, match)
        : each.pattern === buffer)
    );
    if (found.length === 0) return;
    if (this.#depth >= DEEPEST) throw new Failure("Autocommands are nested too deeply");
    const restore = setPlaceholders(e, {
      "<afile>": modifyName(e, path, ":."),
      "<amatch>": match,
      "<abuf>": `${buffer.id}`,
    });
    this.blocked++;
    this.#depth++;
    try {
      visiting(e, subject, () => found.forEach((each) => this.#run(each)));
    } finally {
      this.#depth--;
      this.blocked--;
      restore();
    }
  }

  #run(autocommand: Autocommand): void {
    const { ex } = this, { e } = ex, { event, command, once, nested, place } = autocommand;
    if (!this.#all.includes(autocommand)) return;
    if (once) this.#all = this.#all.filter((each) => each !== autocommand);
    // Finding the last line of a huge file is slow, so these marks are set only if they are used.
    if (/^Buf(?:Read|Write)/.test(event) && /'[[\]]/.test(command) && e.has("marks")) {
      e.marks.set("[", pos(0));
      e.marks.set("]", pos(Math.max(0, e.buffer.lineCount - 1)));
    }
    const search = e.search.last, { blocked } = this, { ended } = ex;
    // Those of VimLeave run after the command that quits.
    if (event.startsWith("VimLeave")) ex.ended = false;
    if (nested) this.blocked--;
    try {
      e.keys.start(runScript(ex, command, {
        failed(failure) {
          if (failure instanceof LeftOut) originOf(ex).skip(place, failure.what, 0);
          else if (failure.message) e.message(`${event} autocommand: ${failure.message}`, "error");
        },
      }));
    } finally {
      this.blocked = blocked;
      ex.ended ||= ended;
      if (e.search.last?.source !== search?.source) e.search.last = search;
    }
  }
}

const all = new WeakMap<Interpreter, Autocommands>();

export function autocommandsOf(ex: Interpreter): Autocommands {
  if (!all.has(ex)) all.set(ex, new Autocommands(ex));
  return all.get(ex)!;
}
