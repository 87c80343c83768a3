/** Such as "as gbk (a guess)". `reading` is the command that would read the file in another way. */
export function describeGuess([chosen, ...others]: readonly string[], reading: string): string {
  if (others.length === 0) return `as ${chosen} (a guess)`;
  return `as ${chosen} (unsure); if it looks wrong, ${reading} ++enc=${others.join(" or ")}`;
}
