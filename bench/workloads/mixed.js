// Loops that hold a guard, a fallback, a node from outside and a batch tool all at once, as real programs do.
import { basketTools } from "./basket.js";
import { GENERAL_TARGETS, program } from "./support.js";

function basketWorkload({ name, size = 1000, body, byHand }) {
  return {
    name,
    targets: GENERAL_TARGETS,
    source: program(`with getRate as rate\nrate.currency <- i.currency\n${body}`),
    inputs: [{ id: 3, currency: "SEK" }],
    tools: basketTools(size),
    byHand,
  };
}

function overLines(fields) {
  return `
    with getBasket as basket
    basket.id <- i.id
    o.items <- basket.lines[] as line {${fields}
    }`;
}

const PRICED_LINE = `
  with getProducts as product
  alias id <- line.product_id ?? continue
  product.id <- id
  .id <- id
  .total <- product.cents * line.count * rate.factor`;

const hasProduct = (line) => line.product_id != null;
const productOf = (line) => ({ id: line.product_id });

async function pricedLines(input, tools) {
  const lines = (await tools.getBasket({ id: input.id })).lines.filter(hasProduct);
  const pendingRate = tools.getRate({ currency: input.currency });
  const products = await tools.getProducts(lines.map(productOf));
  return { lines, products, factor: (await pendingRate).factor };
}

function pricedItem(line, product, factor, title) {
  return { id: line.product_id, total: product.cents * line.count * factor, title };
}

export function mixed(size) {
  return basketWorkload({
    name: `mixed-${size}`,
    size,
    body: overLines(`${PRICED_LINE}\n.title <- product.title || line.note`),
    async byHand(input, tools) {
      const { lines, products, factor } = await pricedLines(input, tools);
      const items = new Array(lines.length);
      for (let n = 0; n < lines.length; n++) {
        items[n] = pricedItem(lines[n], products[n], factor, products[n].title || lines[n].note);
      }
      return { items };
    },
  });
}

/** The fallback is a second batch tool, asked only about the elements that need it. */
export const mixedLazy = basketWorkload({
  name: "mixed-lazy-1000",
  body: overLines(`${PRICED_LINE}
    with getArchived as archived
    archived.id <- id
    .title <- product.title || archived.title`),
  async byHand(input, tools) {
    const { lines, products, factor } = await pricedLines(input, tools);
    const untitled = [];
    for (let n = 0; n < lines.length; n++) if (!products[n].title) untitled.push(productOf(lines[n]));
    const archived = await tools.getArchived(untitled);
    const items = new Array(lines.length);
    for (let n = 0, next = 0; n < lines.length; n++) {
      items[n] = pricedItem(lines[n], products[n], factor, products[n].title || archived[next++].title);
    }
    return { items };
  },
});

/** One batch's results are the inputs of the next. */
export const mixedChained = basketWorkload({
  name: "mixed-chained-1000",
  body: overLines(`${PRICED_LINE}
    with getMakers as maker
    maker.id <- product.maker
    .title <- maker.name ?? "Own brand"`),
  async byHand(input, tools) {
    const { lines, products, factor } = await pricedLines(input, tools);
    const makers = await tools.getMakers(products.map((product) => ({ id: product.maker })));
    const items = new Array(lines.length);
    for (let n = 0; n < lines.length; n++) {
      items[n] = pricedItem(lines[n], products[n], factor, makers[n].name ?? "Own brand");
    }
    return { items };
  },
});

/** The guard is a field with a condition, and a tenth of the batch's results are caught errors. */
export const mixedFailing = basketWorkload({
  name: "mixed-failing-1000",
  body: overLines(`
    with getStock as stock
    stock.id <- line.product_id
    .count <- line.count > 0 and line.product_id != null ? line.count : continue
    .units <- stock.units catch 0
    .depot <- stock?.depot ?? "any"
    .currency <- rate.currency`),
  async byHand(input, tools) {
    const basket = await tools.getBasket({ id: input.id });
    const lines = basket.lines.filter((line) => line.count > 0 && line.product_id != null);
    const pendingRate = tools.getRate({ currency: input.currency });
    const stock = await tools.getStock(lines.map(productOf));
    const { currency } = await pendingRate;
    const items = new Array(lines.length);
    for (let n = 0; n < lines.length; n++) {
      const found = stock[n] instanceof Error ? null : stock[n];
      items[n] = { count: lines[n].count, units: found ? found.units : 0, depot: found?.depot ?? "any", currency };
    }
    return { items };
  },
});

/** One batch gathers the calls of twenty inner loops. */
export const mixedNested = basketWorkload({
  name: "mixed-nested-20x50",
  body: `
    with getShelves as shelves
    shelves.id <- i.id
    o.shelves <- shelves[] as shelf {
      .label <- shelf.label
      .items <- shelf.lines[] as line {${PRICED_LINE}
        .title <- product.title || shelf.label
      }
    }`,
  async byHand(input, tools) {
    const shelves = await tools.getShelves({ id: input.id });
    const wanted = [];
    for (const shelf of shelves) for (const line of shelf.lines) if (hasProduct(line)) wanted.push(productOf(line));
    const pendingRate = tools.getRate({ currency: input.currency });
    const products = await tools.getProducts(wanted);
    const { factor } = await pendingRate;
    let next = 0;
    return {
      shelves: shelves.map(({ label, lines }) => {
        const items = [];
        for (const line of lines) {
          if (!hasProduct(line)) continue;
          const product = products[next++];
          items.push(pricedItem(line, product, factor, product.title || label));
        }
        return { label, items };
      }),
    };
  },
});
