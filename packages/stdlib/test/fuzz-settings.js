/** FUZZ_SEED and FUZZ_RUNS widen the search; without them every run tries the same inputs. */
export const fuzzSettings = (defaultRuns) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? defaultRuns),
});
