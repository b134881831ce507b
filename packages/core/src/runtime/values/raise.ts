// Failures as a program sees them: the ones that it throws, and the ones that it catches by name.

export const THROW_KEYS = ["message", "code", "status", "details"];

export function isErrorStatus(status: unknown): status is number {
  return Number.isInteger(status) && (status as number) >= 400 && (status as number) <= 599;
}
