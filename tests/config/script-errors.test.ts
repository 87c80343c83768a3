import { assertEquals } from "@std/assert";
import { describeError, located } from "../../config/script-errors.ts";
import type { Settings } from "../../config/settings.ts";
import { launch } from "../support/editor.ts";

Deno.test("a compiled binary's wrapped errors give their cause, file and line", () => {
  const { e } = launch({ files: { "/s/a.ts": "\n\nlet a: = 1;\n" }, plugins: [] });
  const said = {
    [
      String
        .raw`JsErrorBox { class: "Error", message: "Expected \";\", got \u{e9} at file:///s/b.ts:7:2\n\n  x" }`
    ]: '/s/b.ts:7: Expected ";", got é',
    'JsErrorBox { inner: Os { code: 13, kind: PermissionDenied, message: "Permission denied" } }':
      "/s/a.ts:1: Permission denied",
    'JsErrorBox { inner: ParseDiagnostic { specifier: Url { scheme: "file", path: "/s/a.ts" }, range: SourceRange { start: SourcePos(9), end: SourcePos(10) }, kind: Unexpected { got: "=" } } }':
      "/s/a.ts:3: SyntaxError: Unexpected",
  };
  for (const [wrapped, line] of Object.entries(said)) {
    const error = located(e, "/s/a.ts", new TypeError(wrapped), "/code");
    assertEquals(describeError(e, {} as Settings, "/code", error), line);
  }
});

Deno.test("a message may quote a file URL that is not valid", () => {
  const { e } = launch({ plugins: [] });
  const said = describeError(e, {} as Settings, "/code", "Cannot open file:///s/100%");
  assertEquals(said, "Cannot open /s/100%");
});
