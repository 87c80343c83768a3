// Where a huge file is sampled, to tell one that has only grown from one that was rewritten.
const SAMPLES = 64;
export const SAMPLE_SIZE = 1024;

/** Evenly spread offsets, with the first and the last of `size` bytes among their samples. */
export function sampleOffsets(size: number): number[] {
  return Array.from(
    { length: SAMPLES },
    (_, i) => Math.floor((size - SAMPLE_SIZE) * i / (SAMPLES - 1)),
  );
}
