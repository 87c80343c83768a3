// How much two strings have in common at their ends. Long slices are compared first, for speed.

function countAlike(most: number, isSame: (from: number, to: number) => boolean): number {
  let count = 0;
  for (let step = 4096; step >= 1; step /= 8) {
    while (count + step <= most && isSame(count, count + step)) count += step;
  }
  return count;
}

export function sharedStart(a: string, b: string): number {
  return countAlike(
    Math.min(a.length, b.length),
    (from, to) => a.slice(from, to) === b.slice(from, to),
  );
}

/** It leaves the first `head` units of both out. */
export function sharedEnd(a: string, b: string, head: number): number {
  const tail = (all: string, from: number, to: number) => all.slice(-to, all.length - from);
  return countAlike(
    Math.min(a.length, b.length) - head,
    (from, to) => tail(a, from, to) === tail(b, from, to),
  );
}
