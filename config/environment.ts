const SAVED = "E_OUTER_";

/**
 * The environment as the user had it. The self-unpacking build and `deno task start` must set some
 * variables for Deno. They keep each one's old state in `E_OUTER_name`: "=value", or "" if unset.
 */
export function userEnvironment(env: Record<string, string>): Record<string, string> {
  const restored = { ...env };
  for (const [name, state] of Object.entries(env)) {
    if (!name.startsWith(SAVED)) continue;
    delete restored[name];
    if (state === "") delete restored[name.slice(SAVED.length)];
    else restored[name.slice(SAVED.length)] = state.slice(1);
  }
  // Deno leaves out a variable that is not UTF-8. `~` must not then be e's own folder.
  if (`${SAVED}E_PROGRAM` in env && !(`${SAVED}HOME` in env)) restored.HOME = "/\ufffd";
  return restored;
}
