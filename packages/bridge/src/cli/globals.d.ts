// What scripts/bundle.js provides.

declare const BRIDGE_VERSION: string;
declare const SCRIPT_NAME: string;

/** `import()` for what is not in the bundle. A script that starts from bytecode cannot do that by itself. */
declare function importModule<Exports>(specifier: string): Promise<Exports>;
