import { std } from "../dist/index.js";

/** Each tool by its name under `std`. */
export const allTools = new Map(
  Object.entries(std).flatMap(([name, member]) =>
    typeof member === "function"
      ? [[name, member]]
      : Object.entries(member).map(([key, tool]) => [`${name}.${key}`, tool]),
  ),
);
