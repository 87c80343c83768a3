// The pages of docs/, which the build embeds. This file is loaded when the help is first needed.
import api from "../../docs/api.md" with { type: "text" };
import scripting from "../../docs/scripting.md" with { type: "text" };
import index from "./index.md" with { type: "text" };

export const MANUAL: Record<string, string> = { index, scripting, api };
