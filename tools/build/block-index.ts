// Learns which names each deferred block of the bundled plugins registers, by running them all.
import { Core } from "../../core/core.ts";
import { createEditor } from "../../core/create-editor.ts";
import type { BlockIndex } from "../../core/deferred.ts";
import { Scope } from "../../core/scope.ts";
import type { System } from "../../core/system.ts";
import defaults from "../../modes/mod.ts";

/** A system with nothing in it, on which no timer fires. */
const NOWHERE = new Proxy({ env: {}, colors: 0, cwd: () => "/", after: () => () => {} }, {
  get: (known, name) => Reflect.get(known, name) ?? (() => {}),
}) as unknown as System;

export function blockIndex(): BlockIndex {
  const core = new Core(NOWHERE, {
    args: [],
    batch: false,
    files: [],
    positioned: false,
    restricted: false,
    trusted: [],
    version: "",
  });
  core.describe = (error) => (error as Error).stack ?? `${error}`;
  defaults(createEditor(core, new Scope("e")));
  if (core.errorCount > 0) throw new Error(core.messages.map(({ text }) => text).join("\n"));
  return core.deferred.index;
}
