// Lets an ES module import CommonJS, through a made-up module that passes on what that exports.
import { sourceOf } from "./import-scan.ts";

const KEY = "e.required";

/** No ES module that imports or exports is also the body of a function. */
export function isCommonJs(path: string): boolean {
  if (!path.endsWith(".js")) return path.endsWith(".cjs");
  const source = sourceOf(path);
  if (!path.includes("/node_modules/") && !/\bexports\b/.test(source)) return false;
  try {
    return !!new Function(source.replace(/^#!.*/, ""));
  } catch {
    return false;
  }
}

/** The source of such a module. A compiled ES module's default stays its default. */
export function facadeOf(exported: unknown): string {
  const required: unknown[] = Reflect.get(globalThis, Symbol.for(KEY)) ?? [];
  Reflect.set(globalThis, Symbol.for(KEY), required);
  const names = Object.keys(Object(exported)).filter((name) => name !== "default");
  return [
    `const all = globalThis[Symbol.for("${KEY}")][${required.push(exported) - 1}];`,
    `export default all?.__esModule && "default" in all ? all.default : all;`,
    ...names.map((name) => JSON.stringify(name)).map((name, number) =>
      `const _${number} = all[${name}]; export { _${number} as ${name} };`
    ),
  ].join("\n");
}
