// Each case is a fault that the fuzzer found, cut down to its core.
import { testCases } from "../support/cases.js";

const options = { partialSuccess: true };

testCases({
  "the good rows of an overdefined mapping stand when no wire gives a value": {
    body: `
      o.rows <- i.cached
      o.rows <- i.list[] as it { .id <- it.id ?? throw "no id" }`,
    input: { list: [{ id: 1 }, {}] },
    options,
    data: { rows: [{ id: 1 }, { id: null }] },
    errors: ["rows.1.id: no id"],
  },
  "a later spread does not cover the null of a failure deep in a field": {
    body: `
      o.user.name <- throw "no name"
      ... <- i`,
    input: { user: 1, other: 2 },
    options,
    data: { user: { name: null }, other: 2 },
    errors: ["user.name: no name"],
  },
  "a field that is wired on both sides of an unneeded spread reports its failure once": {
    body: `
      o.user.name <- throw "no name"
      ... <- i
      o.user.id = 1`,
    fields: ["user"],
    options,
    errors: ["user.name: no name"],
  },
  "a piped value that fails counts at its place in the source": {
    body: `
      with a
      o.x <- a:(throw "first")
      a.y <- throw "second"`,
    error: /first/,
  },
});
