// Makes the editor's chunks load synchronously, which modules cannot. Each becomes a function that
// returns its exports. Those that a launch needs go into worker.js, where Deno caches their
// bytecode; the others go into one file, from which each is read and compiled at its first use.
import { writeAll } from "../../core/bytes.ts";

const IMPORT = /^import(?:\{([^}]*)\}from)?"\.\/([^"]+)";/;
const EXPORT = /export\{([^}]*)\};?\s*(\/\*[^]*\*\/\s*)?$/;
const LATER = /import\("\.\/([^"]+\.js)"(?:,\{with:\{[^}]*\}\})?\)/g;
const DEFERRED = new RegExp(`__defer\\(\\(\\)=>${LATER.source}\\)`, "g");

const LATER_FILE = "later.txt";

/** The file stays open, so that `:w` still works when an upgrade or a clean-up has deleted it. */
const LOADER = `const __loaded = new Map();
const __later = Deno.openSync(import.meta.dirname + "/${LATER_FILE}");
const __compile = (name) => {
  const [start, length] = __places[name], bytes = new Uint8Array(length);
  __later.seekSync(start, Deno.SeekMode.Start);
  for (let at = 0; at < length;) at += __later.readSync(bytes.subarray(at)) ?? length;
  const url = import.meta.url.replace(/[^/]*$/, name);
  return (0, eval)(new TextDecoder().decode(bytes) + "\\n//# sourceURL=" + url);
};
const __load = (name) =>
  __loaded.get(name) ??
    __loaded.set(name, (__inline[name] ?? __compile(name))(__load, __defer, import.meta)).get(name);
const __defer = (name) => {
  const get = (_, key) => Object.setPrototypeOf(module, __load(name))[key];
  const module = Object.create(new Proxy({}, { get }));
  return module;
};
`;

/** `a as b,c` as `a:b,c`, or with `reversed`, as `b:a,c`. */
const members = (list: string, reversed: boolean): string =>
  list.replace(/([\w$]+) as ([\w$]+)/g, reversed ? "$2:$1" : "$1:$2");

function asFunction(name: string, module: string): { code: string; needs: string[] } {
  const needs: string[] = [];
  let head = "", body = module;
  for (let found; (found = IMPORT.exec(body)); body = body.slice(found[0].length)) {
    needs.push(found[2]);
    head += `const{${members(found[1] ?? "", false)}}=__load("${found[2]}");`;
  }
  const tail = body.lastIndexOf("export{"),
    exported = tail < 0 ? null : EXPORT.exec(body.slice(tail));
  if (exported?.index === 0) body = body.slice(0, tail);
  body = body.replace(DEFERRED, '__defer("$1")')
    .replace(LATER, 'Promise.resolve("$1").then(__load)')
    .replace(/\bimport\.meta\.(?=url\b|dirname\b|resolve\()/g, "__meta.");
  if (body.includes("__defer(()=>")) throw new Error(`${name} defers what is not an ES module`);
  const result = exported?.index === 0 ? members(exported[1], true) : "";
  return {
    code: `(function(__load,__defer,__meta){"use strict";${head}${body}\nreturn{${result}}})`,
    needs,
  };
}

/** Turns the modules in `from`, of which worker.js is the entry, into the files of `to`. */
export function link(from: string, to: string): void {
  const chunks = new Map(
    [...Deno.readDirSync(from)].map((
      { name },
    ) => [name, asFunction(name, Deno.readTextFileSync(`${from}/${name}`))]),
  );
  const atLaunch = new Set(["worker.js"]);
  for (const name of atLaunch) for (const need of chunks.get(name)!.needs) atLaunch.add(need);
  const places: Record<string, [start: number, length: number]> = {};
  using later = Deno.createSync(`${to}/${LATER_FILE}`);
  for (const [name, { code }] of chunks) {
    if (atLaunch.has(name)) continue;
    const bytes = new TextEncoder().encode(code);
    places[name] = [later.statSync().size, bytes.length];
    writeAll(later, bytes);
  }
  const inline = [...atLaunch].map((name) => `"${name}":${chunks.get(name)!.code}`).join(",\n");
  Deno.writeTextFileSync(
    `${to}/worker.js`,
    `${LOADER}const __places = JSON.parse(${JSON.stringify(JSON.stringify(places))});\n` +
      `const __inline = {${inline}};\n__load("worker.js");\n`,
  );
}
