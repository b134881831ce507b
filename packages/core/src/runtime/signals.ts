// One listener per signal, however many runs follow it: a request's thousand runs would otherwise each add their own.

import { Failure } from "./values/failure.js";

interface Follower {
  halt(reason: Failure): void;
}

const followers = new WeakMap<AbortSignal, Set<Follower>>();

export function abortOf(signal: AbortSignal): Failure {
  return new Failure("abort", "The run was aborted", undefined, signal.reason);
}

function onAbort(this: AbortSignal): void {
  const reason = abortOf(this);
  for (const follower of followers.get(this) ?? []) follower.halt(reason);
}

export function follow(signal: AbortSignal, follower: Follower): void {
  let all = followers.get(signal);
  if (!all) followers.set(signal, (all = new Set()));
  if (all.size === 0) signal.addEventListener("abort", onAbort);
  all.add(follower);
}

export function unfollow(signal: AbortSignal, follower: Follower): void {
  const all = followers.get(signal);
  if (all?.delete(follower) && all.size === 0) signal.removeEventListener("abort", onAbort);
}
