import type { Buffers } from "../buffers.ts";
import type { Files } from "../files.ts";
import type { Launch } from "../launch.ts";
import type { System } from "../system.ts";

/** What the journal uses of the editor. */
export interface Context {
  readonly system: System;
  readonly files: Files;
  readonly buffers: Pick<Buffers, "read" | "readWhole" | "changedOnDisk">;
  readonly launch: Pick<Launch, "batch">;
  guard(run: () => unknown): void;
  uninterrupted<T>(run: () => T): T;
}
