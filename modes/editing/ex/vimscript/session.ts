// What the commands of Vim script share, from one line to the next.
import { type Editor, Failure } from "../../../../core/mod.ts";
import { Evaluator } from "../expression/evaluator.ts";
import { LISTS } from "../expression/functions/lists.ts";
import { NUMBERS } from "../expression/functions/numbers.ts";
import { STRINGS } from "../expression/functions/strings.ts";
import type { Value } from "../expression/values.ts";
import type { Interpreter } from "../interpreter.ts";
import { editorFunctions } from "./functions/editor.ts";
import { fileFunctions } from "./functions/files.ts";
import { textFunctions } from "./functions/text.ts";
import { Variables } from "./variables.ts";

export class Session {
  readonly e: Editor;
  readonly variables: Variables;
  readonly evaluator: Evaluator;
  /** The last expression of the register `=`. */
  lastExpression = "";
  #isTextLocked = false;

  constructor(readonly ex: Interpreter) {
    const e = this.e = ex.e, variables = this.variables = new Variables(this);
    this.evaluator = new Evaluator({
      functions: {
        ...STRINGS,
        ...NUMBERS,
        ...LISTS,
        ...textFunctions(this),
        ...fileFunctions(this),
        ...editorFunctions(this),
      },
      read: (name) => variables.read(name),
      checkpoint: () => e.checkpoint(),
    });
  }

  evaluate(source: string): Value {
    return this.evaluator.evaluate(source);
  }

  /** Runs something in the middle of a change or of a key, where no other change may come. */
  locking<T>(run: () => T): T {
    const outer = this.#isTextLocked;
    this.#isTextLocked = true;
    try {
      return run();
    } finally {
      this.#isTextLocked = outer;
    }
  }

  requireUnlocked(): void {
    if (this.#isTextLocked) {
      throw new Failure("This expression may not change text or run commands");
    }
  }
}

const sessions = new WeakMap<Interpreter, Session>();

export function sessionOf(ex: Interpreter): Session {
  if (!sessions.has(ex)) sessions.set(ex, new Session(ex));
  return sessions.get(ex)!;
}
