// `require()` for scripts, which Deno gives only to files in a Node package.
import { dirname, type Editor, join } from "../core/mod.ts";
import { userFrame } from "./script-errors.ts";

type Require = ((id: string) => unknown) & { cache: Record<string, unknown> };

interface NodeProcess {
  getBuiltinModule(name: "module"): { createRequire(path: string): Require };
}

const ENDINGS = ["", ".ts", ".js", ".json", "/index.ts", "/index.js"];

export class CommonJs {
  #node: Require | undefined;

  constructor(private readonly e: Editor, private readonly codeFolder: string) {}

  /** Paths are resolved here: Node's way lists the caller's folder, which may be the home folder. */
  readonly require = (id: string): unknown => {
    const { e, codeFolder } = this;
    // Reading `process` starts Deno's Node layer, which takes longer than a whole launch may.
    this.#node ??= (Reflect.get(globalThis, "process") as NodeProcess).getBuiltinModule("module")
      .createRequire(`${codeFolder}/`);
    if (!/^\.{0,2}\//.test(id)) return this.#node(id);
    const caller = userFrame(new Error().stack ?? "", codeFolder)?.path;
    const path = id.startsWith("/") ? id : join(caller ? dirname(caller) : e.files.cwd, id);
    return this.#node(ENDINGS.map((ending) => path + ending).find(isFile) ?? path);
  };

  /** Runs a script that assigns to `module.exports`, and returns its plugin. */
  run(path: string, source: string): unknown {
    const module = { exports: {} as { default?: unknown } };
    const body = source.replace(/^#!.*/, "");
    globalThis.eval(`(module, exports) => {${body}\n}\n//# sourceURL=file://${encodeURI(path)}`)(
      module,
      module.exports,
    );
    return module.exports?.default ?? module.exports;
  }

  /** Makes the next `require` of each file read it again. */
  forget(): void {
    for (const name of Object.keys(this.#node?.cache ?? {})) delete this.#node!.cache[name];
  }
}

function isFile(path: string): boolean {
  try {
    return Deno.statSync(path).isFile;
  } catch (error) {
    // A denial must get through: its message names the line to add.
    if (error instanceof Deno.errors.NotCapable) throw error;
    return false;
  }
}
