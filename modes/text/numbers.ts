// Finding a number in a line and adding to it, for Ctrl-A and Ctrl-X.

export interface Sum {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

const BITS = 64, LARGEST = (1n << 64n) - 1n;
const PATTERNS: Record<string, string> = {
  hex: "0[xX][\\da-fA-F]+",
  bin: "0[bB][01]+",
  alpha: "[a-zA-Z]",
};

function addToLetter(letter: string, amount: number): string {
  const first = (letter < "a" ? "A" : "a").charCodeAt(0);
  return String.fromCharCode(
    first + Math.max(0, Math.min(25, letter.charCodeAt(0) - first + amount)),
  );
}

/** A number with a prefix such as `0x` has no sign, and keeps its width and its case. */
function addInBase(prefix: string, digits: string, radix: number, amount: number): string {
  const value = BigInt({ 2: "0b", 8: "0o", 16: "0x" }[radix] + digits);
  const sum = BigInt.asUintN(BITS, value + BigInt(amount)).toString(radix).padStart(
    digits.length,
    "0",
  );
  return prefix + (/[A-Z]\d*$/.test(prefix + digits) ? sum.toUpperCase() : sum);
}

function addToDecimal(number: string, amount: number, formats: string[]): string {
  const digits = number.replace("-", ""),
    value = BigInt(digits) > LARGEST ? LARGEST : BigInt(digits);
  let sum = (number === digits ? value : -value) + BigInt(amount);
  if (sum < 0n && formats.includes("unsigned")) sum = 0n;
  const width = digits[0] === "0" && !formats.includes("octal") ? digits.length : 0;
  return (sum < 0n ? "-" : "") + (sum < 0n ? -sum : sum).toString().padStart(width, "0");
}

/** Adds to the first number that ends after `col`. `nrformats` says what counts as one. */
export function addToNumber(
  line: string,
  col: number,
  amount: number,
  nrformats: string,
): Sum | undefined {
  const formats = nrformats.split(",");
  const kinds = Object.keys(PATTERNS).filter((name) => formats.includes(name));
  const pattern = new RegExp([...kinds.map((name) => PATTERNS[name]), "\\d+"].join("|"), "g");
  const match = line.matchAll(pattern).find((each) => each.index + each[0].length > col);
  if (!match) return undefined;
  const [found] = match, from = match.index, to = from + found.length;
  const radix = /^0x/i.test(found) ? 16 : /^0b/i.test(found) ? 2 : 10;
  if (!/\d/.test(found)) return { from, to, text: addToLetter(found, amount) };
  if (radix !== 10) {
    return { from, to, text: addInBase(found.slice(0, 2), found.slice(2), radix, amount) };
  }
  if (formats.includes("octal") && /^0[0-7]+$/.test(found)) {
    return { from, to, text: addInBase("0", found.slice(1), 8, amount) };
  }
  const start = line[from - 1] === "-" && !formats.includes("unsigned") ? from - 1 : from;
  return { from: start, to, text: addToDecimal(line.slice(start, to), amount, formats) };
}
