// Dates and times, as C writes them in English.
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS =
  "January February March April May June July August September October November December"
    .split(" ");
const DAY = 86_400_000;

const SHORTHANDS: Record<string, string> = {
  c: "%a %b %e %H:%M:%S %Y",
  D: "%m/%d/%y",
  F: "%Y-%m-%d",
  h: "%b",
  n: "\n",
  r: "%I:%M:%S %p",
  R: "%H:%M",
  t: "\t",
  T: "%H:%M:%S",
  x: "%m/%d/%y",
  X: "%H:%M:%S",
};

const pad = (number: number, width = 2, filler = "0") => String(number).padStart(width, filler);
const hour12 = (date: Date) => date.getHours() % 12 || 12;
const dayOfYear = (date: Date) =>
  (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) -
    Date.UTC(date.getFullYear(), 0)) / DAY;
/** An ISO week belongs to the year that its Thursday is in. */
const thursday = (date: Date) =>
  new Date(date.getFullYear(), date.getMonth(), date.getDate() + 4 - (date.getDay() || 7));
const week = (date: Date, weekday: number) => pad(Math.floor((dayOfYear(date) + 7 - weekday) / 7));

const FIELDS: Record<string, (date: Date) => string | number> = {
  a: (date) => DAYS[date.getDay()].slice(0, 3),
  A: (date) => DAYS[date.getDay()],
  b: (date) => MONTHS[date.getMonth()].slice(0, 3),
  B: (date) => MONTHS[date.getMonth()],
  C: (date) => pad(Math.floor(date.getFullYear() / 100)),
  d: (date) => pad(date.getDate()),
  e: (date) => pad(date.getDate(), 2, " "),
  G: (date) => thursday(date).getFullYear(),
  H: (date) => pad(date.getHours()),
  I: (date) => pad(hour12(date)),
  j: (date) => pad(dayOfYear(date) + 1, 3),
  k: (date) => pad(date.getHours(), 2, " "),
  l: (date) => pad(hour12(date), 2, " "),
  m: (date) => pad(date.getMonth() + 1),
  M: (date) => pad(date.getMinutes()),
  p: (date) => date.getHours() < 12 ? "AM" : "PM",
  P: (date) => date.getHours() < 12 ? "am" : "pm",
  s: (date) => Math.floor(date.getTime() / 1000),
  S: (date) => pad(date.getSeconds()),
  u: (date) => date.getDay() || 7,
  U: (date) => week(date, date.getDay()),
  V: (date) => pad(Math.floor(dayOfYear(thursday(date)) / 7) + 1),
  w: (date) => date.getDay(),
  W: (date) => week(date, (date.getDay() + 6) % 7),
  y: (date) => pad(date.getFullYear() % 100),
  Y: (date) => date.getFullYear(),
  z: (date) => /GMT(\S+)/.exec(date.toTimeString())![1],
  Z: (date) => date.toLocaleTimeString("en-US", { timeZoneName: "short" }).split(" ").at(-1)!,
  "%": () => "%",
};

export function strftime(format: string, date: Date): string {
  if (Number.isNaN(date.getTime())) return "(Invalid)";
  return format.replace(/%(-?)([a-zA-Z%])/g, (item, unpadded, letter) => {
    if (SHORTHANDS[letter]) return strftime(SHORTHANDS[letter], date);
    const text = String(FIELDS[letter]?.(date) ?? item);
    return unpadded ? text.replace(/^[0 ]+(?=.)/, "") : text;
  });
}
