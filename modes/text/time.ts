import { plural } from "./plural.ts";

const twoDigits = (number: number): string => String(number).padStart(2, "0");

/** The local day of a moment, which is in milliseconds since 1970. */
export function dateOf(time: number, separator = "-"): string {
  const date = new Date(time);
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()].map(twoDigits).join(separator);
}

/** Its local time of day, with the seconds. */
export function clockOf(time: number): string {
  const date = new Date(time);
  return [date.getHours(), date.getMinutes(), date.getSeconds()].map(twoDigits).join(":");
}

/** A moment, as briefly as its age allows. */
export function timeAgo(time: number, now: number = Date.now()): string {
  const seconds = Math.max(0, Math.floor((now - time) / 1000));
  if (seconds < 100) return `${plural(seconds, "second")} ago`;
  return seconds < 12 * 3600 ? clockOf(time) : `${dateOf(time, "/")} ${clockOf(time)}`;
}
