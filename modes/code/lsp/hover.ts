import { Failure } from "../../../core/mod.ts";
import type { Ask } from "./commands.ts";
import { toPosition } from "./places.ts";
import type { Session } from "./session.ts";

export async function hover(session: Session, ask: Ask): Promise<void> {
  const { clients, markdown } = session;
  const position = toPosition(ask.cursor), filetype = ask.buffer.options.get("filetype");
  const answers = await clients.ask(ask, "textDocument/hover", () => ({ position }));
  const lines = await markdown.render(answers.map(({ result }) => result.contents), filetype);
  if (!lines[0]) throw new Failure("Nothing is known about this");
  session.show(lines, ask);
}
