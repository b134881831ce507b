export const rows = [
  { sku: "tea", cents: 650, n: 2 },
  { sku: "cup", cents: 1200, n: 1 },
  { sku: "tray", cents: 3000, n: 1 },
];
