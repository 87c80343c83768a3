// The order of start-up: bundled plugins, scripts, the site file, packages, saved customisations,
// the init file, the files, then the actions.
import { type Buffer, type Editor, Failure, type Plugin, pos } from "../core/mod.ts";
import type { Action } from "./args.ts";
import { scripting } from "./scripts.ts";
import type { Settings } from "./settings.ts";

/** What start-up needs of the editor beyond the public API. */
export interface Session {
  readonly e: Editor;
  readonly codeFolder: string;
  readonly bundled: Plugin;
  /** Runs something as one turn, waits for all that it set off, and says whether nothing failed. */
  perform(run: () => unknown, options?: { patient?: boolean }): Promise<boolean>;
  openStdin(pipe?: string): Buffer;
  readStdin(): string;
  /** Ends the run with a line on standard error. */
  abort(error: unknown): void;
}

function goTo(e: Editor, place: string): void {
  const [line, column] = place.split(":").map((number) => Math.max(0, Number(number) - 1));
  const { text } = e.buffer, at = text.clamp(pos(line));
  const start = text.lineSlice(at.line, 0, 2 * (column ?? 1000) + 2);
  // A column counts characters, as compilers do, and stays on the line's last one.
  const col = column === undefined
    ? start.search(/\S|.?$/)
    : [...start].slice(0, -1).slice(0, column).join("").length;
  e.cursor = pos(at.line, col);
}

function command(e: Editor, name: string, ...args: unknown[]): unknown {
  if (e.commands.find(name)) return e.commands.run(name, ...args);
  throw new Failure(`That needs the command ${name}, and no loaded plugin has it`);
}

const ACTIONS: Partial<Record<Action["kind"], (e: Editor, value: string) => unknown>> = {
  goto: goTo,
  command: (e, line) => command(e, "ex.run", line),
  tag: (e, name) => command(e, "tag.jump", name),
  keys: (e, keys) => e.keys.type(keys),
  load: (e, path) => e.commands.run("script.load", path),
  eval: (e, code) => e.commands.run("script.eval", code),
  funcall: (e, name) => e.commands.run(name),
  insert: (e, path) => e.cursor = e.buffer.insert(e.cursor, e.files.read(path)),
  kill(e) {
    if (!e.launch.batch) e.journal.preserve();
    e.quit(0, { force: true });
  },
};

function openFiles(
  { e, openStdin, abort }: Session,
  { files, stdin, readOnly, recover, diff, pages, windows, session }: Settings,
): void {
  try {
    const piped = stdin ? [openStdin()] : [];
    // The text is nowhere else, so it must not go without a word.
    for (const buffer of piped) {
      buffer.modified = !readOnly && !e.launch.batch && !buffer.text.isEmpty;
    }
    const named = files.filter(({ path }) => !(recover && path.endsWith(".journal")));
    const buffers = named.map(({ path, place, isPipe }) => {
      // That is git's name for the side of a file that was added or deleted.
      if (diff && path === "/dev/null") return e.buffers.create({ name: path, scratch: true });
      const buffer = isPipe ? openStdin(path) : e.buffers.open(path);
      if (readOnly) buffer.options.set("readonly", true);
      if (place) {
        e.window.show(buffer);
        goTo(e, place);
      }
      return buffer;
    });
    e.window.show([...piped, ...buffers][0] ?? e.buffer);
    if (diff) command(e, "diff.open", ...piped, ...buffers);
    if (diff && windows) {
      for (const each of e.windows.list()) {
        e.windows.move(each, windows.vertical ? "right" : "bottom");
      }
      e.windows.equalize();
    } else if (windows) {
      command(
        e,
        "window.spread",
        [...piped, ...buffers],
        windows.vertical,
        windows.count || undefined,
      );
    }
    if (pages !== undefined) command(e, "tab.spread", [...piped, ...buffers], pages || undefined);
    if (session !== undefined) return;
    for (const window of e.windows.all()) window.alternate = undefined;
  } catch (error) {
    abort(error);
  }
}

/** With no plugin and no script, not even a way out is bound. */
function explainEmptiness(e: Editor): void {
  const lines = [
    "Nothing is loaded: --skip-core left out the bundled plugins, and there is no script.",
    "Press Ctrl-C or q to leave.",
  ];
  e.screen.addOverlay({
    draw(surface) {
      surface.clear();
      lines.flatMap((line) => line.split(/(?<=,) /)).forEach((line, row) =>
        surface.write(row, 0, line)
      );
    },
  });
  e.keys.bind("*", "q", () => e.quit());
}

/** The last resort, under every plugin's bindings: an editor that a script broke can be left. */
function bindLastResort(e: Editor): void {
  e.keys.bind("*", "<C-c>", () => {
    e.journal.preserve();
    e.quit(e.buffers.list().some((buffer) => buffer.modified) ? 1 : 0);
  }, { doc: "Exit, keeping unsaved changes in the journal.", always: true });
}

export async function startUp(session: Session, settings: Settings): Promise<void> {
  const { e } = session, { batch, exinit, exrc, initFile, files } = settings;
  const { scripts, siteFile, kept } = settings;
  /** In `--batch`, the first failure ends the run. */
  const step = async (run: () => unknown, mayFail = false) => {
    if (!await session.perform(run, { patient: batch }) && batch && !mayFail) e.quit(1);
  };
  const load = (path: string) => step(() => e.commands.run("script.load", path));

  scripting(e, settings, session.codeFolder);
  bindLastResort(e);
  if (!settings.skipCore) await step(() => session.bundled(e));
  else if (scripts.length === 0 && !initFile && !siteFile) {
    if (batch) e.message("Nothing is loaded: --skip-core, and no script", "warning");
    else explainEmptiness(e);
  }
  for (const path of scripts) await load(path);
  if (siteFile) await load(siteFile);
  for (const { command } of kept) {
    if (e.commands.find(command)) await step(() => e.commands.run(command));
  }
  if (exinit && e.commands.find("ex.run")) await step(() => e.commands.run("ex.run", exinit));
  if (exrc && e.commands.find("ex.source")) await step(() => e.commands.run("ex.source", exrc));
  if (initFile) await load(initFile);
  for (const problem of settings.scope.problems) e.message(problem, "warning");

  if (settings.session !== undefined) {
    await step(() => command(e, "session.restore", settings.session));
  }
  await step(() => openFiles(session, settings));
  if (settings.recover) await step(() => command(e, "recover", ...files.map(({ path }) => path)));
  await step(() => e.emit("focus", { window: e.window, buffer: e.buffer, previous: e.buffer }));
  await step(() => e.emit("start", {}));
  for (const { kind, value } of settings.actions) {
    await step(() => ACTIONS[kind]!(e, value), kind === "keys");
  }
  if (settings.ex === "mode") await step(() => command(e, "ex.mode"));
  if (settings.ex === "script") await step(() => command(e, "ex.script", session.readStdin()));
  if (batch) e.quit(0);
}
