// The few system calls that Deno has no word for.

export const isMac = Deno.build.os === "darwin";

const SELECT = {
  parameters: ["i32", "buffer", "buffer", "buffer", "buffer"],
  result: "i32",
} as const;

const SYMBOLS = {
  open: { parameters: ["buffer", "i32"], result: "i32" },
  read: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  write: { parameters: ["i32", "buffer", "usize"], result: "i32" },
  close: { parameters: ["i32"], result: "i32" },
  fsync: { parameters: ["i32"], result: "i32" },
  dup: { parameters: ["i32"], result: "i32" },
  dup2: { parameters: ["i32", "i32"], result: "i32" },
  select: SELECT,
  selectAsync: { ...SELECT, name: "select", nonblocking: true },
  pollAsync: {
    name: "poll",
    parameters: ["buffer", "u32", "i32"],
    result: "i32",
    nonblocking: true,
  },
  pipe: { parameters: ["buffer"], result: "i32" },
  grantpt: { parameters: ["i32"], result: "i32" },
  unlockpt: { parameters: ["i32"], result: "i32" },
  ptsname: { parameters: ["i32"], result: "pointer" },
  // Its last argument is variadic. Apple's arm64 takes that from the stack, where the ninth goes.
  ioctl: {
    parameters: ["i32", "u64", "buffer", "i32", "i32", "i32", "i32", "i32", "buffer"],
    result: "i32",
  },
  tcgetattr: { parameters: ["i32", "buffer"], result: "i32" },
  tcsetattr: { parameters: ["i32", "i32", "buffer"], result: "i32" },
  cfmakeraw: { parameters: ["buffer"], result: "void" },
  kill: { parameters: ["i32", "i32"], result: "i32" },
  signal: { parameters: ["i32", "pointer"], result: "pointer" },
  sigaction: { parameters: ["i32", "buffer", "buffer"], result: "i32" },
  access: { parameters: ["buffer", "i32"], result: "i32" },
  // macOS takes more arguments here. Linux ignores the extra ones.
  listxattr: { parameters: ["buffer", "buffer", "usize", "i32"], result: "i32" },
  getxattr: { parameters: ["buffer", "buffer", "buffer", "usize", "u32", "i32"], result: "i32" },
  setxattr: { parameters: ["buffer", "buffer", "buffer", "usize", "u32", "i32"], result: "i32" },
  removexattr: { parameters: ["buffer", "buffer", "i32"], result: "i32" },
} as const;

type Symbols = Deno.DynamicLibrary<typeof SYMBOLS>["symbols"];

const LIBRARY = isMac ? "/usr/lib/libSystem.B.dylib" : "libc.so.6";

/** Binding a function takes time that a launch would feel, so each is bound at its first use. */
export const libc = new Proxy({} as Record<string, unknown>, {
  get: (bound, name: keyof Symbols) =>
    bound[name] ??= Deno.dlopen(LIBRARY, { [name]: SYMBOLS[name] }).symbols[name],
}) as Symbols;

export function addressOf(name: string): Deno.PointerValue {
  return Deno.dlopen(LIBRARY, { [name]: { type: "pointer" } }).symbols[name];
}

export const O_NONBLOCK = isMac ? 4 : 0x800;
export const O_CLOEXEC = isMac ? 0x1000000 : 0x80000;

export function cString(text: string): Uint8Array<ArrayBuffer> {
  return new TextEncoder().encode(`${text}\0`);
}
