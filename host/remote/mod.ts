// The build bundles this folder apart, so that a launch reads nothing for its sake.
export { askServer } from "./client.ts";
export { Server } from "./server.ts";
