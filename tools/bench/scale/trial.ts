import type { Cost } from "../timing.ts";

/** The most milliseconds that an action may take, and what that was worked out from. */
export interface Target {
  readonly time: number;
  readonly basis?: string;
}

export type Result = [action: string, cost: Cost, target?: Target];

/** What is done with so many of a thing. It has the same actions at every size. */
export type Trial = AsyncGenerator<Result>;

/** What follows each thing in a file. Many on one line are what a minified file has. */
export const LAYOUTS = { "one to a line": "\n", "all on one line": " " };
