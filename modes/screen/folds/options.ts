import { type Editor, Failure, type OptionSpec } from "../../../core/mod.ts";

/** How deep folds that are found in the text can go. */
export const DEEPEST = 20;

const KINDS = "all block hor insert jump mark percent quickfix search tag undo".split(" ");
const local = "window";

const OPTIONS: Record<string, OptionSpec> = {
  foldmethod: {
    doc:
      "What makes the folds: zf, the indent, foldmarker, the syntax, diff mode or (expr) a script.",
    default: "manual",
    values: ["manual", "indent", "marker", "syntax", "diff", "expr"],
    short: "fdm",
    local,
  },
  foldenable: { doc: "Closed folds hide their lines.", default: true, short: "fen", local },
  foldlevel: { doc: "Folds deeper than this are closed.", default: 0, short: "fdl", local },
  foldlevelstart: {
    doc: "The foldlevel that a buffer starts with; -1 leaves it alone.",
    default: -1,
    min: -1,
    short: "fdls",
  },
  foldcolumn: {
    doc: "The width of the margin that shows the folds.",
    default: 0,
    max: 12,
    short: "fdc",
    local,
  },
  foldmarker: {
    doc: "The texts that start and end a fold with foldmethod=marker, with a comma between.",
    default: "{{{,}}}",
    short: "fmr",
    local,
    check(value) {
      if (/^[^,\n]+,.+$/.test(`${value}`)) return value;
      throw new Failure("foldmarker must be two texts with a comma between");
    },
  },
  foldignore: {
    doc: "With foldmethod=indent, lines that start with one of these characters count as blank.",
    default: "#",
    short: "fdi",
    local,
  },
  foldminlines: {
    doc: "A fold of no more rows than this is never shown closed.",
    default: 1,
    short: "fml",
    local,
  },
  foldnestmax: {
    doc: "How deep folds by indent and by syntax go.",
    default: DEEPEST,
    short: "fdn",
    local,
  },
  foldopen: {
    doc: `The kinds of command that open the fold they lead into, of ${KINDS.join(", ")}.`,
    default: "block,hor,mark,percent,quickfix,search,tag,undo",
    short: "fdo",
    check(value) {
      const wrong = `${value}`.split(",").find((kind) => kind && !KINDS.includes(kind));
      if (wrong) throw new Failure(`foldopen takes ${KINDS.join(", ")}, not ${wrong}`);
      return value;
    },
  },
  foldclose: {
    doc: "With all, folds deeper than foldlevel close again when the cursor leaves them.",
    default: "",
    values: ["", "all"],
    short: "fcl",
  },
};

export function defineOptions(e: Editor): void {
  for (const [name, spec] of Object.entries(OPTIONS)) e.options.define(name, spec);
}
