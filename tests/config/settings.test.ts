import { assertEquals } from "@std/assert";
import { parseArgs } from "../../config/args.ts";
import { settingsFor } from "../../config/settings.ts";
import { Home } from "../support/terminal.ts";

function loaded({ path }: Home, line: string, env = {}): string {
  const { siteFile, kept, initFile } = settingsFor(parseArgs(line.split(" ").filter(Boolean)), {
    env: { HOME: path, ...env },
    cwd: path,
    stdinIsTerminal: true,
    codeFolder: "/code",
    dataFolder: "/data",
    siteFile: `${path}/site.ts`,
  });
  return [siteFile ?? [], kept.map(({ path }) => path), initFile ?? []].flat().join(" ")
    .replaceAll(`${path}/`, "");
}

Deno.test("flags choose among the site file, packages, customisations and the init file", async () => {
  const names = ["site.ts", ".e/packages/a/mod.ts", ".e/custom.json", ".e.ts", "other.ts"];
  await using home = new Home(Object.fromEntries(names.map((name) => [name, ""])));
  const wanted = {
    "": "site.ts .e/packages .e/custom.json .e.ts",
    "--no-site-file": ".e/packages .e/custom.json .e.ts",
    "-u other.ts": "site.ts .e/packages .e/custom.json other.ts",
    "-q": "site.ts",
    "--batch": "site.ts",
    "--run other.ts": "site.ts",
    "-Q": "",
    "-u NONE": "",
  };
  for (const [line, files] of Object.entries(wanted)) assertEquals(loaded(home, line), files, line);
});

Deno.test("the init file is in the configuration folder only if there is no ~/.e.ts", async () => {
  await using home = new Home({ ".config/e/init.ts": "", "xdg/e/init.ts": "" });
  assertEquals(loaded(home, ""), ".config/e/init.ts");
  assertEquals(loaded(home, "", { XDG_CONFIG_HOME: `${home.path}/xdg` }), "xdg/e/init.ts");
  assertEquals(loaded(home, "", { XDG_CONFIG_HOME: "xdg" }), ".config/e/init.ts");
  home.write(".e.ts", "");
  assertEquals(loaded(home, ""), ".e.ts");
});
