// The editor's thread: the core, the plugins and the user's scripts, behind scoped permissions.
import { VERSION } from "./config/flags.ts";
import defer * as errors from "./config/script-errors.ts";
import type { Settings } from "./config/settings.ts";
import { startUp } from "./config/startup.ts";
import { BLOCK_INDEX } from "./core/block-index.ts";
import { Core } from "./core/core.ts";
import { createEditor } from "./core/create-editor.ts";
import { Failure, messageOf } from "./core/failure.ts";
import { utf8 } from "./core/file/encoding.ts";
import { Client } from "./host/client.ts";
import type { Greeting, Notice } from "./host/protocol.ts";
import { watchForStall } from "./host/stall.ts";
import { Scope } from "./core/scope.ts";
import bundled from "./modes/mod.ts";

const port = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage">;

function begin(greeting: Greeting<Settings>): void {
  const { settings } = greeting, codeFolder = import.meta.dirname!;
  const client = new Client(greeting, port.postMessage.bind(port));
  const files = settings.files.map(({ path }) => path);
  const { args, batch, positioned, trusted } = settings, restricted = !!settings.restricted;
  const launch = { args, batch, files, positioned, restricted, trusted, version: VERSION };
  const core = new Core(client, launch, BLOCK_INDEX);
  const e = createEditor(core, new Scope("e"));
  const abort = (error: unknown) => client.exit(1, messageOf(error));
  core.describe = (error) => errors.describeError(e, settings, codeFolder, error);
  core.origins.locate = (stack) => errors.userFrame(stack, codeFolder);
  core.resize(greeting.width, greeting.height);

  // A script's mistake, or its wish to leave, must not end this thread behind the host's back.
  const survive = (event: Event, error: unknown) => {
    event.preventDefault();
    core.report(error);
  };
  addEventListener("error", (event) => survive(event, event.error));
  addEventListener("unhandledrejection", (event) => survive(event, event.reason));
  const leave = (status = 0) => {
    if (!batch) core.guard(() => core.journal.preserve());
    core.quit(status);
    throw new Failure();
  };
  Reflect.set(Deno, "exit", leave);
  Reflect.set(globalThis, "close", leave);

  if (batch) {
    watchForStall(
      () => client.expectsNotice,
      () => abort("a script waits for a promise that nothing is left to settle"),
    );
  }

  const started = startUp({
    e,
    codeFolder,
    bundled,
    perform: (run, options) => core.perform(run, options?.patient),
    openStdin: (pipe) => core.buffers.openStdin(pipe),
    readStdin: () => utf8.decode(client.readStdin()),
    abort,
  }, settings).then(() => core.frame(), abort);

  // Keys wait for start-up and for each other. What a script may be waiting for must not.
  let inputs = started;
  port.onmessage = ({ data }: MessageEvent<Notice>) => {
    if (data.type === "input") {
      inputs = inputs.then(() => client.handle(core, data)).catch((error) => core.report(error));
    } else client.handle(core, data);
  };
}

port.onmessage = ({ data }) => begin(data);
