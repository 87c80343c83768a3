// Loading the user's scripts, and the globals that they can count on.
import { type Editor, Failure, messageOf, type Plugin } from "../core/mod.ts";
import * as api from "../core/mod.ts";
import { CommonJs } from "./common-js.ts";
import { captureConsole } from "./console.ts";
import defer * as describing from "./describe-scope.ts";
import { COPIES, located, userFrame } from "./script-errors.ts";
import type { Settings } from "./settings.ts";

type Maker = new (...parts: string[]) => Plugin;

const AsyncFunction = (async () => {}).constructor as Maker;

/**
 * Deno loads each URL once. Extra slashes near the root make a new URL for the same file, and
 * unlike a query they carry over to everything that it imports by a relative path.
 */
function urlOf(path: string, generation: number): string {
  const [, first, ...rest] = path.split("/").map(encodeURIComponent);
  if (rest.length === 0) return `file:///${first}?${generation}`;
  return `file:///${first}${"%2F".repeat(generation)}/${rest.join("/")}`;
}

/** A script outside the scope, which the user has named: it runs, but can import no other file. */
function copyOf(e: Editor, path: string): string {
  const url = URL.createObjectURL(
    new Blob([e.files.read(path)], { type: "application/typescript" }),
  );
  COPIES.set(url, path);
  return url;
}

/**
 * Compiles a line of code. If it is an expression, the function returns its value. It is async only
 * if it has to be, so that `:g/x/eval ...` and macros see its effects and its errors at once.
 */
function compile(code: string): Plugin {
  const Maker = /\bawait\b/.test(code) ? AsyncFunction : Function as unknown as Maker;
  try {
    return new Maker("e", `return (${code.replace(/;\s*$/, "")}\n)`);
  } catch {
    return new Maker("e", code);
  }
}

/** Defines the commands that load and run code, for the command line and for plugins alike. */
export function scripting(e: Editor, settings: Settings, codeFolder: string): void {
  const loaded = new Set<string>();
  const commonJs = new CommonJs(e, codeFolder);
  let generation = 0;

  async function importScript(path: string): Promise<unknown> {
    if (loaded.has(path)) {
      generation++;
      commonJs.forget();
    }
    loaded.add(path);
    try {
      const { state } = Deno.permissions.querySync({ name: "read", path });
      const url = state === "granted" ? urlOf(realPath(path), generation) : copyOf(e, path);
      return (await import(url)).default;
    } catch (error) {
      if (!/^(module|exports) is not defined/.test(messageOf(error))) {
        throw located(e, path, error, codeFolder);
      }
      return commonJs.run(path, e.files.read(path));
    }
  }

  async function load(given: string): Promise<void> {
    const path = e.files.resolve(given), began = performance.now();
    if (e.files.stat(path)?.kind !== "file") {
      throw new Failure(`Cannot load ${given}: there is no such file`);
    }
    const plugin = await importScript(path), name = path.replace(`${e.files.home}/`, "~/");
    if (typeof plugin !== "function" && plugin !== undefined) {
      throw new Failure(
        `${name} must export a function as its default: export default function (e) {}`,
      );
    }
    try {
      await e.plugins.load(name, plugin as Plugin ?? (() => {}));
    } catch (error) {
      // Elsewhere a failure is the user's doing, but here it is a mistake in the script.
      const frame = error instanceof Failure && userFrame(error.stack ?? "", codeFolder);
      if (!frame) throw error;
      throw new Failure(`${e.files.shorten(frame.path)}:${frame.line}: ${messageOf(error)}`);
    }
    if (settings.debugInit) {
      e.message(`${name} loaded in ${Math.round(performance.now() - began)} ms`);
    }
  }

  e.commands.define("script.load", {
    doc: "Load a script, or load it again with the files that it imports. Returns a promise.",
    run: ({ args }) => load(String(args[0])),
  });
  e.commands.define("script.eval", {
    doc:
      "Run JavaScript with the editor as `e`. Returns an expression's value, or a promise if it awaits.",
    run: ({ args }) => compile(String(args[0]))(e),
  });
  e.commands.define("script.permissions", {
    doc: "Show what a script's own Deno calls may do.",
    run: () => e.message(describing.describeScope(settings, codeFolder), "output"),
  });

  Reflect.set(globalThis, "require", commonJs.require);
  // In the build, this is where `import ... from "e"` finds the API.
  Reflect.set(globalThis, Symbol.for("e"), api);
  captureConsole(e);
  // Deep enough to reach a script's own line through the plugins that it calls.
  Error.stackTraceLimit = 50;
}

/** Imports are relative to the file itself when the script is a link into a folder of dotfiles. */
function realPath(path: string): string {
  try {
    return Deno.realPathSync(path);
  } catch {
    return path;
  }
}
