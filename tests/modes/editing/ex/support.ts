import { assertThrows } from "@std/assert";
import { Failure } from "../../../../core/mod.ts";
import { launch } from "../../../support/editor.ts";

export type Session = ReturnType<typeof launch>;

/** The text, with ‸ at the cursor, after some command lines. */
export function after(text: string, ...lines: string[]): string {
  const session = launch({ text });
  for (const line of lines) session.e.ex(line);
  return session.marked();
}

/** What a command line prints. */
export function printed({ e }: Session, line: string): string {
  const before = e.messages.length;
  e.ex(line);
  return e.messages.slice(before).filter(({ kind }) => kind === "output").map(({ text }) => text)
    .join("\n");
}

export function refuses({ e }: Session, line: string, cause: string): void {
  assertThrows(() => e.ex(line), Failure, cause);
}
