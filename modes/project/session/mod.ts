// Sessions: the buffers, windows, tab pages, cursors and folds, kept for another run.
import { type Editor, Failure, join, Text } from "../../../core/mod.ts";
import type {} from "../../editing/ex/mod.ts";
import defer * as capturing from "./capture.ts";
import { LARGEST_FILE, parseSession, type Session } from "./format.ts";
import defer * as restoring from "./restore.ts";

function checkSize(size: number, heading: string): void {
  if (size > LARGEST_FILE) throw new Failure(`${heading}: it is over ${LARGEST_FILE / 1e6} MB`);
}

function parse(json: string, heading: string): Session {
  try {
    return parseSession(json);
  } catch (error) {
    throw error instanceof Failure ? new Failure(`${heading}: ${error.message}`) : error;
  }
}

export default function session(e: Editor): void {
  const { files } = e;

  /** The file of the working folder's own session. */
  function usualPath(): string {
    if (e.launch.restricted) {
      throw new Failure("--restricted keeps no session in the state folder: name a file");
    }
    const name = Text.of(files.realPath(".")).hash().toString(16);
    return join(files.stateFolder, "sessions", `${name}.json`);
  }

  function save(named: string, force: boolean): void {
    const path = named || usualPath();
    if (named && !force && files.stat(path)) {
      throw new Failure(`${files.shorten(path)} exists (add ! to override)`);
    }
    const json = `${JSON.stringify(capturing.capture(e))}\n`;
    // What could not be restored is refused now, while all is still open.
    checkSize(json.length, "Cannot keep this session");
    parse(json, "Cannot keep this session");
    files.write(path, json, { private: !named });
    // A ~ means the home folder only outside the quotes.
    const word = files.shorten(path).replace(/(?<=^~\/).*|^(?!~\/).*/s, (it) => e.shell.quote(it));
    const how = named ? `e -S ${word}` : "e -S in this folder";
    e.message(`Session written: ${how} restores it`);
  }

  function load(named: string): void {
    const path = named || usualPath(), info = files.stat(path);
    const heading = `Cannot restore ${files.shorten(path)}`;
    if (!info && !named) throw new Failure("This folder has no session: :mksession makes one");
    if (info?.kind !== "file") throw new Failure(`${heading}: there is no such file`);
    checkSize(info.size, heading);
    restoring.restore(e, parse(files.read(path), heading));
  }

  e.commands.define("session.save", {
    doc: "Keep the session in the file that is the argument, or else for this folder.",
    run: ({ args: [path = ""] }) => save(`${path}`, true),
  });
  e.commands.define("session.restore", {
    doc: "Restore the session in the file that is the argument, or else this folder's.",
    run: ({ args: [path = ""] }) => load(`${path}`),
  });
  if (!e.has("ex")) return;
  e.ex.define("mks[ession]", {
    doc: "Keep the buffers, windows, tab pages, cursors and folds for e -S: in a file, or else " +
      "for this folder. ! replaces a file that exists.",
    bang: true,
    argument: "file",
    run: ({ argument, bang }) => save(argument, bang),
  });
  e.ex.define("session", {
    doc: "Restore what :mksession kept, in place of the tab pages. Open buffers stay open.",
    argument: "file",
    run: ({ argument }) => load(argument),
  });
}
