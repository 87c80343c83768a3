// What each method of the protocol takes and gives, read from the protocol's own package.
import type * as P from "vscode-languageserver-protocol";

export type * from "vscode-languageserver-protocol";

type Declared = Extract<(typeof P)[keyof typeof P], { method: string; type: unknown }>;
type TypeOf<M> = Extract<Declared, { method: M }>["type"];

/** The name of a request or a notification, such as `"textDocument/hover"`. */
export type Method = Declared["method"];

export type Params<M extends Method> = TypeOf<M> extends
  P.RequestType<infer Given, infer _Result, infer _Error> ? Given
  : TypeOf<M> extends P.NotificationType<infer Given> ? Given
  : undefined;

export type Result<M extends Method> = TypeOf<M> extends
  P.RequestType<infer _Given, infer Answer, infer _Error> ? Answer
  : TypeOf<M> extends P.RequestType0<infer Answer, infer _Error> ? Answer
  : void;

/** A running program's streams. */
export interface Program {
  readonly stdout: AsyncIterable<Uint8Array>;
  readonly stderr: AsyncIterable<Uint8Array>;
  readonly exited: Promise<number>;
  write(input: Uint8Array): Promise<boolean>;
  kill(): void;
}

/** Starts a timer, and returns a way to cancel it. */
export type After = (milliseconds: number, run: () => void) => () => void;

/** What a server did wrong, in words that can follow its name. */
export class ServerError extends Error {}
