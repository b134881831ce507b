/** scripts/bundle.js provides it. */
declare const BRIDGE_VERSION: string;
