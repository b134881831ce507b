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

/** All that generated code can name, apart from its run. */
export const helpers = {
  IDLE,
  PENDING,
  Elements,
  Failure,
  LoopSignal,
  Table,
  buildList,
  buildObject,
  countDownTable,
  describeFailure,
  explainUndefined,
  failPath,
  failureAmong,
  frozenJson,
  isCaught,
  isThenable,
  joinEscaped,
  notify,
  readIndex,
  readPath,
  record,
  scopeFailure,
  skipsElement,
  sortOutElements,
  spreadable,
  thrown,
  toText,
  whenVisible,
  ...operators,
  ...checkedOperators,
};

export type Helpers = typeof helpers;
