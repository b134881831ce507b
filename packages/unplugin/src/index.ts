export { bridgePlugin, type BridgePlugin, type BridgePluginOptions } from "./plugin.js";
