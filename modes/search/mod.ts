import type { Editor } from "../../core/mod.ts";

export type * from "./api.ts";
export { splitPattern } from "./delimit.ts";

export default function search(_e: Editor): void {}
