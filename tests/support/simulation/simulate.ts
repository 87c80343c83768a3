// Interleaves a user's work on two files with what the world does to them, and checks after every step
// that what was typed can be written out, and can be recovered.
import { assert } from "@std/assert";
import { unlessFailure } from "../../../core/failure.ts";
import { Random } from "../../../tools/differential/random.ts";
import { Machine, start } from "./machine.ts";
import * as steps from "./steps.ts";
import { contentOf, linesOf, Model, pick, type Scene } from "./steps.ts";

/** What may go wrong at each step of one run. Some are calm, since a fault excuses much after it. */
const CLIMATES = [
  [undefined],
  [...Array(4), "kill"],
  [...Array(8), "full disk", "failing call", "failing call", "kill"],
];

/** A name from a table, or one of the `favoured`. */
const weighted = (random: Random, table: object, ...favoured: string[]) =>
  pick(random, [...Object.keys(table), ...favoured]);

function assertHas(text: string, lines: string[], what: string): void {
  const missing = lines.find((line) => !text.includes(line));
  assert(!missing, `${what} lacks ${missing}`);
}

function assertIs(text: string, lines: string[], what: string): void {
  assert(linesOf(text).join() === lines.join(), `${what} is not the text that was being edited`);
}

/** A journal's place among those of its run: they are made faster than files' times can tell. */
const serialOf = ({ name }) => parseInt(/-\w{8}(\w*)\.journal$/.exec(name)![1], 36);

class Simulation {
  readonly story: string[] = [];
  readonly #random: Random;
  readonly #mishaps: readonly (string | undefined)[];
  #run: ReturnType<typeof start>;
  #models: Model[];
  #serial = 0;
  /** The files that have changed since the last pause, in which the editor hears of that. */
  #changed: string[] = [];

