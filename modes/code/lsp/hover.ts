import { Failure } from "../../../core/mod.ts";
import type { Invocation } from "./invocation.ts";
import { toPosition } from "./positions.ts";
import type { Session } from "./session.ts";

export async function hover(session: Session, call: Invocation): Promise<void> {
  const { clients, markdown } = session;
  const position = toPosition(call.cursor), filetype = call.buffer.options.get("filetype");
  const answers = await clients.ask(call, "textDocument/hover", () => ({ position }));
  const lines = await markdown.render(answers.map(({ result }) => result.contents), filetype);
  if (!lines[0]) throw new Failure("Nothing is known about this");
  session.show(lines, call);
}
