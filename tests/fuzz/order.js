// Checks when calls start: none before those that its inputs, its `after` and its scopes' conditions wait for.

/**
 * `log` holds `{ call, hasAnswered }` as things happened, and `describe` names a call of the reference as the log does.
 * Calls that look alike cannot be told apart, so the nth to start needs n of them to be free to. Gives the early ones.
 */
export function startedEarly(log, expectedCalls, describe) {
  const names = new Map(expectedCalls.map((call) => [call, describe(call)]));
  const answered = new Set();
  const starts = new Map();
  const early = [];
  for (const { call, hasAnswered } of log) {
    if (hasAnswered) {
      answered.add(call);
      continue;
    }
    starts.set(call, (starts.get(call) ?? 0) + 1);
    const alike = expectedCalls.filter((each) => names.get(each) === call);
    const free = alike.filter(({ follows }) => follows.every((earlier) => answered.has(names.get(earlier))));
    if (free.length < starts.get(call)) early.push(call);
  }
  return early;
}
