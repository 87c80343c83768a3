// The symbols of a file and of a project.
import { Failure, pos } from "../../../core/mod.ts";
import { gather } from "./clients.ts";
import type { Invocation } from "./invocation.ts";
import { byPlace, list, oneLine, pick, type Place, whenFetched } from "./places.ts";
import { rangeOf } from "./positions.ts";
import { isRange } from "./protocol/text.ts";
import type { DocumentSymbol, SymbolInformation, WorkspaceSymbol } from "./protocol/types.ts";
import { pathOf } from "./protocol/uri.ts";
import type { Session } from "./session.ts";

/** The protocol numbers them from 1. */
const KINDS = ("file module namespace package class method property field constructor enum " +
  "interface function variable constant string number boolean array object key null member " +
  "struct event operator type").split(" ");

/** The most symbols of a project that one query brings from one server. */
const MOST_FOUND = 5000;

type Named = DocumentSymbol | SymbolInformation | WorkspaceSymbol;

/** `own` is the file of those that name none. One inside another is called `Outer.inner`. */
function placesOf(symbols: readonly Named[], own: string, outer = ""): Place[] {
  return symbols.flatMap((symbol) => {
    const isNested = "selectionRange" in symbol,
      container = isNested ? outer : symbol.containerName;
    const text = oneLine(container ? `${container}.${symbol.name}` : symbol.name);
    const path = isNested ? own : pathOf(symbol.location.uri);
    const range = isNested ? symbol.selectionRange : Reflect.get(symbol.location, "range");
    const extent = isRange(range) ? rangeOf(range) : { from: pos(0), to: pos(0) };
    const inner = isNested ? placesOf(symbol.children ?? [], own, text) : [];
    return path ? [{ path, ...extent, text, detail: KINDS[symbol.kind - 1] ?? "" }, ...inner] : [];
  });
}

const printable = (places: Place[]) =>
  places.map((place) => ({ ...place, text: `${place.detail} ${place.text}` }));

async function symbolsOfFile({ clients }: Session, call: Invocation): Promise<Place[]> {
  const [answer] = await clients.ask(call, "textDocument/documentSymbol", () => ({}));
  const places = placesOf(answer?.result ?? [], call.buffer.path!).sort(byPlace);
  if (!places[0]) throw new Failure("This file has no symbols");
  return places;
}

export async function outline(session: Session, call: Invocation): Promise<void> {
  const { e } = session, found = session.guarded(() => symbolsOfFile(session, call));
  if (call.prints) return list(e, "Symbols", printable(await found), true);
  pick(e, [], { label: "Symbol: ", fetch: whenFetched(found) });
}

export async function symbols(session: Session, call: Invocation): Promise<void> {
  const { e, clients } = session;
  const search = (query: string, signal?: AbortSignal) =>
    session.guarded(async () => {
      const able = await clients.require(call.buffer, "workspace/symbol");
      const answers = await gather(e, able, (it) =>
        it.request("workspace/symbol", { query }, signal));
      return answers.flatMap(({ result }) =>
        placesOf(result.slice(0, MOST_FOUND), "")
      );
    });
  if (call.prints) return list(e, "Symbols", printable(await search(call.argument)), true);
  const fetch = async (query: string, signal: AbortSignal) =>
    (await search(query, signal)).map((place) => {
      const where = `${e.files.shorten(place.path)}:${place.from.line + 1}`;
      return { ...place, detail: `${place.detail}  ${where}` };
    });
  pick(e, [], { label: "Project's symbol: ", query: call.argument, fetch });
}
