// `:server`: opening the files that `e --remote` and `e --remote-wait` name.
import { type Editor, Failure, type Server, unlessFailure } from "../../../core/mod.ts";
import { completeWord } from "../../editing/ex/mod.ts";
import { Visits } from "./visits.ts";

export default function server(e: Editor): void {
  let visits: Visits | undefined, shared: Server | undefined, own: Server | undefined;

  function listen(shared: boolean): Server {
    try {
      return e.shell.serve((request) => (visits ??= new Visits(e)).begin(request), { shared });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      throw new Failure(`Cannot start the server: ${error.message}`);
    }
  }

  e.commands.define("server.environment", {
    doc: "Give the environment variables that make this editor a program's $EDITOR.",
    run() {
      own ??= unlessFailure(() => listen(false));
      if (!own) return {};
      const editor = `${e.shell.quote(own.program)} --remote-wait`;
      return { E_SERVER: own.socket, EDITOR: editor, VISUAL: editor };
    },
  });
  e.commands.define("server.done", {
    doc: "Save this buffer and be done with it, so that the client that waits for it goes on.",
    *run() {
      const { buffer } = e, finish = visits?.awaiting(buffer);
      if (!finish) throw new Failure(`No client waits for ${buffer.name}`);
      if (buffer.modified) yield* e.commands.call("save");
      if (!buffer.modified) finish();
    },
  });
  e.ex.define("server", {
    doc: "Open here the files that e --remote names. :server stop ends that.",
    argument: "text",
    complete: (argument) => completeWord(argument, ["stop"]),
    run({ argument }) {
      if (argument === "stop") {
        shared?.dispose();
        shared = undefined;
      } else if (argument === "") shared ??= listen(true);
      else throw new Failure(`:server takes stop or nothing, not ${argument}`);
      e.message(shared ? "The server is on: e --remote FILE opens here" : "The server is off");
    },
  });
}
