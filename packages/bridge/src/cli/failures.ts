/** The command line is wrong: exit code 2. */
export class UsageError extends Error {}

/** The command could not do its work, and the message says all that the user needs: exit code 1. */
export class CommandError extends Error {}
