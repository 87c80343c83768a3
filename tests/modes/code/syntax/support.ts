import { launch } from "../../../support/editor.ts";

export type Session = ReturnType<typeof launch>;

/** Draws and runs timers until the editor has nothing left to do. */
export async function idle(session: Session): Promise<void> {
  const { core, system } = session;
  core.frame();
  for (let quiet = 0; quiet < 2;) {
    system.advance(5);
    quiet = core.pending.size > 0 ? 0 : quiet + 1;
    await Promise.all(core.pending);
  }
}

export async function coloured(name: string, text: string): Promise<Session> {
  const session = launch({ open: [name], text });
  await idle(session);
  return session;
}

/** A line with each coloured part written as ‹face text›. */
export function marked({ e }: Session, line: number): string {
  const faces = [...Array(e.buffer.line(line).length)].map(() => "");
  for (const { from, to, face } of e.syntax.spans(e.buffer, line)) faces.fill(face, from, to);
  return faces.map((face, col) => {
    const opens = face && face !== faces[col - 1], closes = face && face !== faces[col + 1];
    const start = opens ? `‹${face.replace("syntax.", "")} ` : "";
    return start + e.buffer.line(line)[col] + (closes ? "›" : "");
  }).join("");
}

export function markedLines(session: Session): string[] {
  return session.e.window.rows().map(({ line }) => marked(session, line));
}
