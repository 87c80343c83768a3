// Packages that scripts can import by name since a release, although e's own source does not.
export { LRParser } from "@lezer/lr";
export { default as ignore } from "ignore";
