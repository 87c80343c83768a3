// Finds the file that a package's name stands for, by Node's rules. Deno's own way is off in the
// build, and would give up at the first folder that scripts may not read.
import { exports, imports, type Package } from "resolve.exports";
import { dirname, join } from "../core/mod.ts";
import { isPath } from "./import-scan.ts";
import { stat } from "./stat.ts";

const FILE_ENDINGS = ["", ".js", ".ts", ".json"];
const ENDINGS = [...FILE_ENDINGS, "/index.js", "/index.ts", "/mod.ts"];

export const isFile = (path: string): boolean => !!stat(path)?.isFile;

const withEnding = (path: string, endings = ENDINGS) =>
  endings.map((ending) => path + ending).find(isFile);

function manifestIn(folder: string): Package | undefined {
  const path = join(folder, "package.json");
  if (!isFile(path)) return undefined;
  try {
    return { name: folder, ...JSON.parse(Deno.readTextFileSync(path)) };
  } catch {
    throw new Error(`${path} is not valid JSON`);
  }
}

function* upFrom(folder: string): Generator<string> {
  for (; folder !== "/"; folder = dirname(folder)) yield folder;
}

function inPackage(folder: string, subpath: string, isRequire: boolean): string | undefined {
  const manifest = manifestIn(folder);
  if (manifest?.exports) {
    // A package that is only for `import` can be required, and the other way round.
    const targets = (require: boolean) => exports(manifest, `.${subpath}`, { require }) || [];
    try {
      return targets(isRequire).map((target) => join(folder, target)).find(isFile);
    } catch {
      return targets(!isRequire).map((target) => join(folder, target)).find(isFile);
    }
  }
  if (subpath && manifestIn(folder + subpath)) return inPackage(folder + subpath, "", isRequire);
  const main = !subpath && (manifest?.main ?? manifest?.module);
  return main && withEnding(join(folder, main)) || withEnding(folder + subpath);
}

export interface Request {
  /** The folder of the file that asks. */
  readonly from: string;
  /** The `node_modules` that all scripts see. */
  readonly shared: string;
  readonly isRequire: boolean;
}

function resolvePath(id: string, { from, isRequire }: Request): string | undefined {
  const path = join(id[0] === "/" ? "/" : from, id);
  return withEnding(path, FILE_ENDINGS) ?? inPackage(path, "", isRequire);
}

function resolvePackage(id: string, request: Request): string | undefined {
  const { from, shared, isRequire } = request, folders = [...upFrom(from)];
  if (id.startsWith("#")) {
    const folder = folders.find(manifestIn);
    const [target] = folder && imports(manifestIn(folder), id, { require: isRequire }) || [];
    if (!target) return undefined;
    return target.startsWith("./") ? join(folder!, target) : resolvePackage(target, request);
  }
  const [, name, subpath] = /^((?:@[^/]+\/)?[^/]+)(.*)$/s.exec(id)!;
  for (const modules of [...folders.map((folder) => join(folder, "node_modules")), shared]) {
    const found = inPackage(join(modules, name), subpath, isRequire);
    if (found) return found;
  }
}

/** Paths are resolved here too: Node's way lists the caller's folder, which may be the home folder. */
export const resolveFile = (id: string, request: Request): string | undefined =>
  isPath(id) ? resolvePath(id, request) : resolvePackage(id, request);

/** Packages test for the `code`, to do without what is optional. */
export function missing(id: string, code: "MODULE_NOT_FOUND" | "ERR_MODULE_NOT_FOUND"): Error {
  const [name] = /^(?:@[^/]+\/)?[^/]*/.exec(id)!;
  const advice = name === id ? "Get it with" : `Is ${name} installed? If not`;
  const error = new Error(`Cannot find "${id}". ${advice}: npm install --prefix ~/.e ${name}`);
  return Object.assign(error, { code });
}
