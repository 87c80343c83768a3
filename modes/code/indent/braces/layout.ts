// What the rules for a line's width have to go by.
import { displayWidth, type Text } from "../../../../core/mod.ts";
import { indentOf } from "../../../text/mod.ts";
import type { Dialect } from "./dialects.ts";
import type { Reader } from "./reader.ts";
import { NO_LINE, type State } from "./state.ts";
import type { Token } from "./tokens.ts";

/** The text as it is indented by now. */
export interface Page {
  readonly text: Text;
  readonly tabstop: number;
  /** The columns in one level. */
  readonly unit: number;
  readonly usesTabs: boolean;
}

const LONGEST_LINE = 500;

export class Layout {
  readonly unit: number;
  readonly dialect: Dialect;
  /** The line that is to be indented, without its indent. */
  readonly content: string;

  constructor(
    readonly reader: Reader,
    readonly page: Page,
    readonly state: State,
    line: number,
    readonly tokens: readonly Token[],
  ) {
    this.unit = page.unit;
    this.dialect = reader.dialect;
    this.content = this.contentOf(line);
  }

  readonly width = (line: number): number => {
    const { text, tabstop } = this.page;
    return line === NO_LINE ? -this.unit : displayWidth(indentOf(text, line), tabstop);
  };

  /** The screen column of a token. */
  readonly column = ({ line, col }: Token): number => {
    const { text, tabstop } = this.page;
    const end = indentOf(text, line).length + Math.min(col, LONGEST_LINE);
    return displayWidth(text.lineSlice(line, 0, end), tabstop);
  };

  /** The screen columns that a line's tokens start at. */
  columnsOf(line: number): number[] {
    return this.reader.tokens(line).filter(({ col }) => col < LONGEST_LINE).map(this.column);
  }

  /** In line with a line. After the `?`, `:` or `|` that starts one, some count from what follows. */
  readonly at = (line: number): number[] => {
    const width = this.width(line);
    const isMarked = this.dialect.formatter === "prettier" && line !== NO_LINE &&
      /^[?:|] /.test(this.contentOf(line));
    return isMarked ? [width + "? ".length, width] : [width];
  };

  /** A level deeper than a line. */
  readonly deeper = (line: number): number[] => this.at(line).map((width) => width + this.unit);

  /** As much deeper than a line as one that continues it. */
  readonly hanging = (line: number): number[] => {
    const { hang = 1, formatter } = this.dialect, base = Math.max(0, this.width(line));
    return formatter ? this.deeper(line) : [hang, 1, 2].map((levels) => base + levels * this.unit);
  };

  /** A line without its indent. */
  contentOf(line: number): string {
    const { text } = this.page, start = indentOf(text, line).length;
    return text.lineSlice(line, start, start + LONGEST_LINE);
  }
}
