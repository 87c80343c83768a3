import { between, compare, pos, type Range } from "../../../../core/mod.ts";
import { WORD, wordChars } from "../scan.ts";
import type { CommandTable, Session } from "../session.ts";
import { reach } from "./move.ts";

type Convert = (text: string, s: Session) => string;

const upper: Convert = (text) => text.toUpperCase();
const lower: Convert = (text) => text.toLowerCase();
/** A quotation mark that opens a word is not its first letter. */
const capital: Convert = (text, { document }) =>
  text.replace(
    new RegExp(`(?!')([${wordChars(document)}])([${wordChars(document)}]*)`, "gu"),
    (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase(),
  );

/** Converts a range, keeps the mark where it is, and returns where the range then ends. */
function convertRange(s: Session, { from, to }: Range, convert: Convert) {
  const { buffer, marks } = s.document, places = marks.map((mark) => mark.position);
  const within = (start: typeof from, end: typeof to) => {
    const old = buffer.text.read(start, end), converted = convert(old, s);
    return converted === old ? end : buffer.replace(start, end, converted);
  };
  const end = within(from.line === to.line ? from : pos(to.line), to);
  if (from.line < to.line) {
    buffer.rewrite(from.line + 1, to.line, (lines) => convert(lines, s));
    within(from, s.document.lineEnd(from.line));
  }
  marks.forEach((mark, index) => mark.position = places[index]);
  s.active = false;
  return end;
}

function words(convert: Convert) {
  return (s: Session): void => {
    s.point = convertRange(s, between(s.point, reach(s, WORD, s.count)), convert);
  };
}

function region(convert: Convert) {
  return (s: Session): void => {
    const { point, region } = s, end = convertRange(s, region, convert);
    s.point = compare(point, region.to) === 0 ? end : point;
  };
}

export const CASE: CommandTable = {
  "upcase-word": { doc: "Put the next word in capitals.", keys: ["<M-u>"], run: words(upper) },
  "downcase-word": {
    doc: "Put the next word in small letters.",
    keys: ["<M-l>"],
    run: words(lower),
  },
  "capitalize-word": { doc: "Give the next word a capital.", keys: ["<M-c>"], run: words(capital) },
  "upcase-region": { doc: "Put the region in capitals.", keys: ["<C-x><C-u>"], run: region(upper) },
  "downcase-region": {
    doc: "Put the region in small letters.",
    keys: ["<C-x><C-l>"],
    run: region(lower),
  },
  "capitalize-region": { doc: "Give each word in the region a capital.", run: region(capital) },
};
