// Definitions, implementations, types and references.
import { Failure, isInside, unlessFailure } from "../../../core/mod.ts";
import type { Answer } from "./clients.ts";
import type { Invocation } from "./invocation.ts";
import { byPlace, list, type Place, visit } from "./places.ts";
import { rangeOf, toPosition } from "./positions.ts";
import { isRange } from "./protocol/text.ts";
import type { Location, LocationLink } from "./protocol/types.ts";
import { pathOf } from "./protocol/uri.ts";
import type { Session } from "./session.ts";

type Found = Location | (Location | LocationLink)[];

const LIBRARY = /\/(node_modules|site-packages)\//;

/** The places that servers name, each once. A library's file is to be served by who led there. */
function placesIn({ clients }: Session, answers: Answer<Found | null>[]): Place[] {
  const places = answers.flatMap(({ client: { choice }, result }) =>
    [result].flat().flatMap((found) => {
      const [uri, range] = "targetUri" in found
        ? [found.targetUri, found.targetSelectionRange]
        : [found.uri, found.range];
      const path = pathOf(uri);
      if (!path || !isRange(range)) return [];
      if (!isInside(choice.root, path) || LIBRARY.test(path.slice(choice.root.length))) {
        clients.assignments.guests.set(path, choice);
      }
      return { path, ...rangeOf(range) };
    })
  );
  const keyOf = ({ path, from }: Place) => `${from.line}:${from.col}:${path}`;
  return [...new Map(places.map((place) => [keyOf(place), place])).values()];
}

function going(
  feature: `textDocument/${"definition" | "typeDefinition" | "implementation"}`,
  what: string,
) {
  return async (session: Session, call: Invocation): Promise<void> => {
    const { e, clients } = session, position = toPosition(call.cursor);
    const answers = await clients.ask(call, feature, () => ({ position }));
    const places = placesIn(session, answers), { name } = call;
    if (!places[0]) {
      throw new Failure(answers[0] ? `The ${what} is not in a file` : `No ${what} was found`);
    }
    if (!call.isCurrent()) return;
    if (places[1] && feature === "textDocument/implementation") {
      list(e, `Implementations of ${name}`, places.sort(byPlace), call.prints);
    } else visit(e, places, name);
  };
}

export const typeDefinition = going("textDocument/typeDefinition", "type's definition");
export const implementation = going("textDocument/implementation", "implementation");
const serversDefinition = going("textDocument/definition", "definition");

/** Failing that, it tries the tags and then the key's own command. If all fail, it says why it did. */
export async function definition(session: Session, call: Invocation): Promise<void> {
  const { e } = session, { name } = call;
  const works = (command: string | undefined, ...args: string[]) =>
    command && unlessFailure(() => (e.commands.run(command, ...args), true));
  try {
    await serversDefinition(session, call);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (call.isCurrent() && !(name && works("tag.jump", name)) && !works(call.fallback)) {
      throw error;
    }
  }
}

export async function references(session: Session, call: Invocation): Promise<void> {
  const about = { position: toPosition(call.cursor), context: { includeDeclaration: true } };
  const answers = await session.clients.ask(call, "textDocument/references", () => about);
  const places = placesIn(session, answers).sort(byPlace);
  if (!places[0]) throw new Failure("No references were found");
  if (call.isCurrent()) list(session.e, `References to ${call.name}`, places, call.prints);
}
