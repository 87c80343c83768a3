// The syntax of Vim's expressions.
import { Failure, keysToText, parseKeys } from "../../../../core/mod.ts";
import { LeftOut } from "../left-out.ts";
import { Reader, unlessTooLarge } from "../reader.ts";
import { INTEGER, toNumber, type Value } from "./values.ts";

export type Node =
  | { kind: "value"; value: Value }
  /** A variable, `&option`, `$VARIABLE` or `@r`. */
  | { kind: "name"; name: string }
  | { kind: "list"; items: Node[] }
  | { kind: "dict"; entries: [key: Node, value: Node][] }
  | { kind: "lambda"; names: string[]; body: Node }
  | { kind: "call"; name: string; args: Node[] }
  | { kind: "index"; of: Node; index: Node }
  | { kind: "slice"; of: Node; from?: Node; to?: Node }
  | { kind: "unary"; operator: string; of: Node }
  /** `touches` marks `a.b`, which is an entry if `a` turns out to be a dictionary. */
  | { kind: "binary"; operator: string; left: Node; right: Node; touches?: boolean }
  | { kind: "choice"; test: Node; yes: Node; no: Node };

/** The binary operators, from those that bind least. */
const LEVELS = [
  /^\|\|/,
  /^&&/,
  /^(?:[=!][=~]|[<>]=?|is(?:not)?\b)[#?]?/,
  /^(?:<<|>>)/,
  /^(?:\.\.|[-+.])(?![=.]|(?<=-)>)/,
  /^[*/%](?!=)/,
];
const NAME = /^[gbwtsv]:(?![a-zA-Z_])|^(?:<[sS][iI][dD]>|[gbwtslav]:)?[a-zA-Z_][\w#]*/;
const SIGIL = /^(?:&(?:[lg]:)?\w+|\$\w+|@[^]?)/u;
const FLOAT = /^\d+\.\d+(?:[eE][-+]?\d+)?(?![\w.])/;
const LAMBDA = /^\{\s*(?:\w+\s*(?:,\s*\w+\s*)*)?->/;
const ESCAPE =
  /\\(<[^<>\s]+>|[0-7]{1,3}|[xX][\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U[\da-fA-F]{1,8}|[^])/g;
const LETTERS: Record<string, string> = { b: "\b", f: "\f", n: "\n", t: "\t", r: "\r", e: "\x1b" };
const DEEPEST = 200;

function unescaped(what: string): string {
  if (/^[0-7]/.test(what)) return String.fromCharCode(parseInt(what, 8));
  if (!/^[xXuU]./.test(what)) return LETTERS[what] ?? keysToText(parseKeys(what));
  return String.fromCodePoint(Math.min(parseInt(what.slice(1), 16), 0x10ffff));
}

const unquoted = (quote: string, text: string): string =>
  quote === "'" ? text.replaceAll("''", "'") : text.replace(ESCAPE, (_, what) => unescaped(what));

const constant = (value: Value): Node => ({ kind: "value", value });

/** Reads expressions from the start of a text, and leaves the rest. */
export class Parser extends Reader {
  /** The names of the functions that are called in what has been read. */
  readonly calls: string[] = [];
  /** The same for variables. */
  readonly names: string[] = [];
  #depth = 0;
  /** Whether blanks came before what is next: `a [1]` is two things, and `a[1]` one. */
  #isApart = false;

  constructor(private readonly source: string) {
    super(source.trimStart());
  }

  /** Takes a token and the blanks after it. */
  token(pattern: RegExp): string {
    const taken = this.take(pattern);
    if (taken) this.#isApart = this.take(/^\s+/) !== "";
    return taken;
  }

  /** Whether nothing is left but a comment. */
  get isDone(): boolean {
    return /^(?:$|"[^"\\]*(?:\\.[^"\\]*)*$)/.test(this.rest);
  }

  /** Reads an expression that is all that is left, but for a comment. */
  whole(): Node {
    const node = this.expression();
    if (!/^(?:$|")/.test(this.rest)) throw new Failure(`Trailing characters: ${this.rest}`);
    return node;
  }

  expression(): Node {
    return unlessTooLarge("The expression", () => this.#choice());
  }

  #choice(): Node {
    const test = this.#binary(0);
    if (this.token(/^\?\?/)) {
      return { kind: "binary", operator: "??", left: test, right: this.expression() };
    }
    if (!this.token(/^\?/)) return test;
    const yes = this.expression();
    this.#expect(/^:/, ":");
    return { kind: "choice", test, yes, no: this.expression() };
  }

  /** Reads what may stand to the left of `=`: a name, with any indexes. */
  operand(): Node {
    return this.#suffixes(this.#primary(false));
  }

  #fail(problem: string): never {
    throw new Failure(`${problem} in the expression: ${this.source.trim().slice(0, 200)}`);
  }

  #expect(pattern: RegExp, what: string): void {
    if (!this.token(pattern)) this.#fail(`Missing ${what}`);
  }

  #binary(level: number, followsDot = false): Node {
    if (level === LEVELS.length) return this.#unary(followsDot);
    let left = this.#binary(level + 1, followsDot);
    for (let operator; (operator = this.token(LEVELS[level]));) {
      left = {
        kind: "binary",
        operator,
        left,
        right: this.#binary(level + 1, operator[0] === "."),
      };
    }
    return left;
  }

  #unary(followsDot: boolean): Node {
    if (++this.#depth > DEEPEST) this.#fail("Too much nesting");
    const operator = this.token(/^[-+!]/);
    // A sign belongs to a number before any method does: -1->abs() is 1.
    const node: Node = !operator
      ? this.#suffixes(this.#primary(followsDot))
      : operator === "-" && /^\d/.test(this.rest)
      ? this.#suffixes({ kind: "unary", operator, of: this.#primary(followsDot) })
      : { kind: "unary", operator, of: this.#unary(followsDot) };
    this.#depth--;
    return node;
  }

  #suffixes(of: Node): Node {
    for (;;) {
      const mayBeDict = of.kind !== "value" && of.kind !== "unary" && !this.#isApart;
      const key = mayBeDict && this.token(/^\.[a-zA-Z_]\w*(?![\w#(:])/).slice(1);
      if (key) {
        const right: Node = { kind: "name", name: key };
        of = { kind: "binary", operator: ".", left: of, right, touches: true };
      } else if (!this.#isApart && this.token(/^\[/)) of = this.#subscript(of);
      else if (mayBeDict && this.token(/^\(/)) {
        const items = this.#separated(/^\)/, ")", () => this.expression());
        this.calls.push("call");
        of = { kind: "call", name: "call", args: [of, { kind: "list", items }] };
      } else if (this.token(/^->/)) {
        const name = this.token(NAME);
        this.#expect(/^\(/, "(");
        of = this.#call(name, of);
      } else return of;
    }
  }

  #subscript(of: Node): Node {
    const from = this.rest[0] === ":" ? undefined : this.expression();
    const node: Node = this.token(/^:/)
      ? { kind: "slice", of, from, to: this.rest[0] === "]" ? undefined : this.expression() }
      : { kind: "index", of, index: from! };
    this.#expect(/^\]/, "]");
    return node;
  }

  #call(name: string, ...first: Node[]): Node {
    this.calls.push(name);
    const args = this.#separated(/^\)/, ")", () => this.expression());
    // As a method, printf() takes its format first and then what the method is called on.
    return { kind: "call", name, args: args.toSpliced(Number(name === "printf"), 0, ...first) };
  }

  /** Reads items with commas between them, up to a closing bracket. */
  #separated<T>(end: RegExp, bracket: string, read: () => T): T[] {
    const items: T[] = [];
    while (this.rest && !end.test(this.rest)) {
      items.push(read());
      if (!this.token(/^,/)) break;
    }
    this.#expect(end, bracket);
    return items;
  }

  #dict(hasBareKeys: boolean): Node {
    const entries = this.#separated(/^\}/, "}", (): [Node, Node] => {
      const key = hasBareKeys ? constant(this.token(/^[\w-]+/)) : this.expression();
      this.#expect(/^:/, ":");
      return [key, this.expression()];
    });
    return { kind: "dict", entries };
  }

  /** The rest of `$"a {b} c"`. */
  #interpolated(quote: string): Node {
    const plain = quote === "'" ? /^(?:''|\{\{|[^'{])*/ : /^(?:\\[^]|\{\{|[^"\\{])*/;
    const items: Node[] = [];
    for (;;) {
      items.push(constant(unquoted(quote, this.take(plain).replace(/([{}])\1/g, "$1"))));
      if (!this.token(/^\{/)) break;
      items.push(this.expression());
      if (!this.take(/^\}/)) this.#fail("Missing }");
    }
    this.#expect(/^['"]/, "quote");
    return { kind: "call", name: "join", args: [{ kind: "list", items }, constant("")] };
  }

  #primary(followsDot: boolean): Node {
    let text: string;
    // After the operator ".", 1.2 is two numbers to be joined.
    if (!followsDot && (text = this.token(FLOAT))) return constant(Number(text));
    if ((text = this.token(INTEGER))) return constant(toNumber(text));
    if ((text = this.token(/^'[^']*(?:''[^']*)*'/))) {
      return constant(unquoted("'", text.slice(1, -1)));
    }
    if ((text = this.token(/^"[^"\\]*(?:\\[^][^"\\]*)*"/))) {
      return constant(unquoted('"', text.slice(1, -1)));
    }
    if ((text = this.take(/^\$['"]/))) return this.#interpolated(text[1]);
    if ((text = this.token(SIGIL))) return { kind: "name", name: text };
    if ((text = this.token(NAME))) {
      if (!this.#isApart && this.rest[0] === "{") throw new LeftOut("e has no names with braces");
      if (this.token(/^\(/)) return this.#call(text);
      this.names.push(text);
      return { kind: "name", name: text };
    }
    if (this.token(/^\[/)) {
      return { kind: "list", items: this.#separated(/^\]/, "]", () => this.expression()) };
    }
    if ((text = this.token(LAMBDA))) {
      const body = this.expression();
      this.#expect(/^\}/, "}");
      return { kind: "lambda", names: text.match(/\w+/g) ?? [], body };
    }
    if ((text = this.token(/^#?\{/))) return this.#dict(text === "#{");
    if (!this.token(/^\(/)) this.#fail(/^['"]/.test(this.rest) ? "Missing quote" : "Missing value");
    const inner = this.expression();
    this.#expect(/^\)/, ")");
    return inner;
  }
}
