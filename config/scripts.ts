// Loading the user's scripts, and the globals that they can count on.
import { type Editor, Failure, messageOf, type Plugin, unlessFailure } from "../core/mod.ts";
import * as api from "../core/mod.ts";
import { CommonJs } from "./common-js.ts";
import { captureConsole } from "./console.ts";
import defer * as describing from "./describe-scope.ts";
import defer * as facades from "./facades.ts";
import { needsNode } from "./import-scan.ts";
import defer * as errors from "./script-errors.ts";
import { mayRead, realPath, urlOf } from "./script-urls.ts";
import type { Settings } from "./settings.ts";

type Maker = new (...parts: string[]) => Plugin;

const AsyncFunction = (async () => {}).constructor as Maker;

/** A script outside the scope, which the user has named: it runs, but can import no other file. */
function copyOf(e: Editor, path: string): string {
  const url = URL.createObjectURL(
    new Blob([e.files.read(path)], { type: "application/typescript" }),
  );
  errors.COPIES.set(url, path);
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
  const nameOf = (path: string) => path.replace(`${e.files.home}/`, "~/");

  async function importScript(path: string): Promise<unknown> {
    if (loaded.has(path)) commonJs.forget();
    loaded.add(path);
    try {
      const real = mayRead(path) ? realPath(path) : undefined;
      if (real && !settings.checkout && needsNode(real)) commonJs.modules.hook(true);
      if (real?.endsWith(".js") && facades.isCommonJs(real)) {
        return commonJs.run(real, e.files.read(path));
      }
      const url = real ? urlOf(real, commonJs.generation) : copyOf(e, path);
      return (await import(url)).default;
    } catch (error) {
      if (!/^(module|exports|__dirname|__filename) is not defined/.test(messageOf(error))) {
        throw errors.located(e, path, error, codeFolder);
      }
      return commonJs.run(path, e.files.read(path));
    }
  }

  async function load(given: string): Promise<void> {
    const path = e.files.resolve(given), began = performance.now();
    if (e.files.stat(path)?.kind !== "file") {
      throw new Failure(`Cannot load ${given}: there is no such file`);
    }
    const plugin = await importScript(path), name = nameOf(path);
    if (typeof plugin !== "function" && plugin !== undefined) {
      throw new Failure(
        `${name} must export a function as its default: export default function (e) {}`,
      );
    }
    try {
      await e.plugins.load(name, plugin as Plugin ?? (() => {}));
    } catch (error) {
      // Elsewhere a failure is the user's doing, but here it is a mistake in the script.
      const frame = error instanceof Failure && errors.userFrame(error.stack ?? "", codeFolder);
      if (!frame) throw error;
      throw new Failure(`${e.files.shorten(frame.path)}:${frame.line}: ${messageOf(error)}`);
    }
    if (settings.debugInit) {
      e.message(`${name} loaded in ${Math.round(performance.now() - began)} ms`);
    }
  }

  async function loadWhole(path: string): Promise<void> {
    try {
      await load(path);
    } catch (error) {
      unlessFailure(() => e.plugins.unload(nameOf(e.files.resolve(path))));
      throw error instanceof Failure
        ? error
        : new Failure(errors.describeError(e, settings, codeFolder, error));
    }
  }

  e.commands.define("script.load", {
    doc: "Load a script, or load it again with the files that it imports. Returns a promise.",
    run: ({ args }) => load(String(args[0])),
  });
  e.commands.define("script.try", {
    doc: "Like script.load, but any error undoes what it registered, and becomes a `Failure`.",
    run: ({ args }) => loadWhole(String(args[0])),
  });
  e.commands.define("script.eval", {
    doc:
      "Run JavaScript with the editor as `e`. Returns an expression's value, or a promise if it awaits.",
    run({ args }) {
      const code = String(args[0]);
      if (code.includes("import(")) commonJs.modules.hook(true);
      return compile(code)(e);
    },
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
