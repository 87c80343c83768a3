// `${1/pattern/format/flags}`: a copy of a stop or a variable, rewritten.
import { checkLength } from "./limit.ts";

export type Transform = (text: string) => string;

const capitalised = (text: string) => text.replace(/^./u, (first) => first.toUpperCase());
const pascalCase = (text: string) => (text.match(/[\p{L}\d]+/gu) ?? []).map(capitalised).join("");

const CASES: Record<string, Transform> = {
  "/upcase": (text) => text.toUpperCase(),
  "/downcase": (text) => text.toLowerCase(),
  "/capitalize": capitalised,
  "/pascalcase": pascalCase,
  "/camelcase": (text) => pascalCase(text).replace(/^./u, (first) => first.toLowerCase()),
};

const FORMAT = /\\([$\\/}])|\$(\d+)|\$\{(\d+)(?::((?:\\.|[^\\}])*))?\}/gs;
const unescaped = (text: string) => text.replace(/\\([$\\/}:])/g, "$1");

/** What `${1:rule}` makes of a group. */
function formatted(group: string, rule: string): string {
  if (Object.hasOwn(CASES, rule)) return CASES[rule](group);
  if (rule[0] === "+") return group && unescaped(rule.slice(1));
  const branches = /^\?((?:\\.|[^\\:])*):(.*)/s.exec(rule);
  if (branches) return unescaped(branches[group ? 1 : 2]);
  return group || unescaped(rule.replace(/^-/, ""));
}

/** `undefined` if the pattern is not valid. */
export function transformOf(source: string, format: string, flags: string): Transform | undefined {
  let pattern: RegExp;
  try {
    pattern = new RegExp(source, flags);
  } catch {
    return undefined;
  }
  const hasElse = /\$\{\d+:[^+/]/.test(format);
  return (text) => {
    let length = 0;
    function fill(groups: readonly unknown[]): string {
      checkLength(length += format.length);
      return format.replace(
        FORMAT,
        (all, escaped?: string, bare?: string, braced?: string, rule = "") => {
          const part = escaped ?? formatted(`${groups[Number(bare ?? braced)] ?? ""}`, rule);
          checkLength(length += part.length - all.length);
          return part;
        },
      );
    }
    return hasElse && text.search(pattern) < 0 ? fill([]) : text.replace(
      pattern,
      (...found) => fill(found.slice(0, found.findIndex((each) => typeof each === "number"))),
    );
  };
}
