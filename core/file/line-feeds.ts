// Counting line feeds is most of the work of going to the end of a huge file. JavaScript does it
// at 1 GB/s and vector instructions ten times as fast, so here is a tiny WebAssembly module.

// deno-fmt-ignore
const CODE = [
  1, 2, 0x7f,                   // two locals beside the parameter `end`: `at` and `count`
  0x03, 0x40,                   // loop
  0x20, 1, 0xfd, 0x00, 0, 0,    //   load the 16 bytes at `at`
  0x41, 0x0a, 0xfd, 0x0f,       //   16 line feeds
  0xfd, 0x23, 0xfd, 0x64, 0x69, //   compare, take one bit for each byte, and count the bits
  0x20, 2, 0x6a, 0x21, 2,       //   add that to `count`
  0x20, 1, 0x41, 16, 0x6a,      //   `at` + 16
  0x22, 1, 0x20, 0, 0x49,       //   is the new `at`; below `end`?
  0x0d, 0, 0x0b,                //   then loop again
  0x20, 2, 0x0b,                // return `count`
];

const section = (id: number, ...bytes: number[]): number[] => [id, bytes.length, ...bytes];

// deno-fmt-ignore
const MODULE = [
  0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0,
  ...section(1, 1, 0x60, 1, 0x7f, 1, 0x7f),       // one type: i32 to i32
  ...section(3, 1, 0),                            // one function of that type
  ...section(5, 1, 0, 3),                         // three pages of memory
  ...section(7, 2, 1, 0x66, 0, 0, 1, 0x6d, 2, 0), // exported as "f" and "m"
  ...section(10, 1, CODE.length, ...CODE),
];

const STEP = 1 << 17;
/** The module takes a few milliseconds to start, which is what plain code needs for this much. */
const WORTH_STARTING = 2e6;

let counted = 0;
let vector: { count(end: number): number; memory: Uint8Array } | undefined;

function startVector(): NonNullable<typeof vector> {
  const { f, m } =
    new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(MODULE))).exports;
  return {
    count: f as (end: number) => number,
    memory: new Uint8Array((m as WebAssembly.Memory).buffer),
  };
}

export function countPlainly(bytes: Uint8Array): number {
  let count = 0;
  for (let at = bytes.indexOf(0x0a); at >= 0; at = bytes.indexOf(0x0a, at + 1)) count++;
  return count;
}

export function countByVector(bytes: Uint8Array): number {
  const { count, memory } = vector ??= startVector();
  let total = 0;
  for (let at = 0; at < bytes.length; at += STEP) {
    const part = bytes.subarray(at, at + STEP);
    memory.set(part);
    memory.fill(0, part.length, part.length + 16);
    total += count(part.length);
  }
  return total;
}

export function countLineFeeds(bytes: Uint8Array): number {
  return (counted += bytes.length) < WORTH_STARTING ? countPlainly(bytes) : countByVector(bytes);
}
