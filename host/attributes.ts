// Extended attributes, which on Linux include a file's ACL and its security label.
import { cString, libc } from "../term/libc.ts";

const LARGEST = 65536;

function attributesOf(path: string): Map<string, Uint8Array<ArrayBuffer> | undefined> {
  const file = cString(path), buffer = new Uint8Array(LARGEST);
  const length = libc.listxattr(file, buffer, BigInt(LARGEST), 0);
  const names = new TextDecoder().decode(buffer.subarray(0, Math.max(0, length))).split("\0");
  return new Map(
    names.filter(Boolean).map((name) => {
      const size = libc.getxattr(file, cString(name), buffer, BigInt(LARGEST), 0, 0);
      return [name, size < 0 ? undefined : buffer.slice(0, size)];
    }),
  );
}

/** Makes one file's attributes exactly another's, and says whether that worked. */
export function copyAttributes(from: string, to: string): boolean {
  const wanted = attributesOf(from), present = attributesOf(to), file = cString(to);
  const extra = [...present.keys()].filter((name) => !wanted.has(name));
  return extra.every((name) => libc.removexattr(file, cString(name), 0) === 0) &&
    [...wanted].every(([name, value]) =>
      value && (value.join() === present.get(name)?.join() ||
        libc.setxattr(file, cString(name), value, BigInt(value.length), 0, 0) === 0)
    );
}
