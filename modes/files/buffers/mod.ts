// Moving between files: `:edit`, the buffer list, the argument list and tags.
import type { Buffer, Editor } from "../../../core/mod.ts";
import { argumentCommands } from "./arguments.ts";
import { DeletedBuffers } from "./deleted.ts";
import { defineFileCommands, editCommands } from "./edit.ts";
import { defineAlternate, listCommands } from "./list.ts";
import { tagCommands } from "./tags.ts";

export { announce, readOpening, switchQuietly, switchTo } from "./switching.ts";

declare module "../../../core/mod.ts" {
  interface Events {
    /** `:bdelete` or its kin, without `!`, is about to close a buffer. Cancel it to object. */
    beforebdelete: { readonly buffer: Buffer };
  }
}

const FAMILIES = [editCommands, listCommands, argumentCommands, tagCommands];

export default function buffers(e: Editor): void {
  defineFileCommands(e);
  const deleted = new DeletedBuffers(e);
  defineAlternate(e, deleted);
  for (const family of FAMILIES) {
    const commands = Object.entries(family(e, deleted));
    if (e.has("ex")) commands.forEach(([name, spec]) => e.ex.define(name, spec));
  }
}
