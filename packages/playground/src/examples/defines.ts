import { example, route } from "./example.js";

export const defines = example({
  id: "defines",
  title: "Defines and providers",
  lesson:
    "A `define` is a circuit that you call like a tool. Several wires to one target are tried in turn, cheapest first, until one gives a value.",
  exercise: 'Make the primary provider fail. Then add `"rate": 1.1` to the input, and no provider is called.',
  input: { amount: 250, currency: "USD" },
  routes: [
    route("https://primary.example/rates/:code", 90, { USD: { mid: 1.08 }, GBP: { mid: 0.85 } }, { key: "code" }),
    route("https://backup.example", 220, { base: "EUR", rates: { USD: 1.09, GBP: 0.86, JPY: 163.2 } }),
  ],
  source: `version 1.6

tool primary from std.httpCall { .baseUrl = "https://primary.example" }
tool backup from std.httpCall { .baseUrl = "https://backup.example" }

# Only this block knows the providers.
define exchange {
  output.rate <- primary(path: "/rates/{input.currency}").mid
  output.rate <- backup().rates[input.currency]
}

bridge Query.convert {
  alias rate <- input.rate ?? exchange(currency: input.currency).rate

  output <- { rate: rate, amount: input.amount * rate }
}
`,
  schema: `type Query {
  convert(amount: Float!, currency: String!, rate: Float): Conversion
}

type Conversion {
  rate: Float
  amount: Float
}
`,
  query: `query ($amount: Float!, $currency: String!, $rate: Float) {
  convert(amount: $amount, currency: $currency, rate: $rate) {
    rate
    amount
  }
}
`,
});
