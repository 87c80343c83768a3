// The offline build: a shell script, then the bundle as a tar archive, then the installed deno.
import { writeAll } from "../../core/bytes.ts";
import { runtimeFlags } from "../project.ts";

const BLOCK = 4096;

/** Set for Deno alone. `config/environment.ts` gives other programs the values from before. */
const FOR_DENO = {
  DENO_DIR: '"$dir/cache"',
  // Deno would read ~/.npmrc, and refuse to start if it cannot.
  HOME: '"$dir"',
  // For $EDITOR in a terminal's window.
  E_PROGRAM: '"$0"',
  DENO_NO_UPDATE_CHECK: "1",
  DENO_NO_PACKAGE_JSON: "1",
  DENO_DISABLE_NODE_SHIM: "1",
  // Huge pages for malloc: a page fault for every 4 KB is much of the cost of large edits.
  GLIBC_TUNABLES: "glibc.malloc.hugetlb=1:glibc.malloc.top_pad=4194304:glibc.malloc.arena_max=1",
};

/** The user's settings for Deno and Node, which Deno would obey and which are not meant for e. */
const HIDDEN = [
  ...["DENO_V8_FLAGS", "DENO_LOG", "DENO_COVERAGE_DIR", "DENO_COMPAT", "DENO_CERT", "OTEL_DENO"],
  ...["DENO_AUDIT_PERMISSIONS", "DENO_PERMISSION_BROKER_PATH", "DENO_UNSTABLE_CONTROL_SOCK"],
  ...["NODE_OPTIONS", "NODE_DEBUG", "NODE_CHANNEL_FD", "NODE_UNIQUE_ID", "NODE_V8_COVERAGE"],
];

const FLAGS = [
  // Deno caches only what V8 compiles at once. With this, that is every function of worker.js.
  ...runtimeFlags("--no-lazy"),
  ...["--quiet", "--no-config", "--no-lock", "--no-npm", "--no-remote"],
  // Without this, Deno reads every chunk that might be needed before it runs anything.
  "--unstable-lazy-dynamic-imports",
];

/** Only functions and positional parameters are used, so that no variable of the user's changes. */
function header(id: string, archiveBlocks: number): string {
  const saved = (name: string) => `E_OUTER_${name}="\${${name}+=$${name}}"`;
  const variables = Object.entries(FOR_DENO).map(([name, value]) =>
    `${name}=${value.replace("$dir", "$1")}`
  );
  return `#!/bin/sh
# e, a terminal editor. This file unpacks itself once, and then only starts what it unpacked.
unpack() (
  umask 077
  mkdir -p "\${1%/*}" && [ -O "\${1%/*}" ] && new=$(mktemp -d "\${1%/*}/unpacking.XXXXXX") || exit 1
  trap 'rm -rf "$new"' EXIT
  mkdir "$new/${id}" && cd "$new/${id}" || exit 1
  dd bs=${BLOCK} skip=1 count=${archiveBlocks} <&3 | tar -xzof - && cat <&3 >deno && chmod 700 deno &&
    ./deno --version >/dev/null || exit 1
  # If another launch got there first, this rename fails, and that launch's folder serves both.
  mv "$new/${id}" "\${1%/*}/"
  [ -x "$1/deno" ]
) 3<"$0" 2>/dev/null
ready() { [ -O "$1" ] && [ -x "$1/deno" ] || unpack "$1"; }
case \${XDG_CACHE_HOME-} in
  /*) set -- "$XDG_CACHE_HOME/e/${id}" "$@" ;;
  *) set -- "\${HOME:-/nonexistent}/.cache/e/${id}" "$@" ;;
esac
ready "$1" || { shift; set -- "\${TMPDIR:-/tmp}/e-cache-$(id -u)/${id}" "$@"; ready "$1"; } || {
  case $(ldd --version 2>&1) in
    *musl*) echo "e: cannot start: Deno needs glibc, and this system has musl" ;;
    *) echo "e: cannot unpack: set XDG_CACHE_HOME to a writable folder with 150 MB free" ;;
  esac >&2
  exit 1
}
# Deno does not start in a deleted folder.
[ "$PWD" -ef . ] || env pwd -P >/dev/null 2>&1 ||
  { export E_IS_LOST=1 E_LOST_FOLDER="$(readlink /proc/$$/cwd)"; cd /; }
export ${[...Object.keys(FOR_DENO), ...HIDDEN].map(saved).join(" ")}
export ${variables.join(" ")}
unset ${HIDDEN.join(" ")}
shift
# Under a small size limit, Deno writing its own cache would be fatal.
trap '' XFSZ
exec "\${DENO_DIR%/*}/deno" run ${
    FLAGS.join(" ")
  } --import-map="\${DENO_DIR%/*}/imports.json" "\${DENO_DIR%/*}/main.js" "$@"
`;
}

function padded(bytes: Uint8Array, filler = 0): Uint8Array {
  const whole = new Uint8Array(Math.ceil(bytes.length / BLOCK) * BLOCK).fill(filler);
  whole.set(bytes);
  return whole;
}

export async function selfUnpacking(folder: string, output: string): Promise<void> {
  const tar = await new Deno.Command("tar", { args: ["-czf", "-", "."], cwd: folder }).output();
  if (!tar.success) throw new Error(new TextDecoder().decode(tar.stderr));
  const digest = new Uint8Array(await crypto.subtle.digest("SHA-256", tar.stdout)).toHex();
  const archive = padded(tar.stdout), id = `${Deno.build.arch}-${digest.slice(0, 16)}`;
  const script = new TextEncoder().encode(header(id, archive.length / BLOCK));
  if (script.length > BLOCK) throw new Error("The header has outgrown its block");
  const draft = `${output}.part`;
  using file = Deno.openSync(draft, { write: true, create: true, truncate: true, mode: 0o755 });
  for (const part of [padded(script, 0x0a), archive, Deno.readFileSync(Deno.execPath())]) {
    writeAll(file, part);
  }
  Deno.renameSync(draft, output);
}
