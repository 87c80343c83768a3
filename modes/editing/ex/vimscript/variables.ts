// All that an expression can name: variables, `&options`, `$ENVIRONMENT` and `@registers`.
import { type Editor, Failure, keysToText, parseKeys, textToKeys } from "../../../../core/mod.ts";
import type {} from "../../registers/mod.ts";
import { setVariable, variable } from "../environment.ts";
import { type Dict, flag, isTrue, toInt, toText, type Value } from "../expression/values.ts";
import type { Interpreter } from "../interpreter.ts";
import type { LeftOut } from "../left-out.ts";
import { optionOr } from "../lines.ts";
import { findOption, noSuchOption, optionValue, storeOption } from "../option-access.ts";
import { lackingOption } from "../vim-options.ts";

const TYPES = "number string func list dict float bool none".split(" ");
const CONSTANTS: Record<string, Value> = {
  ...Object.fromEntries(TYPES.map((name, number) => [`t_${name}`, BigInt(number)])),
  version: 900n,
  true: true,
  false: false,
  null: null,
  none: null,
  progname: "e",
  errmsg: "",
  servername: "",
  exception: "",
  shell_error: 0n,
};

/** The register that `@a` names. `@@` is the unnamed one. */
export const registerIn = (word: string): string => /^@?@?$/.test(word) ? '"' : word.slice(1);

/** The count and the register that were typed: before a map, or before the `:` that is running. */
function prefixOf(
  { e, typed }: Interpreter,
): { count: number; counted: boolean; register?: string } {
  const prefix = e.commands.find("vi.prefix") &&
    e.commands.run("vi.prefix", typed || e.mode === "prompt");
  return prefix as ReturnType<typeof prefixOf> ?? { count: 1, counted: false };
}

export class Variables {
  /** `v:exception`, `v:shell_error` and the like. */
  readonly vim: Dict = new Map(Object.entries(CONSTANTS));
  /** The names whose `:let` was skipped, and why: what reads one is skipped too. */
  readonly skipped = new Map<string, LeftOut>();
  readonly #global: Dict = new Map();
  readonly #script: Dict = new Map();
  readonly #owned = new WeakMap<object, Dict>();
  readonly #e: Editor;

  constructor(
    private readonly session: { readonly ex: Interpreter; readonly lastExpression: string },
  ) {
    this.#e = session.ex.e;
  }

  read(name: string): Value | undefined {
    const e = this.#e;
    if (name[0] === "&") return this.option(name.replace(/^&(?:[lg]:)?/, ""));
    if (name[0] === "$") return variable(e, name.slice(1)) ?? "";
    if (name === "@=") return this.session.lastExpression;
    if (name[0] === "@") return e.registers.get(registerIn(name))?.text.toString() ?? "";
    const [scope, key] = this.#place(name);
    if (key === "") return scope;
    const value = this.#computed(name.replace(/^g:/, "")) ?? scope.get(key);
    if (value === undefined && this.skipped.has(name)) throw this.skipped.get(name);
    return value;
  }

  write(name: string, value: Value): void {
    const e = this.#e;
    if (name[0] === "&") return this.#setOption(name, value);
    if (name[0] === "$") return setVariable(e, name.slice(1), toText(value));
    if (name[0] === "@") return e.registers.set(registerIn(name), toText(value));
    const [scope, key] = this.#place(name);
    if (key === "" || scope === this.vim && key !== "errmsg") {
      throw new Failure(`${name} cannot be changed`);
    }
    if (scope === this.#global && key === "mapleader") {
      e.options.set("mapleader", textToKeys(toText(value)).join("") || "\\");
    }
    scope.set(key, value);
  }

  /** Says whether there was such a variable. */
  remove(name: string): boolean {
    if (name[0] === "$") {
      this.write(name, "");
      return true;
    }
    const [scope, key] = this.#place(name);
    if (scope === this.#global && key === "mapleader") this.#e.options.set("mapleader", "\\");
    return scope !== this.vim && scope.delete(key);
  }

  /** The variables of a buffer, a window or a tab page. */
  of(owner: object): Dict {
    if (!this.#owned.has(owner)) this.#owned.set(owner, new Map());
    return this.#owned.get(owner)!;
  }

  #place(name: string): [scope: Dict, key: string] {
    if (name[1] !== ":") return [this.#global, name];
    const { buffer, window, windows } = this.#e, letter = name[0];
    const owner = { b: buffer, w: window, t: windows.page }[letter];
    const scope = owner
      ? this.of(owner)
      : { g: this.#global, s: this.#script, v: this.vim }[letter];
    if (!scope) throw new Failure(`${name} can only be used in a function`);
    return [scope, name.slice(2)];
  }

  #computed(name: string): Value | undefined {
    const e = this.#e, { ex } = this.session;
    switch (name) {
      case "v:count":
        return prefixOf(ex).counted ? BigInt(prefixOf(ex).count) : 0n;
      case "v:count1":
        return BigInt(prefixOf(ex).count);
      case "v:register":
        return prefixOf(ex).register ?? '"';
      case "v:searchforward":
        return flag(!e.search.last?.backward);
      case "v:hlsearch":
        return flag(e.commands.run("search.highlighted"));
      case "syntax_on":
        return optionOr(e, "syntax", false) ? 1n : undefined;
      case "version":
        return CONSTANTS.version;
      case "v:lang":
      case "v:ctype":
        return variable(e, "LANG") ?? "C";
      case "b:changedtick":
        return BigInt(e.buffer.version);
      case "mapleader": {
        const leader = e.options.get("mapleader");
        return leader === "\\" ? undefined : keysToText(parseKeys(leader));
      }
    }
  }

  option(name: string, buffer = this.#e.buffer): Value | undefined {
    const e = this.#e, option = findOption(e, name), lacking = !option && lackingOption(name);
    if (lacking === "modified") return flag(buffer.modified);
    if (lacking === "buftype") {
      return !buffer.scratch ? "" : buffer.options.get("filetype") === "help" ? "help" : "nofile";
    }
    if (!option) return lacking ? "" : undefined;
    const value = option.local === "buffer" ? buffer.options.get(name) : optionValue(e, option);
    return typeof value === "string" ? value : BigInt(value);
  }

  #setOption(written: string, value: Value): void {
    const [, letter, name] = /^&(?:([lg]):)?(.*)/.exec(written)!,
      option = findOption(this.#e, name);
    if (!option) throw noSuchOption(name);
    const convert = { boolean: isTrue, number: toInt }[typeof option.default as string] ?? toText;
    storeOption(
      this.#e,
      option,
      convert(value),
      letter ? letter === "l" ? "local" : "global" : "both",
    );
  }
}
