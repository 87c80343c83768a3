// Teaches `import` and `require` about packages, and `import` about CommonJS, in Deno's Node layer.
import { dirname, extname, isInside } from "../core/mod.ts";
import { facadeOf, isCommonJs } from "./facades.ts";
import { importsBelow, importsOf, isPackage, isPath } from "./import-scan.ts";
import { isFile, missing, resolveFile } from "./resolve.ts";
import { pathOf, realPath, urlOf } from "./script-urls.ts";

type Require = ((id: string) => unknown) & { cache: Record<string, unknown> };

interface Context {
  readonly parentURL?: string;
  readonly importAttributes?: { readonly type?: string };
  readonly conditions: readonly string[];
}

type Next<Result> = (id: string, context: Context) => Result & { shortCircuit?: true };
type Hook<Result> = (id: string, context: Context, next: Next<Result>) => ReturnType<Next<Result>>;

interface Module {
  readonly filename?: string;
  load(this: Module, path: string): void;
  _compile(source: string, path: string, format: "module", isMadeUp: true): void;
}

interface NodeModule {
  readonly Module: {
    readonly prototype: Module;
    _resolveFilename(id: string, parent?: Module, ...rest: unknown[]): string;
  };
  createRequire(path: string): Require;
  isBuiltin(id: string): boolean;
  stripTypeScriptTypes(source: string, options: { mode: "strip" | "transform" }): string;
  registerHooks(hooks: {
    resolve: Hook<{ url: string }>;
    load: Hook<{ format?: string; source?: string }>;
  }): { deregister(): void };
}

interface NodeProcess {
  getBuiltinModule(name: "module"): NodeModule;
}

export interface Places {
  readonly codeFolder: string;
  /** The `node_modules` that all scripts see. */
  readonly shared: string;
  /** How often scripts have been loaded again. */
  generation(): number;
}

/** Added to the name of a CommonJS file, to require its facade. */
const FACADE = ".facade.mjs";

