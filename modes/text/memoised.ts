/** A function that works out each answer once. */
export function memoised<K, V>(compute: (key: K) => V): (key: K) => V {
  const known = new Map<K, V>();
  return (key) => known.has(key) ? known.get(key)! : known.set(key, compute(key)).get(key)!;
}
