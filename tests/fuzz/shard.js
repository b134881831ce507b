// One process of a long run, started by scripts/fuzz.js, which adds up the censuses.
import { fuzzPrograms, fuzzSettings } from "./fuzz-programs.js";

try {
  process.send(await fuzzPrograms(fuzzSettings()));
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