export class NodeModules {
  readonly #node = (Reflect.get(globalThis, "process") as unknown as NodeProcess).getBuiltinModule(
    "module",
  );
  readonly #api = pathOf(import.meta.resolve("e"));
  /** The file that was required in place of each that a required ES module imports. */
  readonly #preloaded = new Map<string, string>();
  #hooks: { deregister(): void } | undefined;

  constructor(private readonly places: Places) {
    const { Module } = this.#node, { _resolveFilename, prototype } = Module, { load } = prototype;
    const loadWith = (module: Module, path: string) => this.#load(module, path, load);
    Module._resolveFilename = (id, parent, ...rest) =>
      this.#toRequire(id, parent?.filename) ?? _resolveFilename.call(Module, id, parent, ...rest);
    prototype.load = function (path) {
      loadWith(this, path);
    };
  }

  /** The `require` of a file. */
  requireFor(path = `${this.places.codeFolder}/`): Require {
    return this.#node.createRequire(path);
  }

  /** Whether `import` finds packages. Returns what that was before. */
  hook(isOn: boolean): boolean {
    const wasOn = !!this.#hooks;
    if (isOn === wasOn) return wasOn;
    this.#hooks?.deregister();
    this.#hooks = isOn
      ? this.#node.registerHooks({ resolve: this.#toImport, load: this.#source })
      : undefined;
    return wasOn;
  }

  /** Makes the next `require` of each file read it again. */
  forget(): void {
    const { cache } = this.requireFor();
    for (const name of Object.keys(cache)) delete cache[name];
    this.#preloaded.clear();
  }

  #find(id: string, parent: string, isRequire: boolean): string | undefined {
    if (id === "e") return this.#api;
    const path = resolveFile(id, { from: dirname(parent), shared: this.places.shared, isRequire });
    return path && realPath(path);
  }

  #toRequire(id: string, parent = this.places.codeFolder): string | undefined {
    if (this.#node.isBuiltin(id) || /^\w+:/.test(id)) return undefined;
    const path = id.endsWith(FACADE) ? id : this.#find(id, parent, true);
    if (path || isPath(id)) return path;
    throw missing(id, "MODULE_NOT_FOUND");
  }

  /**
   * Deno links a required ES module by itself only while there is no hook, and then to no package.
   * With hooks, all that it imports must have been loaded before.
   */
  #load(module: Module, path: string, load: Module["load"]): void {
    if (path.endsWith(FACADE)) {
      return module._compile(this.#facade(path.slice(0, -FACADE.length)), path, "module", true);
    }
    if (!/\.m?[jt]s$/.test(path) || isCommonJs(path)) return load.call(module, path);
    const usesPackages = path !== this.#api &&
      importsBelow(path).some(({ id, isStatic }) => isStatic && isPackage(id));
    for (const { id, isStatic } of usesPackages ? importsOf(path) : []) {
      if (!id || !isStatic) continue;
      const found = !this.#node.isBuiltin(id) && this.#find(id, path, false);
      if (!found || this.#preloaded.has(found)) continue;
      this.#preloaded.set(found, isCommonJs(found) ? found + FACADE : found);
      this.requireFor()(this.#preloaded.get(found)!);
    }
    const wasOn = this.hook(usesPackages);
    try {
      load.call(module, path);
    } finally {
      this.hook(wasOn);
    }
  }

  #facade(path: string): string {
    return facadeOf(this.requireFor()(path));
  }

  readonly #toImport: Hook<{ url: string }> = (id, context, next) => {
    const { codeFolder, generation } = this.places, { parentURL = "", conditions } = context;
    if (conditions.includes("require") || id === "e" || /^\w+:/.test(id)) return next(id, context);
    if (this.#node.isBuiltin(id)) return next(`node:${id}`, context);
    const parent = /^(?:file:|\/)/.test(parentURL) ? pathOf(parentURL) : codeFolder;
    // A user's package must not replace a bundled one for e itself.
    const bundled = isPath(id) ? undefined : this.#inImportMap(() => next(id, context));
    if (bundled && isInside(codeFolder, parent)) return bundled;
    const path = this.#find(id, parent, false), preloaded = path && this.#preloaded.get(path);
    if (preloaded) return { url: urlOf(preloaded), shortCircuit: true };
    if (isPath(id) || bundled && !path) return next(id, context);
    if (!path) throw missing(id, "ERR_MODULE_NOT_FOUND");
    return { url: urlOf(path, generation()), shortCircuit: true };
  };

  /** For a name that is not in the map, Deno may throw, or take it for a relative path. */
  #inImportMap(resolve: () => { url: string }): { url: string } | undefined {
    try {
      const found = resolve(), path = found.url.startsWith("file:") && pathOf(found.url);
      return !path || isInside(this.places.codeFolder, path) && isFile(path) ? found : undefined;
    } catch {
      return undefined;
    }
  }

  readonly #source: Hook<{ format?: string; source?: string }> = (url, context, next) => {
    const { codeFolder } = this.places, path = url.startsWith("file:") ? pathOf(url) : codeFolder;
    if (isInside(codeFolder, path) || context.conditions.includes("require")) {
      return next(url, context);
    }
    const isProgram = !extname(path) && !context.importAttributes?.type;
    if (!isProgram && !isCommonJs(path)) return next(urlOf(path), context);
    const source = isProgram ? this.#withoutTypes(Deno.readTextFileSync(path)) : this.#facade(path);
    return { format: "module", source, shortCircuit: true };
  };

  /** Only without hooks does Deno take a file with no ending, such as a `#!` script, for TypeScript. */
  #withoutTypes(source: string): string {
    try {
      return this.#node.stripTypeScriptTypes(source, { mode: "strip" });
    } catch {
      // This knows enums and the like, but moves the lines.
      return this.#node.stripTypeScriptTypes(source, { mode: "transform" });
    }
  }
}
