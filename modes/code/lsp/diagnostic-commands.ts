// Going to diagnostics, reading them, and listing them.
import { compare, type Editor, Failure, type StyledText } from "../../../core/mod.ts";
import type {} from "../../editing/marks/mod.ts";
import { noteFoldEntry, onChar } from "../../text/mod.ts";
import { originOf, rankOf, severityOf } from "./diagnostic-marks.ts";
import type { Invocation } from "./invocation.ts";
import { byPlace, list, oneLine, pick, type Place } from "./places.ts";
import { rangeOf } from "./positions.ts";
import { isRange } from "./protocol/text.ts";
import type { Diagnostic } from "./protocol/types.ts";
import { pathOf } from "./protocol/uri.ts";
import type { Session } from "./session.ts";
import { awaitDiagnostics } from "./waiting.ts";

const MOST_RELATED = 20;

type Found = Place & { readonly diagnostic: Diagnostic };

function describe(diagnostic: Diagnostic): string {
  return oneLine(`${severityOf(diagnostic).name}: ${diagnostic.message}${originOf(diagnostic)}`);
}

/** The other places that a diagnostic is about, such as an earlier declaration. */
function relatedTo({ files }: Editor, { relatedInformation: related }: Diagnostic): string[] {
  return (Array.isArray(related) ? related : []).slice(0, MOST_RELATED).flatMap((each) => {
    const { uri, range } = each?.location ?? {}, path = typeof uri === "string" && pathOf(uri);
    if (!path || !isRange(range)) return [];
    return oneLine(`${files.shorten(path)}:${range.start.line + 1}: ${each.message}`);
  });
}

/** Makes the diagnostics as complete as they can be had: in `--batch`, by waiting for them. */
async function update(session: Session, buffers: Invocation["buffer"][]): Promise<void> {
  const { e, clients, diagnostics } = session;
  const reviews = buffers.map((buffer) => clients.assignments.review(buffer));
  if (!reviews.some(({ choices }) => choices[0]) && (e.launch.batch || !clients.all[0])) {
    throw new Failure(reviews[0].lack);
  }
  if (e.launch.batch) {
    await awaitDiagnostics(
      session,
      buffers.filter((_, i) => reviews[i].choices[0]),
    );
  }
  diagnostics.draw();
}

async function everywhere(session: Session, { buffer }: Invocation): Promise<Found[]> {
  const { e, clients, diagnostics } = session;
  const others = e.launch.batch ? e.buffers.list().filter(({ listed }) => listed) : [];
  await update(session, [...new Set([buffer, ...others])]);
  const open = e.buffers.list().flatMap((each) =>
    diagnostics.marks.list(each).map(({ from, to, data }) => (
      { path: each.path!, from, to, diagnostic: data.diagnostic }
    ))
  );
  const closed = clients.all.flatMap((client) =>
    [...diagnostics.runOf(client).closed].flatMap(([path, items]) =>
      items.map((item) => ({ path, ...rangeOf(item.range), diagnostic: item }))
    )
  );
  return [...open, ...closed].map((it) => ({ ...it, text: describe(it.diagnostic) })).sort(byPlace);
}

export async function listDiagnostics(session: Session, call: Invocation): Promise<void> {
  const { e } = session, places = await everywhere(session, call);
  if (places[0] || call.prints) return list(e, "Diagnostics", places, call.prints);
  if (e.has("quickfix") && e.quickfix.title === "Diagnostics") e.quickfix.set([]);
  e.message("No diagnostics");
}

export async function pickDiagnostic(session: Session, call: Invocation): Promise<void> {
  const { e } = session, places = await everywhere(session, call);
  if (!places[0]) return e.message("No diagnostics");
  places.sort((a, b) => rankOf(a) - rankOf(b));
  const items = places.map((place) => (
    { ...place, detail: `${e.files.shorten(place.path)}:${place.from.line + 1}` }
  ));
  pick(e, items, { label: "Diagnostic: " });
}

/** The command that goes on, or back, and round the ends. */
export function stepping(direction: 1 | -1) {
  return async (session: Session, { buffer, cursor, count }: Invocation): Promise<void> => {
    const { e, diagnostics } = session;
    await update(session, [buffer]);
    const starts = diagnostics.marks.list(buffer).map(({ from }) => onChar(buffer.text, from))
      .filter((at, i, all) => i === 0 || compare(at, all[i - 1]) !== 0);
    if (!starts[0]) throw new Failure("No diagnostics");
    if (direction < 0) starts.reverse();
    const next = Math.max(0, starts.findIndex((at) => compare(at, cursor) * direction > 0));
    if (e.has("marks")) e.marks.noteJump();
    e.cursor = starts[(next + count - 1) % starts.length];
    noteFoldEntry(e, "quickfix");
  };
}

export async function showDiagnostic(session: Session, call: Invocation): Promise<void> {
  const { buffer, cursor: { line } } = call;
  await update(session, [buffer]);
  const marks = session.diagnostics.marks.list(buffer, { start: line, end: line + 1 });
  if (!marks[0]) throw new Failure("No diagnostics on this line");
  const lines = marks.sort((a, b) => rankOf(a.data) - rankOf(b.data)).flatMap(
    ({ data: { diagnostic } }) => {
      const { name } = severityOf(diagnostic);
      const [first, ...more] = `${diagnostic.message}${originOf(diagnostic)}`.split(/\r?\n/);
      return [
        [{ text: `${name}: `, face: `diagnostic.${name}` }, { text: first }],
        ...more,
        ...relatedTo(session.e, diagnostic).map((line) => `  ${line}`),
      ] as StyledText[];
    },
  );
  session.show(lines, call);
}
