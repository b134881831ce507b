// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, Table, buildObject, explainUndefined, failPath, sortOutElements, thrown } = runtime;

  function start(run) {
    const input = run.input;
    const frame = { run };
    run.bits |= 1;
    let value_0;
    let failure_1;
    step_2: {
      try {
        if ((input == null || (value_0 = input.rows) === undefined) && (value_0 = explainUndefined(input, input, path_3))) { failure_1 = value_0; break step_2; }
      }
      catch (error) { failure_1 = thrown("value", error, path_3.site); break step_2; }
    }
    if (failure_1) return finish(frame, failure_1.whole());
    if (!Array.isArray(value_0)) return finish(frame, null);
    const length_4 = value_0.length;
    const table_6 = new Table(run, length_4, frame, build_row_5);
    const rows_7 = table_6.rows;
    const users_column_8 = table_6.addColumn(0, undefined, true);
    if (length_4 === 0) { run.bits |= 2; }
    else { run.bits |= 12; }
    for (let n_9 = 0; n_9 < length_4; n_9++) {
      const row_10 = value_0[n_9];
      rows_7[n_9] = row_10;
      let value_11;
      let failure_12;
      step_13: {
        let hasFailed_14 = false;
        let id_15;
        step_16: {
          try {
            if ((row_10 == null || (id_15 = row_10.id) === undefined) && (id_15 = explainUndefined(row_10, row_10, path_17))) { hasFailed_14 = true; break step_16; }
          }
          catch (error) { id_15 = thrown("value", error, path_17.site); hasFailed_14 = true; break step_16; }
        }
        if (hasFailed_14) { failure_12 = buildObject(entries_18, [id_15]); break step_13; }
        value_11 = { id: id_15 };
      }
      if (failure_12) users_column_8.values[n_9] = failure_12.whole();
      else users_column_8.add(n_9, value_11);
    }
    table_6.close(length_4);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function build_row_5(table) {
    const frame = table.frame;
    const rows_19 = table.rows;
    const users_column_20 = table.columns[0].values;
    let hasFailed_21 = false;
    for (let row_22 = 0; row_22 < rows_19.length; row_22++) {
      const row_23 = rows_19[row_22];
      const users_24 = users_column_20[row_22];
      step_25: {
        let hasFailed_26 = false;
        let name_27;
        step_28: {
          if (users_24 instanceof Failure) { name_27 = failPath(users_24, path_29); hasFailed_26 = true; break step_28; }
          try {
            if ((users_24 == null || (name_27 = users_24.name) === undefined) && (name_27 = explainUndefined(users_24, users_24, path_29))) { hasFailed_26 = true; break step_28; }
          }
          catch (error) { name_27 = thrown("value", error, path_29.site); hasFailed_26 = true; break step_28; }
        }
        if (hasFailed_26) { rows_19[row_22] = buildObject(entries_30, [name_27]); hasFailed_21 = true; break step_25; }
        rows_19[row_22] = { name: name_27 };
      }
    }
    finish(frame, hasFailed_21 ? sortOutElements(rows_19, 1) : rows_19);
  }

  const path_3 = { site: { file: files[0], loc: { startLine: 152, startColumn: 13, endLine: 152, endColumn: 22 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_17 = { site: { file: files[0], loc: { startLine: 154, startColumn: 17, endLine: 154, endColumn: 22 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const entries_18 = [{ key: "id", rank: 108 }];
  const path_29 = { site: { file: files[0], loc: { startLine: 155, startColumn: 14, endLine: 155, endColumn: 23 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const entries_30 = [{ key: "name", rank: 109 }];
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\nbridge Query.onlyBatch {\n  output <- input.rows[] as row {\n    with users\n    users.id <- row.id\n    .name <- users.name" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 4, loopDepth: 1, deepestLoop: { file: files[0], loc: { startLine: 152, startColumn: 29, endLine: 152, endColumn: 31 } }, tools: [{ name: "users", fn: "users", signature: "[\"batch\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 153, startColumn: 10, endLine: 153, endColumn: 14 } } }] };

export default loadCompiledBridge(description, create);
