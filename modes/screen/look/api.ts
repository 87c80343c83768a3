export {};

declare module "../../../core/mod.ts" {
  interface OptionTypes {
    /** Show line numbers. */
    number: boolean;
    /** Show each line's distance from the cursor. */
    relativenumber: boolean;
    /** The fewest columns that line numbers take. */
    numberwidth: number;
    /** Highlight the line that the cursor is on. */
    cursorline: boolean;
    /** Highlight the screen column that the cursor is in. */
    cursorcolumn: boolean;
    /** Columns to highlight, such as `"80,100"`. */
    colorcolumn: string;
    /** Show tabs, trailing spaces and the ends of lines. */
    list: boolean;
    /** What `list` shows, such as `"tab:> ,eol:$"`. */
    listchars: string;
    /** Highlight the bracket that matches the one at the cursor. */
    matchparen: boolean;
  }
}
