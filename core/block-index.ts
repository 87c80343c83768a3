// The build puts the bundled plugins' index here. From source there is none, and they load at once.
import type { BlockIndex } from "./deferred.ts";

export const BLOCK_INDEX: BlockIndex | undefined = undefined;
