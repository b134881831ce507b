// Failures as a program sees them: the ones that it throws, and the ones that it catches by name.

import { messageOf, type BridgeError, type Site } from "../../errors.js";
import { Failure } from "./failure.js";
import { describeType } from "./types.js";

export const THROW_KEYS = ["message", "code", "status", "details"];

export function isErrorStatus(status: unknown): status is number {
  return Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;
}

interface ThrownDetails {
  code?: string;
  status?: number;
  details?: unknown;
}

/** What `throw { … }` raises. */
class CodedFailure extends Failure {
  constructor(
    message: string,
    site: Site,
    readonly properties: ThrownDetails,
  ) {
    super("throw", message, site);
  }

  override toError(): BridgeError {
    return Object.assign(super.toError(), this.properties);
  }
}

function withoutAbsent<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value != null)) as Fields;
}

export function raise(site: Site, { message, code, status, details }: Record<string, unknown>): Failure {
  const refuse = (rule: string, value: unknown): Failure => {
    const given = typeof value === "number" ? String(value) : describeType(value);
    return new Failure("value", `The ${rule}, but this is ${given}`, site);
  };
  if (typeof message !== "string") return refuse("message of a throw must be text", message);
  if (code != null && typeof code !== "string") return refuse("code of a throw must be text", code);
  if (status != null && !isErrorStatus(status)) return refuse("status of a throw must be from 400 to 599", status);
  return new CodedFailure(message, site, withoutAbsent({ code, status, details }) as ThrownDetails);
}

/** A tool can throw anything, even a value whose properties cannot be read. */
function propertyOf(cause: unknown, key: string, type?: string): unknown {
  try {
    const value = (cause as Record<string, unknown> | null | undefined)?.[key];
    return type === undefined || typeof value === type ? value : undefined;
  } catch {
    return undefined;
  }
}

/** The value of `e` in `catch e => …`. */
export function describeFailure(failed: Failure): object {
  const failure = failed.whole();
  const { kind, text, cause } = failure;
  const description = { kind, message: text ?? messageOf(cause) };
  if (failure instanceof CodedFailure) return { ...description, ...failure.properties };
  if (kind !== "tool") return description;
  const [code, status] = [propertyOf(cause, "code", "string"), propertyOf(cause, "status", "number")];
  return { ...description, ...withoutAbsent({ code, status, body: propertyOf(cause, "body") }) };
}
