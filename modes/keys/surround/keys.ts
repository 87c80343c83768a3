// The keys of surround. They start like others, and must never take those from the user.
import type { Call, Editor, Next } from "../../../core/mod.ts";

const KEYS: Record<string, [command: string, ...args: string[]]> = {
  ys: ["surround.add"],
  yS: ["surround.add-lines"],
  yss: ["surround.add", "surround.line"],
  ySS: ["surround.add-lines", "surround.line"],
  ySs: ["surround.add-lines", "surround.line"],
  cs: ["surround.change"],
  cS: ["surround.change-lines"],
  ds: ["surround.delete"],
};

/** Whoever has given `d`, `ys` or the motion `s` a meaning of their own means that by these keys. */
function givingWay(e: Editor, { keys }: Call, next: Next): unknown {
  if (!Object.hasOwn(KEYS, keys.join("")) || e.mode !== "normal") return next();
  for (let length = keys.length - 1; length > 0; length--) {
    const head = keys.slice(0, length), { binding } = e.keys.lookup("normal", head);
    const motion = e.keys.lookup("operator", [keys[length]]);
    const isMotion = length === 1 && (motion.binding || motion.map || motion.isPrefix);
    if (!binding || !isMotion && /^(vi|surround)$/.test(binding.owner)) continue;
    e.keys.feed(keys.slice(length));
    const { run, args = [] } = binding, call = { keys: head, args };
    return typeof run === "string" ? e.commands.call(run, call) : run(call);
  }
  return next();
}

export function bindKeys(e: Editor): void {
  for (const [keys, [command, ...args]] of Object.entries(KEYS)) {
    e.keys.bind("normal", keys, command, { args });
  }
  e.keys.bind("visual", "gS", "surround.add");
  for (const command of new Set(Object.values(KEYS).map(([name]) => name))) {
    e.commands.wrap(command, (call, next) => givingWay(e, call, next));
  }
}
