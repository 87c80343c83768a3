import type { Dispose, Window } from "../../../core/mod.ts";

/** A piece of each window's status line. */
export interface Segment {
  /** The end of the line that it sits at. The default is `"right"`. */
  readonly side?: "left" | "right";
  /** Lower numbers are further left. The name is 10, and the position 90. The default is 50. */
  readonly order?: number;
  /** A face to lay over the line's own. */
  readonly face?: string;
  /** What it says now, if anything. This runs for every frame, so keep it quick. */
  text(window: Window): string | undefined;
}

/** `e.status`: the status line. */
export interface Status {
  /** Adds a segment, or replaces one: `mode`, `name`, `flags`, `format`, `filetype`, `position`. */
  add(name: string, segment: Segment): Dispose;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** The status line. */
    readonly status: Status;
  }
}
