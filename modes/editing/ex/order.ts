// Ordering many strings. Comparing them two at a time is slow in V8, so most of the work is done
// on numbers: two UTF-16 units and an index in each, sorted natively, then two more where they tie.

/** Groups this small, and strings that agree this far, are left to a plain sort. */
const FEW = 6;
const FAR = 128;
/** Where a number's halves lie in memory. Every machine that runs e is little-endian. */
const INDEX = 0, UNITS = 1;

export function compareKeys<T>(a: T, b: T): number {
  return a === b ? 0 : a < b ? -1 : 1;
}

/** The indexes of some strings in the order of `<`. Equal ones keep their order. */
export function orderOf(keys: readonly string[], checkpoint: () => void): number[] {
  const numbers = new BigUint64Array(keys.length), halves = new Uint32Array(numbers.buffer);
  const indexAt = (i: number) => halves[2 * i + INDEX];

  function sortPlainly(from: number, to: number): void {
    const indexes: number[] = [];
    for (let i = from; i < to; i++) indexes.push(indexAt(i));
    indexes.sort((a, b) => compareKeys(keys[a], keys[b]));
    for (let i = from; i < to; i++) halves[2 * i + INDEX] = indexes[i - from];
  }

  function areEqual(from: number, to: number): boolean {
    const first = keys[indexAt(from)];
    for (let i = to - 1; i > from; i--) if (keys[indexAt(i)] !== first) return false;
    return true;
  }

  function sortFrom(depth: number, from: number, to: number): void {
    if (to - from < 2 || areEqual(from, to)) return;
    if (to - from <= FEW || depth >= FAR) return sortPlainly(from, to);
    checkpoint();
    let differ = false;
    for (let i = from; i < to; i++) {
      // Past a string's end this reads 0, as for a NUL; the plain sort tells those apart.
      const key = keys[indexAt(i)];
      halves[2 * i + UNITS] = (depth < key.length ? key.charCodeAt(depth) << 16 : 0) |
        (depth + 1 < key.length ? key.charCodeAt(depth + 1) : 0);
      differ ||= halves[2 * i + UNITS] !== halves[2 * from + UNITS];
    }
    if (differ) numbers.subarray(from, to).sort();
    for (let start = from, end = from; start < to; start = end) {
      const units = halves[2 * start + UNITS];
      while (end < to && halves[2 * end + UNITS] === units) end++;
      sortFrom(units === 0 ? FAR : depth + 2, start, end);
    }
  }

  for (let i = 0; i < keys.length; i++) halves[2 * i + INDEX] = i;
  sortFrom(0, 0, keys.length);
  return keys.map((_, i) => indexAt(i));
}
