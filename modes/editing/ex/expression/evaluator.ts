// Works out what an expression comes to. All that it knows of the editor is in its `World`.
import { Failure } from "../../../../core/mod.ts";
import type { Groups } from "../../../text/patterns/mod.ts";
import { LeftOut, NO_FUNCTIONS } from "../left-out.ts";
import { unlessTooLarge } from "../reader.ts";
import { arithmetic, compareValues, itemOf, sliceOf } from "./operators.ts";
import { type Node, Parser } from "./parse.ts";
import { type Finder, finder } from "./patterns.ts";
import { flag, isEmpty, isTrue, toInt, toText, type Value } from "./values.ts";

/** The fewest and the most arguments that a function takes, and what it does. */
export type Builtin = readonly [
  least: number,
  most: number,
  run: (args: Value[], evaluator: Evaluator) => Value,
];
export type Functions = Record<string, Builtin>;

export interface World {
  readonly functions: Functions;
  /** A variable, `&option`, `$VARIABLE` or `@r`, if there is one. */
  read(name: string): Value | undefined;
  checkpoint(): void;
}

type Locals = Readonly<Record<string, Value>>;

const KEPT_PARSES = 64;
const DEEPEST_CALL = 100;

export class Evaluator {
  /** What `submatch()` gives. */
  groups: Groups = [];
  #locals: Locals = {};
  #depth = 0;
  readonly #parses = new Map<string, Node>();

  constructor(readonly world: World) {}

  evaluate(source: string): Value {
    const parses = this.#parses;
    if (parses.size > KEPT_PARSES) parses.clear();
    if (!parses.has(source)) parses.set(source, new Parser(source).whole());
    return this.run(parses.get(source)!);
  }

  run(node: Node): Value {
    return unlessTooLarge("The expression or its value", () => this.#value(node));
  }

  /** Evaluates with some more names in sight, such as `v:val`. */
  within<T>(locals: Locals, run: () => T): T {
    const outer = this.#locals;
    this.#locals = { ...outer, ...locals };
    try {
      return run();
    } finally {
      this.#locals = outer;
    }
  }

  /** Evaluates the expression after `\=` in a replacement. */
  forMatch(groups: Groups, run: () => Value): Value {
    const outer = this.groups;
    this.groups = groups;
    try {
      return run();
    } finally {
      this.groups = outer;
    }
  }

  read(name: string): Value | undefined {
    return Object.hasOwn(this.#locals, name) ? this.#locals[name] : this.world.read(name);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.world.functions, name);
  }

  call(name: string, args: Value[]): Value {
    const own = this.has(name) ? undefined : this.read(name);
    if (typeof own === "function") return this.#counted(() => own(args));
    if (!this.has(name)) throw new LeftOut(`Unknown function: ${name}`, NO_FUNCTIONS);
    const [least, most, run] = this.world.functions[name];
    if (args.length < least || args.length > most) {
      throw new Failure(`Too ${args.length < least ? "few" : "many"} arguments for ${name}()`);
    }
    return this.#counted(() => run(args, this));
  }

  finder(text: string, pattern: Value, ignoreCase = this.#ignoresCase): Finder {
    return finder(
      text,
      toText(pattern),
      ignoreCase,
      toText(this.read("&iskeyword") ?? "@,48-57,_"),
    );
  }

  get #ignoresCase(): boolean {
    return !!this.read("&ignorecase");
  }

  #counted(run: () => Value): Value {
    if (this.#depth >= DEEPEST_CALL) throw new Failure("Functions are nested too deeply");
    this.world.checkpoint();
    this.#depth++;
    try {
      return run();
    } finally {
      this.#depth--;
    }
  }

  #value(node: Node): Value {
    const of = (part: Node) => this.#value(part);
    switch (node.kind) {
      case "value":
        return node.value;
      case "name":
        return this.#named(node.name);
      case "list":
        return node.items.map(of);
      case "dict":
        return new Map(node.entries.map(([key, item]) => [toText(of(key)), of(item)]));
      case "lambda":
        return this.#lambda(node.names, node.body);
      case "call":
        return this.call(node.name, node.args.map(of));
      case "index":
        return itemOf(of(node.of), of(node.index));
      case "slice":
        return sliceOf(
          of(node.of),
          node.from ? toInt(of(node.from)) : 0,
          node.to ? toInt(of(node.to)) : -1,
        );
      case "unary":
        if (node.operator === "!") return flag(!isTrue(of(node.of)));
        return arithmetic("*", of(node.of), node.operator === "-" ? -1n : 1n);
      case "choice":
        return of(isTrue(of(node.test)) ? node.yes : node.no);
      case "binary":
        return this.#binary(node);
    }
  }

  #named(name: string): Value {
    const value = this.read(name);
    if (value !== undefined) return value;
    // Vim has it, or would load a plugin to find it.
    if (/^v:|#/.test(name)) throw new LeftOut(`Undefined variable: ${name}`);
    throw new Failure(
      name[0] === "&" ? `Unknown option: ${name.slice(1)}` : `Undefined variable: ${name}`,
    );
  }

  #lambda(names: string[], body: Node): Value {
    const around = this.#locals;
    return (args) => {
      if (args.length < names.length) throw new Failure("Too few arguments for a lambda");
      const given = Object.fromEntries(names.map((name, index) => [name, args[index]]));
      return this.within({ ...around, ...given }, () => this.#value(body));
    };
  }

  #binary({ operator, left, right, touches }: Node & { kind: "binary" }): Value {
    const a = this.#value(left);
    if (touches && a instanceof Map && right.kind === "name") return itemOf(a, right.name);
    if (operator === "??") return isEmpty(a) ? this.#value(right) : a;
    if (operator === "||") return flag(isTrue(a) || isTrue(this.#value(right)));
    if (operator === "&&") return flag(isTrue(a) && isTrue(this.#value(right)));
    const b = this.#value(right);
    if (/^(?:[-+*/%.]|<<|>>)/.test(operator)) return arithmetic(operator, a, b);
    const plain = operator.replace(/[#?]$/, "");
    const ignoreCase = plain === operator ? this.#ignoresCase : operator.endsWith("?");
    if (!plain.endsWith("~")) return flag(compareValues(plain, a, b, ignoreCase));
    return flag(!!this.finder(toText(a), b, ignoreCase)(0) === (plain === "=~"));
  }
}
