export const GENERAL_TARGETS = { compiler: 3, interpreter: 15 };

export function listOf(length, make) {
  return Array.from({ length }, (_, index) => make(index));
}

/** A file whose one operation, `Query.run`, has `i` for its input and `o` for its output. */
export function program(body, version = "1.5") {
  return `version ${version}\n\nbridge Query.run {\n  with input as i\n  with output as o\n${body}\n}\n`;
}

export function batched(tool) {
  return Object.assign(tool, { bridge: { batch: true } });
}
