import type { Buffer, Span } from "../../../core/mod.ts";

/** `e.syntax`: syntax colours. */
export interface Syntax {
  /**
   * The colours that a line has now, in order. It never waits for a parser, so a line that was
   * just changed or has not been shown may have old colours or none. Asking has the line parsed, and
   * a frame follows: what draws a buffer that is in no window only has to ask at each frame.
   */
  spans(buffer: Buffer, line: number): readonly Span[];
  /** The colours of a line once it is parsed. This also works in `--batch`. */
  finalSpans(buffer: Buffer, line: number): Promise<readonly Span[]>;
}

declare module "../../../core/mod.ts" {
  interface Services {
    /** Syntax colours. */
    readonly syntax: Syntax;
  }
  interface OptionTypes {
    /** Colour the text by its syntax. */
    syntax: boolean;
  }
}
