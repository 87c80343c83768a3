// `:command`: ex commands that stand for others.
import { type Buffer, type Dispose, Failure, type Task } from "../../../../core/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { completeFile } from "../file-completion.ts";
import type { Interpreter } from "../interpreter.ts";
import { Reader } from "../reader.ts";
import { runComposed } from "./flow.ts";

type Attributes = Readonly<Record<string, string | undefined>>;

interface Definition {
  readonly attributes: Attributes;
  readonly body: string;
}

/** A name's definitions: for some buffers, and under `undefined` for the others. */
interface Entry {
  readonly definitions: Map<Buffer | undefined, Definition>;
  undefine?: Dispose;
}

const ATTRIBUTE =
  /^-(?:nargs=[01*?+]|range(?:=%|=\d+)?|count(?:=\d+)?|bang|bar|register|buffer|keepscript|(?:complete|addr)=\S+)$/i;
const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`;

function expanded({ attributes, body }: Definition, call: ExCall): string {
  const { argument, range, addresses } = call, usual = Number(attributes.count ?? attributes.range);
  const words = /[1?]/.test(attributes.nargs ?? "")
    ? [argument]
    : argument.match(/(?:\\.|\S)+/g) ?? [];
  const values: Record<string, string | number> = {
    args: argument,
    bang: call.bang ? "!" : "",
    line1: range.start + 1,
    line2: range.end,
    range: addresses,
    count: call.count ?? (addresses > 0 ? range.end : "count" in attributes || usual ? usual : -1),
    reg: call.register ?? "",
    register: call.register ?? "",
    mods: "",
    lt: "<",
  };
  return body.replace(/<(?:([qf])-)?(\w+)>/gi, (item, how: string | undefined, word: string) => {
    const name = word.toLowerCase();
    if (!Object.hasOwn(values, name)) return item;
    if (how?.toLowerCase() !== "f") return how ? quoted(`${values[name]}`) : `${values[name]}`;
    return words.filter(Boolean).map((each) => quoted(each.replace(/\\([\\\s])/g, "$1"))).join(
      ", ",
    );
  });
}

export class UserCommands {
  readonly #entries = new Map<string, Entry>();

  constructor(private readonly ex: Interpreter) {}

  define({ argument, bang, buffer, caller = this.ex.e }: ExCall): void {
    const reader = new Reader(argument), attributes: Record<string, string> = {};
    for (let word; (word = reader.word(/^-\S*/));) {
      if (!ATTRIBUTE.test(word)) throw new Failure(`Not an attribute of :command: ${word}`);
      const [key, value = ""] = word.slice(1).split("=");
      attributes[key.toLowerCase()] = value;
    }
    const name = reader.word(/^\S*/), body = reader.rest;
    if (!body) return this.#list(name);
    if (!/^[A-Z][a-zA-Z\d]*$/.test(name)) {
      throw new Failure(`A command's name is a capital, then letters and digits, not ${name}`);
    }
    const entry: Entry = this.#entries.get(name) ?? { definitions: new Map() };
    const owner = "buffer" in attributes ? buffer : undefined, old = entry.definitions.get(owner);
    // A file that is sourced again may define its commands again.
    if (old && !bang && old.body !== body) {
      throw new Failure(`:${name} exists (add ! to replace it)`);
    }
    const definition = { attributes, body };
    entry.definitions.set(owner, definition);
    entry.undefine?.();
    entry.undefine = caller.ex.define(
      name.length > 1 ? `${name[0]}[${name.slice(1)}]` : name,
      this.#specOf(name, definition),
    );
    this.#entries.set(name, entry);
  }

  remove(name: string): void {
    const entry = this.#entries.get(name);
    if (!entry) throw new Failure(`No such user command: ${name}`);
    entry.undefine?.();
    this.#entries.delete(name);
  }

  #specOf(name: string, { attributes, body }: Definition): ExSpec {
    const { range, complete = "" } = attributes, counts = "count" in attributes;
    return {
      doc: `Stands for :${body}`,
      range: range === undefined || counts ? undefined : range === "%" ? "all" : "current",
      count: counts,
      bang: "bang" in attributes,
      register: "register" in attributes,
      argument: "bar" in attributes ? "text" : "rest",
      complete: (start) =>
        /^(?:file|dir)/.test(complete)
          ? completeFile(this.ex.e, start, complete === "dir")
          : undefined,
      run: (call) => this.#run(name, call),
    };
  }

  #run(name: string, call: ExCall): Task {
    const { definitions } = this.#entries.get(name)!;
    const definition = definitions.get(call.buffer) ?? definitions.get(undefined);
    if (!definition) throw new Failure(`:${name} belongs to another buffer`);
    const { nargs = "0" } = definition.attributes;
    const argument = nargs === "0" ? call.argument.replace(/^".*/, "") : call.argument;
    if (nargs === "0" && argument) throw new Failure(`Trailing characters: ${argument}`);
    if (/[1+]/.test(nargs) && !argument) throw new Failure(`:${name} needs an argument`);
    return runComposed(this.ex, expanded(definition, { ...call, argument }));
  }

  #list(start: string): void {
    const lines = [...this.#entries].filter(([name]) => name.startsWith(start))
      .flatMap(([name, { definitions }]) =>
        [...definitions.values()].map(({ body }) => `${name.padEnd(16)} ${body}`)
      );
    this.ex.e.message(lines.sort().join("\n") || "No user commands", "output");
  }
}
