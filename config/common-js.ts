// `require()` for scripts, which Deno gives only to files in a Node package.
import { dirname, type Editor, join } from "../core/mod.ts";
import * as api from "../core/mod.ts";
import { isPath } from "./import-scan.ts";
import defer * as node from "./node-modules.ts";
import defer * as errors from "./script-errors.ts";

export class CommonJs {
  /** How often scripts have been loaded again. */
  generation = 0;
  #modules: node.NodeModules | undefined;

  constructor(private readonly e: Editor, private readonly codeFolder: string) {}

  /** Reading this starts Deno's Node layer, which takes longer than a whole launch may. */
  get modules(): node.NodeModules {
    return this.#modules ??= new node.NodeModules({
      codeFolder: this.codeFolder,
      shared: join(this.e.files.home, ".e/node_modules"),
      generation: () => this.generation,
    });
  }

  readonly require = (id: string): unknown => {
    if (id === "e") return api;
    const [caller] = errors.framesOf(new Error().stack ?? "", this.codeFolder);
    const from = caller?.path ?? join(this.e.files.cwd, "eval");
    // A denial must get through: its message names the line to add.
    if (isPath(id)) checkAccess(join(id[0] === "/" ? "/" : dirname(from), id));
    return this.modules.requireFor(from)(id);
  };

  /** Runs a script that assigns to `module.exports`, and returns its plugin. */
  run(path: string, source: string): unknown {
    const exports = {}, module: { exports: { default?: unknown } } = { exports };
    const body = source.replace(/^#!.*/, "");
    globalThis.eval(
      `(module, exports, __filename, __dirname) => {${body}\n}\n//# sourceURL=file://${
        encodeURI(path)
      }`,
    )(
      module,
      module.exports,
      path,
      dirname(path),
    );
    if (module.exports === exports && Object.keys(exports).length === 0) return undefined;
    return module.exports?.default ?? module.exports;
  }

  /** Makes the next `require` or `import` of each file read it again. */
  forget(): void {
    this.generation++;
    this.#modules?.forget();
  }
}

function checkAccess(path: string): void {
  try {
    Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotCapable) throw error;
  }
}
