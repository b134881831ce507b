// Twelve policy expressions and no tools.
import { program } from "./support.js";

export const rules = {
  name: "rules",
  targets: { compiler: 3.5, interpreter: 15 },
  source: program(`
    o.licensed <- i.licenceYears >= 1
    o.insurable <- i.age >= 23 and i.identified and i.rating > 40
    o.referred <- i.carValue > 80000 or i.claims > 1
    o.anonymous <- not i.identified
    o.nordic <- i.country == "NO" or i.country == "SE"
    o.discounted <- (i.rating >= 90 or i.licenceYears > 10) and i.claims == 0
    o.wear <- i.mileage / i.carAge
    o.cover <- i.carValue * 2 - i.excess
    o.instalment <- (i.premium + i.tax) / i.instalments
    o.cheap <- i.premium / i.instalments < i.carValue / 250
    o.group <- i.rating >= 70 ? "careful" : "ordinary"
    o.loading <- i.usage != "private" ? i.tradeLoading : i.privateLoading`),
  inputs: [
    {
      age: 41,
      licenceYears: 16,
      identified: true,
      rating: 78,
      carValue: 31_000,
      claims: 0,
      country: "SE",
      mileage: 52_500,
      carAge: 4,
      excess: 750,
      premium: 1130,
      tax: 95,
      instalments: 12,
      usage: "private",
      tradeLoading: 1.4,
      privateLoading: 1.05,
    },
  ],
  tools: {},
  async byHand(i) {
    return {
      licensed: i.licenceYears >= 1,
      insurable: i.age >= 23 && i.identified && i.rating > 40,
      referred: i.carValue > 80000 || i.claims > 1,
      anonymous: !i.identified,
      nordic: i.country === "NO" || i.country === "SE",
      discounted: (i.rating >= 90 || i.licenceYears > 10) && i.claims === 0,
      wear: i.mileage / i.carAge,
      cover: i.carValue * 2 - i.excess,
      instalment: (i.premium + i.tax) / i.instalments,
      cheap: i.premium / i.instalments < i.carValue / 250,
      group: i.rating >= 70 ? "careful" : "ordinary",
      loading: i.usage !== "private" ? i.tradeLoading : i.privateLoading,
    };
  },
};
