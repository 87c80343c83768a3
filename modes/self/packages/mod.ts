// :package, and loading the packages at start.
import { type Editor, Failure, unlessFailure } from "../../../core/mod.ts";
import { completeFile, completeWord } from "../../editing/ex/mod.ts";
import { installedNames, Loaded } from "./installed.ts";
import defer * as managing from "./manager.ts";

type Action = (manager: managing.Manager, argument: string, bang: boolean) => unknown;

const ACTIONS: Record<string, Action> = {
  add: (manager, source) => manager.add(source.replace(/\\(.)/g, "$1")),
  list: (manager) => manager.list(),
  update: (manager, name, bang) => manager.update(name, !bang),
  remove: (manager, name) => manager.remove(name),
  sync: (manager) => manager.sync(),
};

export default function packages(e: Editor): void {
  const loaded = new Loaded(e), manager = () => new managing.Manager(e, loaded);

  e.commands.define("package.load", {
    doc: "Load the packages in ~/.e/packages, as start-up does without -q and --batch.",
    async run() {
      for (const name of installedNames(e.files)) await loaded.load(name);
    },
  });

  if (!e.has("ex")) return;
  e.ex.define("pack[age]", {
    doc:
      "Manage plugins that others wrote, which act with your authority: add SOURCE (a git URL, a " +
      "folder or an npm name), list, update [NAME], remove NAME, or sync with the lock file. " +
      "With !, update does not ask.",
    argument: "text",
    bang: true,
    complete(typed) {
      const [, action] = /^(\w+)\s/.exec(typed) ?? [];
      if (!action) return completeWord(typed, Object.keys(ACTIONS));
      if (action === "add") return completeFile(e, typed);
      return completeWord(
        typed,
        unlessFailure(() => manager().names()) ?? [],
        typed.lastIndexOf(" ") + 1,
      );
    },
    run({ argument, bang }) {
      const [, action, forced, rest] = /^(\w*)(!?)\s*(.*)$/s.exec(argument.trim() || "list")!;
      if (!Object.hasOwn(ACTIONS, action) || rest && (action === "list" || action === "sync")) {
        throw new Failure("Usage: :package add SOURCE, list, update [NAME], remove NAME or sync");
      }
      if (e.launch.restricted && action !== "list") {
        throw new Failure("--restricted changes no package");
      }
      return ACTIONS[action](manager(), rest, bang || !!forced);
    },
  });
}
