import { example, route } from "./example.js";

export const defines = example({
  id: "defines",
  title: "Defines and providers",
  lesson:
    "A `define` is a circuit that you use like a tool. Several wires to one target are tried cheapest first, until one gives a value.",
  exercise: 'Make the primary provider fail. Then add `"rate": 1.1` to the input, and no provider is called.',
  input: { amount: 250, currency: "USD" },
  routes: [
    route("https://primary.example/rates/:code", 90, { USD: { mid: 1.08 }, GBP: { mid: 0.85 } }, { key: "code" }),
    route("https://backup.example", 220, { base: "EUR", rates: { USD: 1.09, GBP: 0.86, JPY: 163.2 } }),
  ],
  source: `version 1.5

tool primary from std.httpCall { .baseUrl = "https://primary.example" }
tool backup from std.httpCall { .baseUrl = "https://backup.example" }

# Only this block knows the providers.
define exchange {
  with primary
  with backup
  with input as i
  with output as o

  primary.path <- "/rates/{i.currency}"

  o.rate <- primary.mid
  o.rate <- backup.rates[i.currency]
}

bridge Query.convert {
  with exchange
  with input as i
  with output as o

  exchange.currency <- i.currency

  # The input costs nothing, so its wire is tried first.
  o.rate <- exchange.rate
  o.rate <- i.rate

  o.amount <- i.amount * (i.rate ?? exchange.rate)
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