  constructor(private readonly machine: Machine, seed: number) {
    const random = this.#random = new Random(seed);
    this.#mishaps = pick(random, CLIMATES);
    this.#run = start(machine.root);
    this.#models = ["a", "b"].map((name) => {
      const path = `${machine.root}/work/${name}`;
      Deno.writeTextFileSync(path, steps.content({ random, fresh: this.#fresh }));
      return new Model(this.#run.e.buffers.open(path), path);
    });
  }

  step(): void {
    const random = this.#random, { machine } = this;
    const [model, other] = random.below(2) ? this.#models : this.#models.toReversed();
    const scene = { e: this.#run.e, random, model, other, fresh: this.#fresh };
    const mishap = pick(random, this.#mishaps);
    for (const each of this.#models) each.states.set(each.buffer.history.state, each.lines);
    this.story.push(`${model.path.at(-1)}${model.buffer.source ? " (on disk)" : ""}:`);
    const isEvent = random.below(mishap === "kill" ? 4 : 8) < 3;
    if (isEvent) this.#happen(weighted(random, steps.EVENTS, "rewrite", "truncate"), scene);
    if (mishap) this.#tell(mishap);
    if (mishap === "kill") return this.#kill(scene, isEvent);
    if (mishap === "failing call") machine.failIn = 1 + random.below(30);
    if (mishap === "full disk") machine.full = `${machine.root}/${pick(random, ["work", "state"])}`;
    if (!isEvent) {
      this.#act(weighted(random, steps.ACTIONS, "type", "type", "type", "put", "put"), scene);
    }
    const pauses = !!mishap || random.below(3) > 0;
    this.#wait(pauses);
    machine.mend();
    if (mishap === "failing call") this.#wait(true);
    for (const each of this.#models) {
      each.isUnlucky ||= !!mishap && each.isTouched;
      each.isCopied ||= pauses && each.buffer.modified && !each.isUnlucky && !each.isDamaged;
      this.#check(each);
    }
  }

  readonly #fresh = (word: string) => `<${word} ${++this.#serial}>`;

  #tell(words: string): void {
    this.story.push(`${this.story.pop()} ${words},`);
  }

  #happen(name: string, scene: Scene): void {
    const { model } = scene, { path } = model, before = scene.e.files.stat(path);
    this.#tell(name);
    const alters = steps.EVENTS[name](path, scene), after = scene.e.files.stat(path);
    // The steps come faster than the file system's clock ticks.
    if (after && after.mtime === before?.mtime) Deno.utimeSync(path, 0, 2e9 + ++this.#serial);
    model.isDamaged ||= alters && !!model.buffer.source && !model.isCopied;
    this.#changed.push(path);
  }

  #act(name: string, scene: Scene): void {
    const { core } = this.#run;
    this.#tell(name);
    core.turn(() => {
      if (!unlessFailure(() => (steps.ACTIONS[name](scene), true))) this.#tell("which fails");
    });
  }

  /** A pause is long enough for all that the editor does by itself; otherwise it only writes. */
  #wait(pauses: boolean): void {
    const { core, system } = this.#run;
    core.frame();
    system.advance(30);
    if (!pauses) return;
    this.#tell("pause");
    const heard = this.#changed.splice(0).filter((path) => system.watched.includes(path));
    if (heard.length > 0) core.turn(() => core.diskChanged(heard));
    system.advance(1200);
  }

  #check(model: Model): void {
    const { e } = this.#run, { buffer, path } = model, name = path.at(-1);
    const surprise = e.messages.find(({ text }) => /\n\s+at /.test(text));
    assert(!surprise, surprise?.text);
    const written = this.#written(e, buffer), known = new Set(model.lines);
    if (!model.isDamaged) assertIs(written, model.lines, `A copy of ${name}`);
    assertHas(written, model.present(model.typed), `A copy of ${name}`);
    assert(linesOf(written).every((line) => known.has(line)), `A copy of ${name} is a mixture`);
    if (!buffer.modified) return;
    const other = start(this.machine.root, true), found = this.#recover(other.e, path);
    assertHas(found.text, model.present(model.unsaved), `The journal of ${name}`);
    if (model.isDamaged || this.#changed.includes(path)) return;
    assertIs(found.text, model.lines, `The journal of ${name}`);
    // Lines that another program has added to a log are no part of the buffer.
    const recovered = this.#written(other.e, found.buffer);
    assert(recovered.startsWith(written), `${name} is recovered with other line endings`);
  }

  #written(e, buffer): string {
    const path = `${this.machine.root}/work/copy`;
    Deno.writeTextFileSync(path, "");
    Deno.removeSync(path);
    unlessFailure(() => e.buffers.save(buffer, { path }));
    return contentOf(path);
  }

  #recover(e, path: string) {
    const buffer = e.buffers.open(path, { fileformat: steps.anyEnding(this.#random) });
    const opened = { state: buffer.history.state, lines: linesOf(contentOf(path)) };
    // Of several, the user is offered the newest.
    const [entry] = e.journal.list(path).sort((a, b) =>
      b.time - a.time || serialOf(b) - serialOf(a)
    );
    const { complete, text } = entry ? e.journal.recover(entry) : {};
    if (complete) e.journal.recover(entry, buffer);
    const known = new Set(this.#models.find((model) => model.path === path)!.lines);
    const isExtra = (line: string) => line.startsWith("<added") && !known.has(line);
    const lines = linesOf(`${text ?? buffer.text}`).filter((line) => !isExtra(line));
    return { buffer, opened, text: lines.join("\n") };
  }

  /** It comes while the editor saves, or reacts to an event. The next run recovers. */
  #kill(scene: Scene, isEvent: boolean): void {
    const { machine } = this, wanted = this.#models.map((model) => model.present(model.unsaved));
    machine.dieIn = 1 + this.#random.below(isEvent ? 20 : 40);
    if (!isEvent) this.#act("save", scene);
    this.#wait(true);
    machine.restart();
    const { e } = this.#run = start(machine.root);
    this.#models = this.#models.map(({ path }, index) => {
      const { buffer, opened, text } = this.#recover(e, path), model = new Model(buffer, path);
      model.states.set(opened.state, opened.lines);
      assertHas(text + contentOf(path), wanted[index], `After a kill, ${path.at(-1)}`);
      e.journal.preserve(buffer);
      for (const entry of e.journal.list(path)) if (!entry.live) e.journal.discard(entry);
      model.lines = linesOf(`${buffer.text}`);
      return model;
    });
    this.#wait(true);
  }
}

/** Throws with the story so far if anything is lost. */
export function simulate(seed: number, count: number): void {
  using machine = new Machine();
  const simulation = new Simulation(machine, seed);
  try {
    for (let step = 0; step < count; step++) simulation.step();
  } catch (cause) {
    throw new Error(`Seed ${seed}: ${cause}\n${simulation.story.join("\n")}`, { cause });
  }
}
