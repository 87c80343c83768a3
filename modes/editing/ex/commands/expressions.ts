// The commands that evaluate expressions, and the register `=`.
import { Failure, type Message, type Task, Text } from "../../../../core/mod.ts";
import type { ExCall, ExSpec } from "../api.ts";
import { remove } from "../expression/functions/lists.ts";
import { Parser } from "../expression/parse.ts";
import { insertable, literalOf, shown, toText, type Value } from "../expression/values.ts";
import type { Family, Interpreter } from "../interpreter.ts";
import { LeftOut } from "../left-out.ts";
import { expressionsLength, valueLength } from "../parse.ts";
import { assign, entryOf, readTargets } from "../vimscript/assignment.ts";
import { Thrown } from "../vimscript/conditions.ts";
import { runComposed, runStrictly } from "../vimscript/flow.ts";
import { sessionOf } from "../vimscript/session.ts";
import { KEYWORDS } from "../vimscript/statements.ts";

const OPENERS: Record<string, string> = {
  "if": "Run commands if an expression is true: if a | … | elseif b | … | else | … | endif.",
  "wh[ile]": "Run the commands up to :endwhile for as long as an expression is true.",
  "for": "Run the commands up to :endfor for each item of a list: for n in range(3).",
  "try": "Run commands, and go on at a :catch or a :finally if one fails. It ends at :endtry.",
};

function defineRegister(ex: Interpreter): void {
  const { e } = ex, session = sessionOf(ex);
  let result: string | undefined;

  function evaluate(source = session.lastExpression): void {
    result = undefined;
    session.lastExpression = source;
    result = insertable(session.evaluate(source));
  }

  e.modes.define("expression", {
    doc: "Typing an expression for the register =.",
    label: "COMMAND",
    parents: ["prompt"],
    fallback: "prompt.insert",
    cursor: "bar",
    holdsUndo: true,
  });
  e.commands.define("expression.read", {
    doc: "Read an expression at a prompt, and fill the register = with its value.",
    *run(): Task<boolean> {
      const typed = yield* e.prompt.read({ label: "=", history: "=", mode: "expression" });
      if (typed === undefined || !typed && !session.lastExpression) return false;
      evaluate(typed || undefined);
      return true;
    },
  });
  e.commands.define("expression.evaluate", {
    doc: "Fill the register = from the expression that is given, or from the last one again.",
    run: ({ args: [source] }) => evaluate(source ? String(source) : undefined),
  });
  e.commands.define("expression.run", {
    doc: "Evaluate the Vim expression that is given, and give its value as text.",
    run: ({ args: [source = ""] }) => shown(session.evaluate(String(source))),
  });
  e.commands.define("expression.lines", {
    doc: "Like expression.run, but give a list's items a line each.",
    run: ({ args: [source = ""] }) => insertable(session.evaluate(String(source))),
  });
  if (!e.has("registers")) return;
  e.registers.define("=", {
    get: () =>
      result === undefined
        ? undefined
        : { text: Text.of(result), kind: result.endsWith("\n") ? "line" : "char" },
  });
}

export function expressionCommands(ex: Interpreter): Family {
  const { e } = ex, session = sessionOf(ex), { evaluator, variables } = session;
  defineRegister(ex);

  function valuesOf(argument: string): Value[] {
    const parser = new Parser(argument), values: Value[] = [];
    while (!parser.isDone) values.push(evaluator.run(parser.expression()));
    return values;
  }

  function assignment({ argument }: ExCall): void {
    const parser = new Parser(argument || "g:"), targets = readTargets(parser);
    const operator = parser.token(/^(?:[-+*/%]|\.\.?)?=/);
    if (!operator && parser.isDone && targets.kind === "name") {
      const value = evaluator.run(targets),
        all = targets.name.endsWith(":") && value instanceof Map;
      const rows = (all ? [...value] : [[targets.name, value] as const])
        .map(([name, item]) => `${name.padEnd(20)} ${literalOf(item)}`);
      return e.message(rows.join("\n"), "output");
    }
    if (!operator) throw new Failure(`Missing = in :let ${argument}`);
    try {
      assign(session, targets, operator.slice(0, -1), evaluator.run(parser.whole()));
    } catch (error) {
      if (error instanceof LeftOut && targets.kind === "name") {
        variables.skipped.set(targets.name, error);
      }
      throw error;
    }
  }

  function unlet({ argument, bang }: ExCall): void {
    for (const parser = new Parser(argument); !parser.isDone;) {
      const target = parser.operand();
      if (target.kind !== "name") remove(entryOf(session, target));
      else if (!variables.remove(target.name) && !bang) {
        throw new Failure(`No such variable: ${target.name}`);
      }
    }
  }

  const echo = (doc: string, kind: Message["kind"], between = " "): ExSpec => ({
    doc,
    argument: expressionsLength,
    run: ({ argument }) => e.message(valuesOf(argument).map(shown).join(between), kind),
  });

  const steering = (name: string): ExSpec => ({
    doc: OPENERS[name] ?? "Part of a block of :if, :while, :for or :try; see :help vimrc.",
    argument: (rest) => rest.length,
    run: ({ argument }) => runStrictly(ex, `${name.replace(/[[\]]/g, "")} ${argument}`),
  });

  const setting: ExSpec = {
    doc:
      'Set a variable, an option or a register from an expression: let n += 1, let &tw = 72, let @a = "x".',
    argument: valueLength,
    run: assignment,
  };

  return {
    ...Object.fromEntries(KEYWORDS.map((name) => [name, steering(name)])),
    "let": setting,
    "cons[t]": setting,
    "unl[et]": {
      doc: "Remove variables. With !, one need not exist.",
      bang: true,
      argument: valueLength,
      run: unlet,
    },
    "ec[ho]": echo("Show the values of expressions.", "output"),
    "echon": echo("Like :echo, with no spaces between the values.", "output", ""),
    "echom[sg]": echo("Like :echo, and :messages keeps it.", "info"),
    "echoe[rr]": {
      doc: "Fail, with the values of expressions as the message.",
      argument: expressionsLength,
      run({ argument }) {
        throw new Failure(valuesOf(argument).map(shown).join(" "));
      },
    },
    "echoh[l]": {
      doc: "Accepted for Vim's sake: a message has the face of its kind.",
      argument: "text",
      run() {},
    },
    "exe[cute]": {
      doc: "Run the values of expressions as a command line.",
      argument: expressionsLength,
      run({ argument }) {
        const line = valuesOf(argument).map(toText).join(" ");
        // To `:normal`, a line break is a key.
        const keys = /^[^|\n]*\bnorm/.test(line) ? line.replaceAll("\n", "\x80<C-j>") : line;
        return keys.includes("\n") ? runComposed(ex, keys) : ex.run(keys);
      },
    },
    "th[row]": {
      doc: "Fail with an expression's value, for a :catch to take.",
      argument: valueLength,
      run({ argument }) {
        throw new Thrown(toText(session.evaluate(argument)));
      },
    },
  };
}
