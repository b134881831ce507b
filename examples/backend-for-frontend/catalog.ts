import { std, type BatchToolFn } from "@bridgelang/bridge";

interface Product {
  sku: string;
  title: string;
  price_cents: number;
}

/** Looks up many products in one request. */
export function catalogTool(baseUrl: string): BatchToolFn<{ sku: string }, Product> {
  const catalog: BatchToolFn<{ sku: string }, Product> = async (inputs, context) => {
    const skus = inputs.map(({ sku }) => sku);
    const products = (await std.httpCall({ baseUrl, path: "/products", sku: skus }, context)) as Product[];
    const bySku = new Map(products.map((product) => [product.sku, product]));
    // An Error in one place fails only the line that asked for it.
    return skus.map((sku) => bySku.get(sku) ?? new Error(`The catalog has no product ${sku}`));
  };
  catalog.bridge = { batch: { maxBatchSize: 100 } };
  return catalog;
}
