/** Such as "1 line" or "3 lines". */
export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : /(?:ch|s)$/.test(noun) ? "es" : "s"}`;
}
