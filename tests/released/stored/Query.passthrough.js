// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, PENDING, buildObject, failPath, spreadable } = runtime;

  function start(run) {
    const frame = { run, echo_0: IDLE, waiting_1: 0 };
    run.bits |= 3;
    let pending_3 = 0;
    if (frame.echo_0 === IDLE) start_echo_4(frame);
    if (frame.echo_0 === PENDING) pending_3++;
    if (pending_3 > 0) frame.waiting_1 = pending_3;
    else resume_2(frame);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function resume_2(frame) {
    let result_5;
    step_6: {
      const value_7 = frame.echo_0;
      if (value_7 instanceof Failure) { result_5 = failPath(value_7, path_8); break step_6; }
      result_5 = value_7;
    }
    finish(frame, result_5);
  }

  function start_echo_4(frame) {
    const run = frame.run;
    const input = run.input;
    frame.echo_0 = PENDING;
    let value_10;
    let failure_11;
    step_12: {
      let object_14;
      try { object_14 = { ...spreadable(input, entries_13[0].omit) }; }
      catch {
        const value_15 = buildObject(entries_13, [input]);
        if (value_15 instanceof Failure) { failure_11 = value_15; break step_12; }
        object_14 = value_15;
      }
      value_10 = object_14;
    }
    if (failure_11) return settle_echo_9(frame, failure_11.whole());
    run.call(0, value_10, frame, settle_echo_9, 0);
  }

  function settle_echo_9(frame, value) {
    frame.echo_0 = value;
    if (--frame.waiting_1 === 0) resume_2(frame);
  }

  const path_8 = { site: { file: files[0], loc: { startLine: 3, startColumn: 31, endLine: 3, endColumn: 34 } }, segments: [], entersParts: false };
  const entries_13 = [{ rank: 0, omit: [], site: { file: files[0], loc: { startLine: 3, startColumn: 31, endLine: 3, endColumn: 34 } } }];
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\nbridge Query.passthrough with echo" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 2, loopDepth: 0, tools: [{ name: "echo", fn: "echo", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 3, startColumn: 31, endLine: 3, endColumn: 34 } } }] };

export default loadCompiledBridge(description, create);
