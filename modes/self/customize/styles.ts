// A style as words: `fg=1 bg=#203040 bold`.
import { Failure, type Style } from "../../../core/mod.ts";

const COLOURS = ["fg", "bg", "underlineColor"];
const FLAGS = ["bold", "dim", "italic", "underline", "undercurl", "reverse", "strike"];
const NAMED = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

export const STYLE_WORDS = [...COLOURS.map((name) => `${name}=`), ...FLAGS, "plain"];

export function styleText(style: Style = {}): string {
  return Object.entries(style).filter(([, value]) => value !== undefined)
    .map(([name, value]) =>
      typeof value === "boolean" ? `${value ? "" : "no"}${name}` : `${name}=${value}`
    )
    .join(" ") || "plain";
}

function colourOf(word: string): number | string {
  if (NAMED.includes(word)) return NAMED.indexOf(word);
  if (/^\d+$/.test(word) && Number(word) < 256) return Number(word);
  if (/^#[\da-f]{6}$/i.test(word)) return word;
  throw new Failure(`A colour is 0 to 255, #rrggbb or a name such as red, not "${word}"`);
}

export function parseStyle(text: string): Style {
  return Object.fromEntries(
    text.split(/\s+/).filter((word) => word && word !== "plain").map((word) => {
      const [name, value] = word.split("="), flag = word.replace(/^no/, "");
      if (COLOURS.includes(name) && value !== undefined) return [name, colourOf(value)];
      if (FLAGS.includes(flag)) return [flag, flag === word];
      throw new Failure(`A style is made of ${STYLE_WORDS.join(", ")}, not "${word}"`);
    }),
  );
}
