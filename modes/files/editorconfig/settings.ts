// From .editorconfig's properties to options. A value that makes no sense is left out.
import type { OptionValue } from "../../../core/mod.ts";
import type { Properties } from "./properties.ts";

type Settings = Record<string, OptionValue | undefined>;

const ENDINGS = new Map([["lf", "unix"], ["crlf", "dos"], ["cr", "mac"]]);
const STYLES = new Map([["space", true], ["tab", false]]);
const CHARSETS = new Map<string, Settings>([
  ["latin1", { fileencoding: "latin1" }],
  ["utf-8-bom", { bomb: true }],
  ["utf-16le", { fileencoding: "utf-16le", bomb: true }],
  ["utf-16be", { fileencoding: "utf-16be", bomb: true }],
]);

function count(value = ""): number | undefined {
  return /^[1-9]\d{0,3}$/.test(value) ? Number(value) : undefined;
}

export function editingSettings(properties: Properties): Settings {
  const expandtab = STYLES.get(properties.get("indent_style") ?? "");
  const size = properties.get("indent_size") ?? (expandtab === false ? "tab" : undefined);
  const shiftwidth = size === "tab" ? 0 : count(size);
  const length = properties.get("max_line_length");
  return {
    expandtab,
    shiftwidth,
    softtabstop: shiftwidth === undefined ? undefined : -1,
    tabstop: count(properties.get("tab_width")) ?? count(size),
    textwidth: length === "off" ? 0 : count(length),
  };
}

/** These would change bytes all over a file that exists. */
export function newFileSettings(properties: Properties): Settings {
  return {
    ...CHARSETS.get(properties.get("charset") ?? ""),
    fileformat: ENDINGS.get(properties.get("end_of_line") ?? ""),
    endofline: properties.get("insert_final_newline") === "false" ? false : undefined,
  };
}
