// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, PENDING, buildObject, explainUndefined, failPath, failureAmong, isCaught, isThenable, scopeFailure, spreadable, thrown, toText } = runtime;

  function start(run) {
    const frame = { run, part_0: IDLE, bare_1: IDLE, users_2: IDLE, later_3: IDLE, later_4: IDLE, waiting_5: 0, waiting_6: 0, waiting_7: 0 };
    run.moreBits[0] |= 48896;
    run.bits |= 6328323;
    let pending_9 = 0;
    if (frame.part_0 === IDLE) start_part_10(frame);
    if (frame.bare_1 === IDLE) start_bare_11(frame);
    if (frame.bare_1 === PENDING) pending_9++;
    if (frame.users_2 === IDLE) start_users_12(frame);
    if (frame.users_2 === PENDING) pending_9++;
    if (pending_9 > 0) frame.waiting_5 = pending_9;
    else resume_8(frame);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function resume_8(frame) {
    let result_13;
    step_14: {
      let hasFailed_15 = false;
      let value_16;
      step_17: {
        let part_18 = frame.part_0;
        if (part_18 === IDLE) part_18 = start_part_10(frame);
        if (part_18 instanceof Failure) { value_16 = part_18; hasFailed_15 = true; break step_17; }
        value_16 = part_18;
      }
      let value_19;
      step_20: {
        let hasFailed_21 = false;
        let api_22;
        step_23: {
          const value_24 = frame.bare_1;
          if (value_24 instanceof Failure) { api_22 = failPath(value_24, path_25); hasFailed_21 = true; break step_23; }
          api_22 = value_24;
        }
        let user_26;
        step_27: {
          let value_28;
          let failure_29;
          step_30: {
            const value_31 = frame.users_2;
            if (value_31 instanceof Failure) { failure_29 = value_31; break step_30; }
            value_28 = value_31;
          }
          if (failure_29) {
            if (!isCaught(failure_29, "catch")) { user_26 = failPath(failure_29, path_32); hasFailed_21 = true; break step_27; }
            value_28 = undefined;
          }
          try { user_26 = value_28?.name; }
          catch (error) { user_26 = thrown("value", error, path_32.site); hasFailed_21 = true; break step_27; }
        }
        if (hasFailed_21) { value_19 = buildObject(entries_33, [api_22, user_26]); hasFailed_15 = true; break step_20; }
        value_19 = { api: api_22, user: user_26 };
      }
      if (hasFailed_15) { result_13 = scopeFailure(parts_34, [value_16, value_19]); break step_14; }
      result_13 = value_19;
    }
    finish(frame, result_13);
  }

  function start_part_10(frame) {
    const run = frame.run;
    const tool_38 = run.unobserved(16);
    const context = run.syncContext();
    let result_35;
    step_36: {
      const input_37 = { event: "read" };
      let result_39;
      if (tool_38 !== undefined && !run.isHalted) {
        try {
          result_39 = tool_38(input_37, context);
          if (isThenable(result_39)) result_39 = run.refusePromise(16, result_39);
        }
        catch (error) { result_39 = run.syncFailure(16, error); }
      }
      else { result_39 = run.callSync(16, input_37); }
      if (result_39 instanceof Failure) { result_35 = failPath(result_39, path_40); break step_36; }
      result_35 = result_39;
    }
    return (frame.part_0 = result_35);
  }

  function start_bare_11(frame) {
    frame.bare_1 = PENDING;
    let pending_43 = 0;
    if (frame.later_3 === IDLE) start_later_44(frame);
    if (frame.later_3 === PENDING) pending_43++;
    if (pending_43 > 0) frame.waiting_6 = pending_43;
    else resume_42(frame);
  }

  function start_users_12(frame) {
    frame.users_2 = PENDING;
    let pending_47 = 0;
    if (frame.later_4 === IDLE) start_later_48(frame);
    if (frame.later_4 === PENDING) pending_47++;
    if (pending_47 > 0) frame.waiting_7 = pending_47;
    else resume_46(frame);
  }

  function settle_bare_41(frame, value) {
    frame.bare_1 = value;
    if (--frame.waiting_5 === 0) resume_8(frame);
  }

  function resume_42(frame) {
    const run = frame.run;
    const input = run.input;
    let value_49;
    let failure_50;
    step_51: {
      let hasFailed_52 = false;
      let headers_53;
      step_54: {
        let hasFailed_55 = false;
        let Authorization_56;
        step_57: {
          let hasFailed_58 = false;
          let value_59;
          step_60: {
            const base_61 = run.context;
            let token_62;
            try {
              if ((base_61 == null || (token_62 = base_61.token) === undefined) && (token_62 = explainUndefined(base_61, base_61, path_63))) { value_59 = token_62; hasFailed_58 = true; break step_60; }
            }
            catch (error) { value_59 = thrown("value", error, path_63.site); hasFailed_58 = true; break step_60; }
            let text_64 = token_62;
            if (typeof text_64 !== "string") {
              text_64 = toText(text_64, site_65);
              if (typeof text_64 !== "string") { value_59 = text_64; hasFailed_58 = true; break step_60; }
            }
            value_59 = text_64;
          }
          let value_66;
          step_67: {
            const value_68 = frame.later_3;
            if (value_68 instanceof Failure) { value_66 = failPath(value_68, path_69); hasFailed_58 = true; break step_67; }
            let id_70;
            try {
              if ((value_68 == null || (id_70 = value_68.id) === undefined) && (id_70 = explainUndefined(value_68, value_68, path_69))) { value_66 = id_70; hasFailed_58 = true; break step_67; }
            }
            catch (error) { value_66 = thrown("value", error, path_69.site); hasFailed_58 = true; break step_67; }
            let text_71 = id_70;
            if (typeof text_71 !== "string") {
              text_71 = toText(text_71, site_72);
              if (typeof text_71 !== "string") { value_66 = text_71; hasFailed_58 = true; break step_67; }
            }
            value_66 = text_71;
          }
          if (hasFailed_58) { Authorization_56 = failureAmong([value_59, value_66]); hasFailed_55 = true; break step_57; }
          const text_73 = "Bearer " + value_59 + "/" + value_66;
          Authorization_56 = text_73;
        }
        let value_74;
        step_75: {
          try {
            if ((input == null || (value_74 = input.headers) === undefined) && (value_74 = explainUndefined(input, input, path_76))) { hasFailed_55 = true; break step_75; }
          }
          catch (error) { value_74 = thrown("value", error, path_76.site); hasFailed_55 = true; break step_75; }
        }
        if (hasFailed_55) {
          headers_53 = buildObject(entries_77, [Authorization_56, "yes", value_74]); hasFailed_52 = true; break step_54;
        }
        let object_78;
        try {
          object_78 = { Authorization: Authorization_56, "X Odd": "yes", ...spreadable(value_74, entries_77[2].omit) };
        }
        catch {
          const value_79 = buildObject(entries_77, [Authorization_56, "yes", value_74]);
          if (value_79 instanceof Failure) { headers_53 = value_79; hasFailed_52 = true; break step_54; }
          object_78 = value_79;
        }
        headers_53 = object_78;
      }
      if (hasFailed_52) { failure_50 = buildObject(entries_80, [headers_53, "GET", "/v1/users", 0]); break step_51; }
      value_49 = { headers: headers_53, method: "GET", path: "/v1/users", retries: 0 };
    }
    if (failure_50) return settle_bare_41(frame, failure_50.whole());
    run.call(0, value_49, frame, settle_bare_41, 0);
  }

  function start_later_44(frame) {
    const run = frame.run;
    frame.later_3 = PENDING;
    let value_82;
    let failure_83;
    step_84: { value_82 = { id: 7 }; }
    if (failure_83) return settle_later_81(frame, failure_83.whole());
    run.call(5, value_82, frame, settle_later_81, 0, 0);
  }

  function settle_users_45(frame, value) {
    frame.users_2 = value;
    if (--frame.waiting_5 === 0) resume_8(frame);
  }

  function resume_46(frame) {
    const run = frame.run;
    let value_85;
    let failure_86;
    step_87: {
      let hasFailed_88 = false;
      let id_89;
      step_90: {
        const value_91 = frame.later_4;
        if (value_91 instanceof Failure) { id_89 = failPath(value_91, path_92); hasFailed_88 = true; break step_90; }
        try {
          if ((value_91 == null || (id_89 = value_91.id) === undefined) && (id_89 = explainUndefined(value_91, value_91, path_92))) { hasFailed_88 = true; break step_90; }
        }
        catch (error) { id_89 = thrown("value", error, path_92.site); hasFailed_88 = true; break step_90; }
      }
      if (hasFailed_88) { failure_86 = buildObject(entries_93, [id_89]); break step_87; }
      value_85 = { id: id_89 };
    }
    if (failure_86) return settle_users_45(frame, failure_86.whole());
    run.call(8, value_85, frame, settle_users_45, 0);
  }

  function start_later_48(frame) {
    const run = frame.run;
    const input = run.input;
    frame.later_4 = PENDING;
    let value_95;
    let failure_96;
    step_97: {
      let hasFailed_98 = false;
      let id_99;
      step_100: {
        try {
          if ((input == null || (id_99 = input.id) === undefined) && (id_99 = explainUndefined(input, input, path_101))) { hasFailed_98 = true; break step_100; }
        }
        catch (error) { id_99 = thrown("value", error, path_101.site); hasFailed_98 = true; break step_100; }
      }
      if (hasFailed_98) { failure_96 = buildObject(entries_102, [id_99]); break step_97; }
      value_95 = { id: id_99 };
    }
    if (failure_96) return settle_later_94(frame, failure_96.whole());
    run.call(5, value_95, frame, settle_later_94, 0);
  }

  function settle_later_81(frame, value) {
    frame.later_3 = value;
    if (--frame.waiting_6 === 0) resume_42(frame);
  }

  function settle_later_94(frame, value) {
    frame.later_4 = value;
    if (--frame.waiting_7 === 0) resume_46(frame);
  }

  const path_25 = { site: { file: files[0], loc: { startLine: 78, startColumn: 12, endLine: 78, endColumn: 14 } }, segments: [], entersParts: false };
  const path_32 = { site: { file: files[0], loc: { startLine: 96, startColumn: 13, endLine: 96, endColumn: 23 } }, segments: [{ key: "name", isOptional: true, skipsMissing: true }], entersParts: false };
  const entries_33 = [{ key: "api", rank: 37 }, { key: "user", rank: 64 }];
  const parts_34 = [{ rank: 84 }, {  }];
  const path_40 = { site: { file: files[0], loc: { startLine: 109, startColumn: 3, endLine: 109, endColumn: 13 } }, segments: [] };
  const path_63 = { site: { file: files[1], loc: { startLine: 9, startColumn: 38, endLine: 9, endColumn: 46 } }, segments: [{ key: "token", isOptional: false, skipsMissing: false }], entersParts: false };
  const site_65 = { file: files[1], loc: { startLine: 9, startColumn: 38, endLine: 9, endColumn: 46 } };
  const path_69 = { site: { file: files[1], loc: { startLine: 9, startColumn: 50, endLine: 9, endColumn: 57 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const site_72 = { file: files[1], loc: { startLine: 9, startColumn: 50, endLine: 9, endColumn: 57 } };
  const path_76 = { site: { file: files[0], loc: { startLine: 77, startColumn: 18, endLine: 77, endColumn: 26 } }, segments: [{ key: "headers", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_77 = [{ key: "Authorization", rank: 135 }, { key: "X Odd", rank: 136 }, { rank: 36, omit: [], site: { file: files[0], loc: { startLine: 77, startColumn: 3, endLine: 77, endColumn: 26 } } }];
  const entries_80 = [{ key: "headers" }, { key: "method", rank: 137 }, { key: "path", rank: 138 }, { key: "retries", rank: 140 }];
  const path_92 = { site: { file: files[0], loc: { startLine: 92, startColumn: 9, endLine: 92, endColumn: 15 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const entries_93 = [{ key: "id", rank: 63 }];
  const path_101 = { site: { file: files[0], loc: { startLine: 89, startColumn: 14, endLine: 89, endColumn: 17 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_102 = [{ key: "id", rank: 53 }];
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n  with output as o\n  with bare as api\n  with spare\n  with rescued\n  with site\n  with now\n  with now as once memoize\n  with later as cached memoize\n  with later as slow\n  with cheap\n  with capped\n  with users\n  with geo@2.1\n\n  with money as euros\n  with std.str.toUpperCase as upper\n  with std.str.split@1.5 as split\n  with std.arr.sort\n  with std.arr.sum\n  with std.num.round\n  with std.date.format as iso\n  with std.audit\n\n  api.headers <- i.headers\n  o.api <- api\n\n\n\n\n\n\n\n\n\n  o.cachedAgain <- cached.id:i.id\n  slow.id <- i.id\n\n  o.id <- cheap.id:i.cheapId\n  alias slow.id as id\n\n\n  users.id <- id\n  o.user <- users?.name\n\n\n\n\n\n\n\n\n\n\n\n  audit.event = \"read\"\n  force audit" }, { filename: "shared.bridge", source: "\n\n\n\n\n\n\n  token.id = 7\n  .headers.Authorization <- \"Bearer {ctx.token}/{token.id}\"" }];
const description = { runtimeVersion: 1, requestedFields: ["user", "api.path"], branchCount: 52, loopDepth: 0, tools: [{ name: "bare", fn: "echo", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 55, startColumn: 8, endLine: 55, endColumn: 11 } } }, { name: "spare", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 56, startColumn: 8, endLine: 56, endColumn: 12 } } }, { name: "rescued", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 57, startColumn: 8, endLine: 57, endColumn: 14 } } }, { name: "site", fn: "fetch", signature: "[\"async\",\"2\",[\"path\"],[\"host\"]]", site: { file: files[0], loc: { startLine: 58, startColumn: 8, endLine: 58, endColumn: 11 } } }, { name: "now", fn: "now", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 59, startColumn: 8, endLine: 59, endColumn: 10 } } }, { name: "later", fn: "later", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 61, startColumn: 8, endLine: 61, endColumn: 12 } } }, { name: "cheap", fn: "cheap", signature: "[\"async\",\"0\",[],[]]", site: { file: files[0], loc: { startLine: 63, startColumn: 8, endLine: 63, endColumn: 12 } } }, { name: "capped", fn: "capped", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 64, startColumn: 8, endLine: 64, endColumn: 13 } } }, { name: "users", fn: "users", signature: "[\"batch\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 65, startColumn: 8, endLine: 65, endColumn: 12 } } }, { name: "geo", fn: "geo", version: "2.1", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 66, startColumn: 8, endLine: 66, endColumn: 10 } } }, { name: "std.str.toUpperCase", fn: "std.str.toUpperCase", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 69, startColumn: 8, endLine: 69, endColumn: 26 } } }, { name: "std.str.split", fn: "std.str.split", version: "1.5", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 70, startColumn: 8, endLine: 70, endColumn: 20 } } }, { name: "std.arr.sort", fn: "std.arr.sort", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 71, startColumn: 8, endLine: 71, endColumn: 19 } } }, { name: "std.arr.sum", fn: "std.arr.sum", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 72, startColumn: 8, endLine: 72, endColumn: 18 } } }, { name: "std.num.round", fn: "std.num.round", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 73, startColumn: 8, endLine: 73, endColumn: 20 } } }, { name: "std.date.format", fn: "std.date.format", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 74, startColumn: 8, endLine: 74, endColumn: 22 } } }, { name: "std.audit", fn: "std.audit", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 75, startColumn: 8, endLine: 75, endColumn: 16 } } }] };

export default loadCompiledBridge(description, create);
