// Plays steps, and checks after each that nothing threw and that the screen is right.
import { setImmediate } from "node:timers/promises";
import { parseKeys } from "../../../core/mod.ts";
import { Random } from "../../../tools/differential/random.ts";
import { checkJournals, checkServer, checkText, checkUndo } from "./checks.ts";
import { watchScreen } from "./screen.ts";
import { FEATURE_NAMES, firstSteps, nextStep, SIZES, type Step } from "./steps.ts";
import { type Scene, type World, world } from "./world.ts";

export interface Run {
  scene: Scene;
  steps: Step[];
  fault?: string;
}

/** Counts multiply. Past these, the user presses Ctrl-C, and the run ends. */
const CHECKPOINTS = 5000, CHARACTERS = 50_000;
/** An internal error that a plugin caught and passed off as a refusal. */
const DISGUISED = /Cannot (read|set) propert|is not (a function|iterable)|\bNaN\b|\[object /;

const ACTIONS = {
  slowly: ({ core }: World, keys) => parseKeys(keys).forEach((key) => core.receive([{ key }])),
  paste: ({ paste }: World, text) => paste(text),
  wait: ({ system }: World, milliseconds) => system.advance(milliseconds),
  resize: ({ core }: World, width, height) => core.resize(width, height),
  mouse: ({ mouse, core: { screen } }: World, key, row, column) =>
    mouse(key, row % screen.height, column % screen.width),
  interrupt({ type, system }: World, keys, checkpoints) {
    system.interruptIn = checkpoints;
    type(keys);
  },
  rewrite({ core, system }: World, name) {
    system.put(name, `another program\n${system.text(name)?.slice(40) ?? ""}`);
    core.turn(() => core.diskChanged());
  },
};

/** Takes steps from `next` until it has none, or up to the first fault. */
async function play(scene: Scene, next: (editor: World) => Step | undefined): Promise<Run> {
  const editor = world(scene), { e, core, system } = editor, steps: Step[] = [];
  const screen = watchScreen(core, system);
  const firstTexts = new Map(e.buffers.list().map((buffer) => [buffer, buffer.text.toString()]));
  let fault: string | undefined;
  core.describe = (error) => fault ??= `threw ${(error as Error)?.stack ?? error}`;
  e.addEventListener("message", ({ text }) => {
    if (DISGUISED.test(text)) fault ??= `said ${text}`;
  });

  async function take(step: Step) {
    system.interruptIn = CHECKPOINTS;
    if (typeof step === "string") editor.type(step);
    else ACTIONS[step[0]](editor, ...step.slice(1));
    system.interruptIn = CHECKPOINTS;
    await setImmediate();
    system.advance(0);
    system.interruptIn = Infinity;
    const difference = screen.difference(step[0] === "slowly" || steps.length % 10 === 0);
    if (difference) fault ??= `screen: ${difference}`;
    fault ??= checkText(editor);
  }

  try {
    await take(["wait", 50]);
    for (let step; !fault && e.buffer.text.size < CHARACTERS && (step = next(editor));) {
      steps.push(step);
      await take(step);
    }
    // Keys may be queued behind answers, each of which needs the clock to move.
    for (let left = 4; left > 0 && !fault; left -= core.input.isWaiting ? 0.1 : 1) {
      await take(["wait", 400]);
    }
    fault ??= checkServer(editor) ?? checkJournals(editor);
    core.turn(() => fault ??= checkUndo(editor, firstTexts));
  } catch (error) {
    core.describe(error);
  }
  const run = { scene, steps, fault };
  core.ended = true;
  screen.dispose();
  return run;
}

export function replay(scene: Scene, steps: Step[]): Promise<Run> {
  const left = [...steps];
  return play(scene, () => left.shift());
}

export function playSeed(seed: number, length: number): Promise<Run> {
  const random = new Random(seed);
  const scene = {
    keymap: ["vi", "emacs", "vi", "viper"][seed % 4],
    size: SIZES[random.below(SIZES.length)],
    restricted: seed % 5 === 0,
    lag: random.below(2) * 200,
  };
  const features = random.several(3, 7, FEATURE_NAMES);
  const first = firstSteps(random, scene.keymap, features), all = ["editing", ...features];
  return play(
    scene,
    ({ e }) => length-- > 0 ? first.shift() ?? nextStep(random, e, all) : undefined,
  );
}

/** Tells faults apart: by where they were thrown, or else by the check that failed. */
export const kindOf = ({ fault }: Run) =>
  fault?.startsWith("threw") ? fault.split("\n")[1] : fault?.split(":")[0];

/** Leaves out the steps that the fault does not need. */
export async function shrink(run: Run): Promise<Run> {
  for (let size = run.steps.length >> 1; size > 0; size >>= 1) {
    for (let end = run.steps.length; end > 0; end -= size) {
      const start = Math.max(0, end - size);
      const shorter = await replay(run.scene, run.steps.toSpliced(start, end - start));
      if (kindOf(shorter) === kindOf(run)) run = shorter;
    }
  }
  return run;
}

export const describe = ({ scene, steps, fault }: Run) =>
  `${fault}\nreplay(${JSON.stringify(scene)}, ${JSON.stringify(steps)})`;
