import { type LineRange, pos, type Text } from "../../core/mod.ts";

/** The lines that a text really has: none if it is empty. */
export const countLines = (text: Text): number => text.isEmpty ? 0 : text.lineCount;

export const lengthOf = ({ start, end }: LineRange): number => end - start;

export const linesIn = (text: Text, { start, end }: LineRange): string[] =>
  text.isEmpty ? [] : text.lines(start, end);

/** The same lines as a text, which keeps their own line endings. */
export const textIn = (text: Text, { start, end }: LineRange): Text =>
  text.slice(pos(start), pos(end));
