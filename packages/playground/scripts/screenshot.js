// Takes the manual's picture from the built page.
import { fileURLToPath } from "node:url";
import { launch, newVisitor } from "../test/browser.js";

const site = await launch();
try {
  const visitor = await newVisitor(site, { colorScheme: "dark", reducedMotion: "reduce", deviceScaleFactor: 1.5 });
  const playground = await visitor.open();
  await playground.openExample("graphql");
  // The first run also warms the worker up.
  await playground.run();
  await playground.page.mouse.move(0, 0);
  await playground.page.screenshot({ path: fileURLToPath(new URL("../../../docs/playground.png", import.meta.url)) });
} finally {
  await site.close();
}
