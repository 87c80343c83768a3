// The servers that e knows. A server's name is that of its program, unless that would say too little.
import type { ServerSpec } from "./api.ts";

const SCRIPTS = "javascript javascriptreact typescript typescriptreact";
const PYTHON = "pyrightconfig.json pyproject.toml setup.py setup.cfg requirements.txt";
const GRADLE = "settings.gradle settings.gradle.kts pom.xml build.gradle build.gradle.kts";
const ESLINT = "eslint.config.js eslint.config.mjs eslint.config.cjs eslint.config.ts";
const npm = (names: string) => `npm install -g ${names}`;
const FROM_VS_CODE = npm("vscode-langservers-extracted");
const python = { group: "python" };

const typescript = {
  inlayHints: {
    includeInlayParameterNameHints: "literals",
    includeInlayVariableTypeHints: true,
    includeInlayFunctionLikeReturnTypeHints: true,
  },
};
const deno = {
  inlayHints: {
    parameterNames: { enabled: "literals" },
    variableTypes: { enabled: true },
    functionLikeReturnTypes: { enabled: true },
  },
};

type Row = [command: string, filetypes: string, roots: string, install: string, more?: More];
type More = Partial<ServerSpec> & { name?: string };

const ROWS: Row[] = [
  ["deno lsp", SCRIPTS, "deno.json deno.jsonc", npm("deno"), {
    group: "typescript",
    needsRoot: true,
    env: { NO_COLOR: "1", DENO_NO_UPDATE_CHECK: "1" },
    initializationOptions: { enable: true },
    settings: { deno: { enable: true }, typescript: deno, javascript: deno },
  }],
  [
    "typescript-language-server --stdio",
    SCRIPTS,
    "tsconfig.json jsconfig.json package.json",
    npm("typescript-language-server typescript@5"),
    {
      group: "typescript",
      initializationOptions: {
        disableAutomaticTypingAcquisition: true,
        // While a project loads, the syntax server would answer from one file alone.
        tsserver: { useSyntaxServer: "never" },
      },
      settings: { typescript, javascript: typescript },
    },
  ],
  ["vtsls --stdio", SCRIPTS, "tsconfig.json package.json", npm("@vtsls/language-server"), {
    group: "typescript",
  }],
  ["biome lsp-proxy", `${SCRIPTS} css json`, "biome.json biome.jsonc", npm("@biomejs/biome"), {
    needsRoot: true,
  }],
  ["vscode-eslint-language-server --stdio", SCRIPTS, ESLINT, FROM_VS_CODE, {
    name: "eslint",
    needsRoot: true,
    settings: {
      validate: "on",
      nodePath: "",
      experimental: {},
      problems: {},
      rulesCustomizations: [],
    },
  }],
  ["pyright-langserver --stdio", "python", PYTHON, npm("pyright"), { name: "pyright", ...python }],
  ["basedpyright-langserver --stdio", "python", PYTHON, "pip install basedpyright", {
    name: "basedpyright",
    ...python,
  }],
  ["ty server", "python", PYTHON, "pip install ty", python],
  ["pylsp", "python", PYTHON, "pip install python-lsp-server", python],
  ["ruff server", "python", "ruff.toml .ruff.toml pyproject.toml", "pip install ruff"],
  [
    "clangd",
    "c cpp objc objcpp",
    "compile_commands.json compile_flags.txt .clangd",
    "apt install clangd, or brew install llvm",
  ],
  ["rust-analyzer", "rust", "Cargo.lock Cargo.toml", "rustup component add rust-analyzer"],
  ["gopls", "go", "go.work go.mod", "go install golang.org/x/tools/gopls@latest"],
  ["zls", "zig", "build.zig", "brew install zls"],
  ["jdtls", "java", GRADLE, "brew install jdtls"],
  ["kotlin-language-server", "kotlin", GRADLE, "brew install kotlin-language-server"],
  ["metals", "scala", "build.sbt build.sc build.mill", "cs install metals"],
  ["csharp-ls", "cs", "global.json", "dotnet tool install -g csharp-ls"],
  ["sourcekit-lsp", "swift", "Package.swift", "it comes with Swift"],
  ["dart language-server", "dart", "pubspec.yaml", "it comes with Dart"],
  ["ruby-lsp", "ruby eruby", "Gemfile", "gem install ruby-lsp", { group: "ruby" }],
  ["solargraph stdio", "ruby", "Gemfile", "gem install solargraph", { group: "ruby" }],
  ["intelephense --stdio", "php", "composer.json", npm("intelephense")],
  ["lua-language-server", "lua", ".luarc.json .luarc.jsonc", "brew install lua-language-server"],
  ["bash-language-server start", "sh", "", npm("bash-language-server")],
  [
    "haskell-language-server-wrapper --lsp",
    "haskell",
    "hie.yaml cabal.project stack.yaml",
    "ghcup install hls",
    { name: "haskell-language-server" },
  ],
  ["ocamllsp", "ocaml", "dune-project", "opam install ocaml-lsp-server"],
  ["elixir-ls", "elixir", "mix.lock mix.exs", "brew install elixir-ls"],
  ["gleam lsp", "gleam", "gleam.toml", "it comes with Gleam"],
  ["clojure-lsp", "clojure", "deps.edn project.clj", "brew install clojure-lsp"],
  ["elm-language-server", "elm", "elm.json", npm("@elm-tooling/elm-language-server")],
  ["nil", "nix", "flake.nix", "nix profile install nixpkgs#nil"],
  ["svelteserver --stdio", "svelte", "package.json", npm("svelte-language-server")],
  ["vscode-html-language-server --stdio", "html", "package.json", FROM_VS_CODE, {
    name: "html",
    initializationOptions: { provideFormatter: true },
  }],
  ["vscode-css-language-server --stdio", "css scss less", "package.json", FROM_VS_CODE, {
    name: "css",
    initializationOptions: { provideFormatter: true },
    settings: { css: { validate: true }, scss: { validate: true }, less: { validate: true } },
  }],
  ["vscode-json-language-server --stdio", "json jsonc", "", FROM_VS_CODE, {
    name: "json",
    initializationOptions: { provideFormatter: true },
    settings: { json: { validate: { enable: true } } },
  }],
  ["yaml-language-server --stdio", "yaml", "", npm("yaml-language-server")],
  ["taplo lsp stdio", "toml", "", "cargo install taplo-cli --features lsp"],
  ["marksman server", "markdown", ".marksman.toml", "brew install marksman"],
  ["texlab", "tex bib", ".latexmkrc latexmkrc", "brew install texlab"],
  ["tinymist", "typst", "typst.toml", "brew install tinymist"],
  ["docker-langserver --stdio", "dockerfile", "", npm("dockerfile-language-server-nodejs")],
  ["terraform-ls serve", "terraform", ".terraform", "brew install hashicorp/tap/terraform-ls"],
  ["cmake-language-server", "cmake", "CMakePresets.json", "pip install cmake-language-server"],
];

const words = (text: string) => text.split(" ").filter(Boolean);

export function knownServers(): [name: string, spec: ServerSpec][] {
  return ROWS.map(([line, filetypes, roots, install, { name, ...more } = {}]) => {
    const command = words(line);
    return [
      name ?? command[0],
      { command, filetypes: words(filetypes), roots: words(roots), install, ...more },
    ];
  });
}
