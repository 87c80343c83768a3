// Buffers that show what a plugin has made, and that the user cannot change.
import type { Buffer, Editor, Text } from "../../core/mod.ts";

export function createReadOnly(
  e: Editor,
  name: string,
  text: string | Text,
  filetype?: string,
): Buffer {
  const buffer = e.buffers.create({ name, text, scratch: true });
  buffer.options.set("modifiable", false);
  if (filetype !== undefined) buffer.options.set("filetype", filetype);
  return buffer;
}

export function editReadOnly({ options }: Buffer, edit: () => void): void {
  options.set("modifiable", true);
  try {
    edit();
  } finally {
    options.set("modifiable", false);
  }
}
