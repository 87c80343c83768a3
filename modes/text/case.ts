// Changing case, and ROT13.

export type Convert = (text: string) => string;

const NON_ASCII = /[^\0-\x7f]/;

/** Converts each character by itself, and leaves alone one that would become several. */
function byChar(convert: Convert): Convert {
  return (text) =>
    text.replace(/[A-Za-z]|[^\0-\x7f]/gu, (char) => {
      const converted = convert(char);
      return converted.length === char.length ? converted : char;
    });
}

const lowerEach = byChar((char) => char.toLowerCase());
const upperEach = byChar((char) => char.toUpperCase());
export const lowerCase: Convert = (text) =>
  NON_ASCII.test(text) ? lowerEach(text) : text.toLowerCase();
export const upperCase: Convert = (text) =>
  NON_ASCII.test(text) ? upperEach(text.replaceAll("ß", "SS")) : text.toUpperCase();
export const toggleCase: Convert = byChar((char) =>
  char === char.toLowerCase() ? char.toUpperCase() : char.toLowerCase()
);
export const rot13 = byChar((char) =>
  NON_ASCII.test(char)
    ? char
    : String.fromCharCode(char.charCodeAt(0) + (char.toLowerCase() < "n" ? 13 : -13))
);
