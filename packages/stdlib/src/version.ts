/** What `with std.x@VERSION` and a file's `version` line are matched against. */
export const STD_VERSION = "1.6.0";
