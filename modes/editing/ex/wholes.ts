import type { Buffer } from "../../../core/mod.ts";

/** For a buffer that shows a part of another, that one. Its file is what `%` stands for. */
export const wholes: WeakMap<Buffer, Buffer> = new WeakMap();
