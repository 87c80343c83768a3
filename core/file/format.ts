import { NO_ODD_ENDINGS, type OddEnding } from "../text/leaf.ts";

export const ENDINGS: Record<FileFormat, string> = { unix: "\n", dos: "\r\n", mac: "\r" };

/** How lines end: `unix` is LF, `dos` is CRLF and `mac` is CR. */
export type FileFormat = "unix" | "dos" | "mac";

/** How a text is spelled as bytes. */
export interface Format {
  readonly encoding: string;
  readonly bom: boolean;
  readonly fileformat: FileFormat;
  readonly finalNewline: boolean;
  /** Whether lines that end differently from the rest keep their ending. */
  readonly keepOdd: boolean;
}

export function startsWith(bytes: Uint8Array, prefix: readonly number[] | undefined): boolean {
  return !!prefix && prefix.every((byte, i) => bytes[i] === byte);
}

/** The commonest line ending, and whether another occurs. CR counts only where there is no LF. */
export function detectEndings(sample: string): { fileformat: FileFormat; mixed: boolean } {
  if (!sample.includes("\r")) return { fileformat: "unix", mixed: false };
  let lf = 0, crlf = 0;
  for (let at = sample.indexOf("\n"); at >= 0; at = sample.indexOf("\n", at + 1)) {
    sample[at - 1] === "\r" ? crlf++ : lf++;
  }
  if (lf + crlf === 0) return { fileformat: "mac", mixed: false };
  return { fileformat: crlf > lf ? "dos" : "unix", mixed: lf > 0 && crlf > 0 };
}

export interface Normalised {
  readonly text: string;
  readonly odd: readonly OddEnding[];
}

/** Turns every line ending into "\n", and notes those that are not the file's usual one. */
export function normalise(raw: string, fileformat: FileFormat): Normalised {
  if (fileformat === "unix" && !raw.includes("\r")) return { text: raw, odd: NO_ODD_ENDINGS };
  if (fileformat === "dos" && !/(?<!\r)\n/.test(raw)) {
    return { text: raw.replace(/\r\n/g, "\n"), odd: NO_ODD_ENDINGS };
  }
  const odd: OddEnding[] = [];
  let dropped = 0;
  const text = raw.replace(fileformat === "mac" ? /\r\n?|\n/g : /\r?\n/g, (ending, at: number) => {
    if (ending !== ENDINGS[fileformat]) odd.push([at - dropped, ending]);
    dropped += ending.length - 1;
    return "\n";
  });
  return { text, odd };
}

/** The reverse of `normalise`. */
export function spellEndings({ text, odd }: Normalised, format: Format): string {
  const usual = ENDINGS[format.fileformat];
  if (odd.length === 0 || !format.keepOdd) {
    return usual === "\n" ? text : text.replace(/\n/g, usual);
  }
  const endings = new Map(odd);
  return text.replace(/\n/g, (_, at: number) => endings.get(at) ?? usual);
}
