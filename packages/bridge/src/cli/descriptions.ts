import { CommandError } from "./failures.js";

/** By name, so that a command without descriptions does not load the package that reads them. */
export const asCommandError = (error: unknown): unknown =>
  error instanceof Error && error.name === "DescriptionError" ? new CommandError(error.message) : error;
