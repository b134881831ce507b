import { isThenable } from "./calls/call.js";
import { countDownTable, Table } from "./calls/columns.js";
import { explainUndefined, failPath, readIndex, readPath } from "./values/paths.js";
import { Failure, failureAmong, isCaught, LoopSignal, scopeFailure, thrown } from "./values/failure.js";
import { record, whenVisible } from "./branches/visibility.js";
import { Elements, skipsElement, sortOutElements } from "./values/loops.js";
import { buildObject, frozenJson, spreadable } from "./values/objects.js";
import { checkedOperators } from "./values/checked-operators.js";
import { buildList } from "./values/lists.js";
import { describeFailure } from "./values/raise.js";
import { operators } from "./values/operators.js";
import { joinEscaped, toText } from "./values/templates.js";
import { IDLE, notify, PENDING } from "./cells.js";

/** Raise this whenever generated code and these helpers, or the members of Run that it uses, stop fitting together. */
export const RUNTIME_VERSION = 1;

/** Every standalone module has these. It imports each of the groups below only if it uses one of its members. */
export const commonHelpers = {
  IDLE,
  PENDING,
  Failure,
  LoopSignal,
  buildObject,
  explainUndefined,
  failPath,
  failureAmong,
  frozenJson,
  isCaught,
  isThenable,
  notify,
  readIndex,
  readPath,
  scopeFailure,
  spreadable,
  thrown,
};

export const $background = { record, whenVisible };
export const $checks = checkedOperators;
export const $columns = { Table, countDownTable };
export const $lists = { buildList };
export const $loops = { Elements, skipsElement, sortOutElements };
export const $namedCatch = { describeFailure };
export const $operators = operators;
export const $templates = { joinEscaped, toText };

export const helperGroups = { $background, $checks, $columns, $lists, $loops, $namedCatch, $operators, $templates };

/** All that generated code can name, apart from its run. In a function, since a bundler would keep a bare spread. */
export const helpers = /* @__PURE__ */ (() => ({
  ...commonHelpers,
  ...$background,
  ...$checks,
  ...$columns,
  ...$lists,
  ...$loops,
  ...$namedCatch,
  ...$operators,
  ...$templates,
}))();

export type Helpers = typeof helpers;
