/** A description that cannot be used. The message has the cause and the place. */
export class DescriptionError extends Error {
  override name = "DescriptionError";
}

/** Why one operation is left out. */
export class Unsupported extends Error {}
