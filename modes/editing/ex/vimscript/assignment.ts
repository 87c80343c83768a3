// The left side of `:let` and `:for`, and the argument of `:unlet`.
import { Failure } from "../../../../core/mod.ts";
import { arithmetic, placeIn } from "../expression/operators.ts";
import type { Node, Parser } from "../expression/parse.ts";
import { toDict, toList, toText, type Value } from "../expression/values.ts";
import type { Session } from "./session.ts";

/** One place, or with brackets one for each item of a list. After a `;`, `rest` takes those left. */
export type Targets = Node | { kind: "several"; items: Node[]; rest?: Node };

export function readTargets(parser: Parser): Targets {
  if (!parser.token(/^\[/)) return parser.operand();
  const items = [parser.operand()];
  while (parser.token(/^,/)) items.push(parser.operand());
  const rest = parser.token(/^;/) ? parser.operand() : undefined;
  if (!parser.token(/^\]/)) throw new Failure("Missing ] after the list of variables");
  return { kind: "several", items, rest };
}

/** The list or dictionary that `a[i]` or `a.key` is in, and the index or key. */
export function entryOf({ evaluator }: Session, target: Node): [holder: Value, key: Value] {
  if (target.kind === "index") return [evaluator.run(target.of), evaluator.run(target.index)];
  if (target.kind === "binary" && target.right.kind === "name") {
    return [evaluator.run(target.left), target.right.name];
  }
  throw new Failure("Expected a variable, an option, a register or an item");
}

/** `operator` is the `+` of `+=`, or nothing. */
export function assign(session: Session, target: Targets, operator: string, given: Value): void {
  if (target.kind === "several") {
    const { items, rest } = target, list = toList(given);
    if (list.length < items.length || list.length > items.length && !rest) {
      throw new Failure(`There are ${items.length} variables for a list of ${list.length}`);
    }
    items.forEach((item, index) => assign(session, item, operator, list[index]));
    return rest && assign(session, rest, operator, list.slice(items.length));
  }
  const { evaluator, variables } = session, old = operator && evaluator.run(target);
  // A list grows in place, so that all its names see that.
  if (operator === "+" && Array.isArray(old)) return void evaluator.call("extend", [old, given]);
  const value = operator ? arithmetic(operator, old, given) : given;
  if (target.kind === "name") return variables.write(target.name, value);
  const [holder, key] = entryOf(session, target);
  if (Array.isArray(holder)) holder[placeIn(holder, key)] = value;
  else toDict(holder).set(toText(key), value);
}
