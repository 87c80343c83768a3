// The thread that runs TextMate grammars. A pattern cannot be paused, and some take a second to
// compile or to fail, so they run here and the editor never waits for them.
import { createOnigurumaEngine } from "@shikijs/engine-oniguruma";
import wasm from "@shikijs/engine-oniguruma/wasm-inlined";
import {
  type IGrammar,
  type IRawGrammar,
  type IToken,
  type ITokenizeLineResult,
  Registry,
  type StateStack,
} from "@shikijs/vscode-textmate";
import type { Span } from "../../../../core/mod.ts";
import { LONGEST_LINE } from "../engine.ts";
import { faceOf } from "./faces.ts";
import index from "./index.json" with { type: "json" };
import type { Forget, Reply, Request } from "./protocol.ts";

/** Milliseconds after which the lines done so far are sent, so that other texts get a turn. */
const TURN = 30;
/** Milliseconds after which the rest of a line stays plain. */
const SLOWEST_LINE = 2000;

const NEEDS: Record<string, string> = index.needs;
const port = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage">;
/** Unlike JavaScript's own patterns, Oniguruma gives up on one that backtracks without end. */
const oniguruma = createOnigurumaEngine(wasm);
const grammars = new Map<string, Promise<IGrammar>>();
/** For each text, the state after each of its lines. */
const texts = new Map<number, (StateStack | null)[]>();
let compiled = 0;

/** The build copies these files as they are, and the import map says where to. */
async function read(name: string): Promise<IRawGrammar> {
  const file = `tm-grammars/grammars/${name}.json`;
  return (await import(file, { with: { type: "json" } })).default;
}

async function load(name: string): Promise<IGrammar> {
  const engine = await oniguruma;
  const all = await Promise.all([name, ...NEEDS[name]?.split(" ") ?? []].map(read));
  const injectsInto = (grammar: object, scope: string) =>
    "injectTo" in grammar && (grammar.injectTo as string[]).includes(scope);
  return new Registry({
    onigLib: {
      createOnigScanner: (patterns) => (compiled++, engine.createScanner(patterns)),
      createOnigString: (string) => engine.createString(string),
    },
    // A rule that embeds an unknown grammar would be dropped, with its comment or string.
    loadGrammar: (scope) =>
      all.find(({ scopeName }) => scopeName === scope) ??
        { scopeName: scope, patterns: [], repository: {} },
    getInjections: (scope) =>
      all.filter((each) => injectsInto(each, scope)).map(({ scopeName }) => scopeName),
  }).loadGrammar(all[0].scopeName)!;
}

function spansOf(tokens: readonly IToken[], length: number): Span[] {
  const spans: Span[] = [];
  for (const { startIndex, endIndex, scopes } of tokens) {
    const face = faceOf(scopes), last = spans.at(-1), to = Math.min(endIndex, length);
    if (!face || startIndex >= to) continue;
    const goesOn = last?.face === face && last.to === startIndex;
    spans.push({ from: goesOn ? spans.pop()!.from : startIndex, to, face });
  }
  return spans;
}

/** Patterns are compiled as they are met. On a busy machine that alone can use up a line's time. */
function tokenize(grammar: IGrammar, line: string, before: StateStack | null): ITokenizeLineResult {
  const known = compiled, result = grammar.tokenizeLine(line, before, SLOWEST_LINE);
  const wasCompiling = result.stoppedEarly && compiled > known;
  return wasCompiling ? grammar.tokenizeLine(line, before, SLOWEST_LINE) : result;
}

async function colour({ text, grammar: name, from, lines }: Request): Promise<Span[][]> {
  const states = texts.get(text) ?? [], spans: Span[][] = [];
  texts.set(text, states);
  if (!grammars.has(name)) grammars.set(name, load(name));
  const grammar = await grammars.get(name)!, deadline = performance.now() + TURN;
  states.length = from;
  for (const line of lines) {
    const before = states.at(-1) ?? null;
    const { tokens, ruleStack, stoppedEarly } = tokenize(grammar, line, before);
    // Where a line is cut short, a string would stay open and swallow the lines after it.
    states.push(stoppedEarly || line.length >= LONGEST_LINE ? before : ruleStack);
    spans.push(spansOf(tokens, line.length));
    if (performance.now() > deadline) break;
  }
  return spans;
}

port.onmessage = async ({ data }: MessageEvent<Request | Forget>) => {
  if ("forget" in data) return void texts.delete(data.forget);
  const { text } = data;
  const reply: Reply = await colour(data).then(
    (spans) => ({ text, spans }),
    (error) => ({ text, error: String(error) }),
  );
  port.postMessage(reply);
};
