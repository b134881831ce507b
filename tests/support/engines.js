import { executeBridge as compiler } from "@bridgelang/compiler";
import { executeBridge as interpreter } from "@bridgelang/core";

export const engines = { interpreter, compiler };
