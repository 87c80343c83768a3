import { plural } from "./plural.ts";

const two = (number: number): string => String(number).padStart(2, "0");

/** A moment, in milliseconds since 1970, as briefly as its age allows. */
export function timeAgo(time: number, now: number = Date.now()): string {
  const seconds = Math.max(0, Math.floor((now - time) / 1000)), date = new Date(time);
  if (seconds < 100) return `${plural(seconds, "second")} ago`;
  const clock = [date.getHours(), date.getMinutes(), date.getSeconds()].map(two).join(":");
  if (seconds < 12 * 3600) return clock;
  return `${date.getFullYear()}/${two(date.getMonth() + 1)}/${two(date.getDate())} ${clock}`;
}
