// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, LoopSignal, PENDING, add, buildObject, explainUndefined, failPath, greater, isThenable, notEqual, scopeFailure, thrown, toText } = runtime;

  function start(run) {
    const input = run.input;
    const frame = { run, write_0: IDLE, part_1: IDLE, part_2: IDLE, part_3: IDLE, part_4: IDLE, fail_5: IDLE, absent_6: IDLE, waiting_7: 0, waiting_8: 0, waiting_9: 0 };
    run.bits |= 1;
    let value_10;
    let failure_11;
    step_12: {
      let firstFailure_13;
      {
        let value_14;
        let failure_15;
        step_16: {
          let cents_17;
          try {
            if ((input == null || (cents_17 = input.cents) === undefined) && (cents_17 = explainUndefined(input, input, path_18))) { failure_15 = failPath(cents_17.whole(), path_19); break step_16; }
          }
          catch (error) { failure_15 = failPath(thrown("value", error, path_18.site).whole(), path_19); break step_16; }
          let value_20;
          if ((typeof cents_17 === "number" ? cents_17 > 0 : greater(cents_17, 0))) { value_20 = true; }
          else {
            let cents_21;
            try {
              if ((input == null || (cents_21 = input.cents) === undefined) && (cents_21 = explainUndefined(input, input, path_22))) { failure_15 = failPath(cents_21.whole(), path_19); break step_16; }
            }
            catch (error) { failure_15 = failPath(thrown("value", error, path_22.site).whole(), path_19); break step_16; }
            let text_23 = cents_21;
            if (typeof text_23 !== "string") {
              text_23 = toText(text_23, site_24);
              if (typeof text_23 !== "string") { failure_15 = failPath(text_23, path_19); break step_16; }
            }
            const text_25 = "Cannot pay " + text_23;
            failure_15 = failPath(new Failure("throw", text_25, site_26), path_19); break step_16;
            value_20 = !!undefined;
          }
          value_14 = value_20;
        }
        if (failure_15 instanceof LoopSignal) { failure_11 = failure_15; break step_12; }
        if (failure_15) firstFailure_13 ??= failure_15;
      }
      {
        let value_27;
        let failure_28;
        step_29: {
          run.bits |= 2;
          let value_30;
          try {
            if ((input == null || (value_30 = input.tenant) === undefined) && (value_30 = explainUndefined(input, input, path_31))) { failure_28 = failPath(value_30, path_32); break step_29; }
          }
          catch (error) { failure_28 = failPath(thrown("value", error, path_31.site), path_32); break step_29; }
          if (value_30 === undefined || value_30 === null) {
            run.bits |= 4;
            failure_28 = failPath(run.panic("No tenant", site_33), path_32); break step_29;
            value_30 = undefined;
          }
          value_27 = value_30;
        }
        if (failure_28 instanceof LoopSignal) { failure_11 = failure_28; break step_12; }
        if (failure_28) firstFailure_13 ??= failure_28.whole();
      }
      if (firstFailure_13) { failure_11 = firstFailure_13; break step_12; }
      value_10 = true;
    }
    if (failure_11) return finish(frame, failure_11);
    run.bits |= 2396768;
    let pending_35 = 0;
    if (frame.write_0 === IDLE) start_write_36(frame);
    if (frame.write_0 === PENDING) pending_35++;
    if (frame.part_1 === IDLE) start_part_37(frame);
    if (frame.part_1 === PENDING) pending_35++;
    if (frame.part_2 === IDLE) start_part_38(frame);
    if (frame.part_3 === IDLE) start_part_39(frame);
    if (frame.part_4 === IDLE) start_part_40(frame);
    if (frame.part_4 === PENDING) pending_35++;
    if (pending_35 > 0) frame.waiting_7 = pending_35;
    else resume_34(frame);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function resume_34(frame) {
    const run = frame.run;
    const input = run.input;
    let result_41;
    step_42: {
      let hasFailed_43 = false;
      let value_44;
      step_45: {
        const value_46 = frame.write_0;
        if (value_46 instanceof Failure) { value_44 = failPath(value_46, path_47); hasFailed_43 = true; break step_45; }
        value_44 = value_46;
      }
      let value_48;
      step_49: {
        let hasFailed_50 = false;
        let paid_51;
        step_52: {
          const value_53 = frame.write_0;
          if (value_53 instanceof Failure) { paid_51 = failPath(value_53, path_54); hasFailed_50 = true; break step_52; }
          try {
            if ((value_53 == null || (paid_51 = value_53.cents) === undefined) && (paid_51 = explainUndefined(value_53, value_53, path_54))) { hasFailed_50 = true; break step_52; }
          }
          catch (error) { paid_51 = thrown("value", error, path_54.site); hasFailed_50 = true; break step_52; }
        }
        let failed_55;
        step_56: {
          const value_57 = frame.part_1;
          if (value_57 instanceof Failure) { failed_55 = value_57; hasFailed_50 = true; break step_56; }
          failed_55 = value_57;
        }
        let lied_58;
        step_59: {
          let part_60 = frame.part_2;
          if (part_60 === IDLE) part_60 = start_part_38(frame);
          if (part_60 instanceof Failure) { lied_58 = part_60; hasFailed_50 = true; break step_59; }
          lied_58 = part_60;
        }
        let thrown_61;
        step_62: {
          let part_63 = frame.part_3;
          if (part_63 === IDLE) part_63 = start_part_39(frame);
          if (part_63 instanceof Failure) { thrown_61 = part_63; hasFailed_50 = true; break step_62; }
          thrown_61 = part_63;
        }
        let absent_64;
        step_65: {
          const value_66 = frame.part_4;
          if (value_66 instanceof Failure) { absent_64 = value_66; hasFailed_50 = true; break step_65; }
          absent_64 = value_66;
        }
        let deep_67;
        step_68: {
          let breaks_69;
          try {
            if ((input == null || (breaks_69 = input.breaks) === undefined) && (breaks_69 = explainUndefined(input, input, path_70))) { deep_67 = breaks_69.whole(); hasFailed_50 = true; break step_68; }
          }
          catch (error) { deep_67 = thrown("value", error, path_70.site).whole(); hasFailed_50 = true; break step_68; }
          if (breaks_69) {
            run.bits |= 17301520;
            let cents_71;
            try {
              if ((input == null || (cents_71 = input.cents) === undefined) && (cents_71 = explainUndefined(input, input, path_72))) {
                deep_67 = failPath(failPath(cents_71.whole(), path_73), path_74); hasFailed_50 = true; break step_68;
              }
            }
            catch (error) {
              deep_67 = failPath(failPath(thrown("value", error, path_72.site).whole(), path_73), path_74); hasFailed_50 = true; break step_68;
            }
            let value_75;
            if (notEqual(cents_71, null)) { value_75 = true; }
            else {
              deep_67 = failPath(failPath(new Failure("throw", "no amount", site_76), path_73), path_74); hasFailed_50 = true; break step_68;
              value_75 = !!undefined;
            }
            run.moreBits[0] |= 1;
            let hasFailed_77 = false;
            let deep_78;
            step_79: {
              let hasFailed_80 = false;
              let value_81;
              step_82: {
                const base_83 = {};
                let missing_84;
                try {
                  if ((base_83 == null || (missing_84 = base_83.missing) == null || (value_81 = missing_84.key) === undefined) && (value_81 = explainUndefined(missing_84, base_83, path_85))) { hasFailed_80 = true; break step_82; }
                }
                catch (error) { value_81 = thrown("value", error, path_85.site); hasFailed_80 = true; break step_82; }
              }
              if (hasFailed_80) { deep_78 = buildObject(entries_86, [value_81]); hasFailed_77 = true; break step_79; }
              deep_78 = { value: value_81 };
            }
            if (hasFailed_77) { deep_67 = failPath(buildObject(entries_87, [deep_78]), path_74); hasFailed_50 = true; break step_68; }
            const base_88 = { deep: deep_78 };
            try {
              if ((base_88 == null || (deep_67 = base_88.deep) === undefined) && (deep_67 = explainUndefined(base_88, base_88, path_74))) { hasFailed_50 = true; break step_68; }
            }
            catch (error) { deep_67 = thrown("value", error, path_74.site); hasFailed_50 = true; break step_68; }
          }
          else {
            run.bits |= 1048576;
            deep_67 = null;
          }
        }
        let sum_89;
        step_90: {
          let breaks_91;
          try {
            if ((input == null || (breaks_91 = input.breaks) === undefined) && (breaks_91 = explainUndefined(input, input, path_92))) { sum_89 = breaks_91.whole(); hasFailed_50 = true; break step_90; }
          }
          catch (error) { sum_89 = thrown("value", error, path_92.site).whole(); hasFailed_50 = true; break step_90; }
          if (breaks_91) {
            run.bits |= 4194304;
            let y_93;
            let x_94;
            try {
              if ((input == null || (x_94 = input.x) == null || (y_93 = x_94.y) === undefined) && (y_93 = explainUndefined(x_94, input, path_95))) { sum_89 = y_93.whole(); hasFailed_50 = true; break step_90; }
            }
            catch (error) { sum_89 = thrown("value", error, path_95.site).whole(); hasFailed_50 = true; break step_90; }
            let z_96;
            let y_97;
            try {
              if ((input == null || (y_97 = input.y) == null || (z_96 = y_97.z) === undefined) && (z_96 = explainUndefined(y_97, input, path_98))) { sum_89 = z_96.whole(); hasFailed_50 = true; break step_90; }
            }
            catch (error) { sum_89 = thrown("value", error, path_98.site).whole(); hasFailed_50 = true; break step_90; }
            sum_89 = (typeof y_93 === "number" && typeof z_96 === "number" ? y_93 + z_96 : add(y_93, z_96));
          }
          else {
            run.bits |= 8388608;
            sum_89 = 0;
          }
        }
        if (hasFailed_50) {
          value_48 = buildObject(entries_99, [paid_51, failed_55, lied_58, thrown_61, absent_64, deep_67, sum_89]); hasFailed_43 = true; break step_49;
        }
        value_48 = { paid: paid_51, failed: failed_55, lied: lied_58, thrown: thrown_61, absent: absent_64, deep: deep_67, sum: sum_89 };
      }
      if (hasFailed_43) { result_41 = scopeFailure(parts_100, [value_44, value_48]); break step_42; }
      result_41 = value_48;
    }
    finish(frame, result_41);
  }

  function start_write_36(frame) {
    const run = frame.run;
    const input = run.input;
    frame.write_0 = PENDING;
    run.bits |= 8;
    let value_102;
    let failure_103;
    step_104: {
      let hasFailed_105 = false;
      let cents_106;
      step_107: {
        try {
          if ((input == null || (cents_106 = input.cents) === undefined) && (cents_106 = explainUndefined(input, input, path_108))) { hasFailed_105 = true; break step_107; }
        }
        catch (error) { cents_106 = thrown("value", error, path_108.site); hasFailed_105 = true; break step_107; }
      }
      if (hasFailed_105) { failure_103 = buildObject(entries_109, [cents_106]); break step_104; }
      value_102 = { cents: cents_106 };
    }
    if (failure_103) return settle_write_101(frame, failure_103.whole());
    run.call(0, value_102, frame, settle_write_101, 0);
  }

  function start_part_37(frame) {
    const run = frame.run;
    const input = run.input;
    frame.part_1 = PENDING;
    let value_111;
    let failure_112;
    step_113: {
      try {
        if ((input == null || (value_111 = input.breaks) === undefined) && (value_111 = explainUndefined(input, input, path_114))) { failure_112 = value_111; break step_113; }
      }
      catch (error) { failure_112 = thrown("value", error, path_114.site); break step_113; }
    }
    if (failure_112) return settle_part_110(frame, failure_112.whole());
    if (value_111) {
      run.bits |= 128;
      let pending_116 = 0;
      if (frame.fail_5 === IDLE) start_fail_117(frame);
      if (frame.fail_5 === PENDING) pending_116++;
      if (pending_116 > 0) frame.waiting_8 = pending_116;
      else resume_115(frame);
    }
    else {
      run.bits |= 256;
      settle_part_110(frame, null);
    }
  }

  function start_part_38(frame) {
    const run = frame.run;
    const input = run.input;
    const tool_123 = run.unobserved(2);
    const context = run.syncContext();
    let result_118;
    step_119: {
      let breaks_120;
      try {
        if ((input == null || (breaks_120 = input.breaks) === undefined) && (breaks_120 = explainUndefined(input, input, path_121))) { result_118 = breaks_120.whole(); break step_119; }
      }
      catch (error) { result_118 = thrown("value", error, path_121.site).whole(); break step_119; }
      if (breaks_120) {
        run.bits |= 1024;
        const input_122 = {};
        let result_124;
        if (tool_123 !== undefined && !run.isHalted) {
          try {
            result_124 = tool_123(input_122, context);
            if (isThenable(result_124)) result_124 = run.refusePromise(2, result_124);
          }
          catch (error) { result_124 = run.syncFailure(2, error); }
        }
        else { result_124 = run.callSync(2, input_122); }
        if (result_124 instanceof Failure) { result_118 = failPath(result_124, path_125); break step_119; }
        result_118 = result_124;
      }
      else {
        run.bits |= 2048;
        result_118 = null;
      }
    }
    return (frame.part_2 = result_118);
  }

  function start_part_39(frame) {
    const run = frame.run;
    const input = run.input;
    const tool_131 = run.unobserved(3);
    const context = run.syncContext();
    let result_126;
    step_127: {
      let breaks_128;
      try {
        if ((input == null || (breaks_128 = input.breaks) === undefined) && (breaks_128 = explainUndefined(input, input, path_129))) { result_126 = breaks_128.whole(); break step_127; }
      }
      catch (error) { result_126 = thrown("value", error, path_129.site).whole(); break step_127; }
      if (breaks_128) {
        run.bits |= 8192;
        const input_130 = {};
        let result_132;
        if (tool_131 !== undefined && !run.isHalted) {
          try {
            result_132 = tool_131(input_130, context);
            if (isThenable(result_132)) result_132 = run.refusePromise(3, result_132);
          }
          catch (error) { result_132 = run.syncFailure(3, error); }
        }
        else { result_132 = run.callSync(3, input_130); }
        if (result_132 instanceof Failure) { result_126 = failPath(result_132, path_133); break step_127; }
        result_126 = result_132;
      }
      else {
        run.bits |= 16384;
        result_126 = null;
      }
    }
    return (frame.part_3 = result_126);
  }

  function start_part_40(frame) {
    const run = frame.run;
    const input = run.input;
    frame.part_4 = PENDING;
    let value_135;
    let failure_136;
    step_137: {
      try {
        if ((input == null || (value_135 = input.breaks) === undefined) && (value_135 = explainUndefined(input, input, path_138))) { failure_136 = value_135; break step_137; }
      }
      catch (error) { failure_136 = thrown("value", error, path_138.site); break step_137; }
    }
    if (failure_136) return settle_part_134(frame, failure_136.whole());
    if (value_135) {
      run.bits |= 65536;
      let pending_140 = 0;
      if (frame.absent_6 === IDLE) start_absent_141(frame);
      if (frame.absent_6 === PENDING) pending_140++;
      if (pending_140 > 0) frame.waiting_9 = pending_140;
      else resume_139(frame);
    }
    else {
      run.bits |= 131072;
      settle_part_134(frame, null);
    }
  }

  function settle_write_101(frame, value) {
    frame.write_0 = value;
    if (--frame.waiting_7 === 0) resume_34(frame);
  }

  function settle_part_110(frame, value) {
    frame.part_1 = value;
    if (--frame.waiting_7 === 0) resume_34(frame);
  }

  function resume_115(frame) {
    let result_142;
    step_143: {
      const value_144 = frame.fail_5;
      if (value_144 instanceof Failure) { result_142 = failPath(value_144, path_145); break step_143; }
      try {
        if ((value_144 == null || (result_142 = value_144.name) === undefined) && (result_142 = explainUndefined(value_144, value_144, path_145))) { break step_143; }
      }
      catch (error) { result_142 = thrown("value", error, path_145.site); break step_143; }
    }
    settle_part_110(frame, result_142);
  }

  function start_fail_117(frame) {
    const run = frame.run;
    frame.fail_5 = PENDING;
    let value_147;
    let failure_148;
    step_149: { value_147 = {}; }
    if (failure_148) return settle_fail_146(frame, failure_148.whole());
    run.call(1, value_147, frame, settle_fail_146, 0);
  }

  function settle_part_134(frame, value) {
    frame.part_4 = value;
    if (--frame.waiting_7 === 0) resume_34(frame);
  }

  function resume_139(frame) {
    let result_150;
    step_151: {
      const value_152 = frame.absent_6;
      if (value_152 instanceof Failure) { result_150 = failPath(value_152, path_153); break step_151; }
      result_150 = value_152;
    }
    settle_part_134(frame, result_150);
  }

  function start_absent_141(frame) {
    const run = frame.run;
    frame.absent_6 = PENDING;
    let value_155;
    let failure_156;
    step_157: { value_155 = {}; }
    if (failure_156) return settle_absent_154(frame, failure_156.whole());
    run.call(4, value_155, frame, settle_absent_154, 0);
  }

  function settle_fail_146(frame, value) {
    frame.fail_5 = value;
    if (--frame.waiting_8 === 0) resume_115(frame);
  }

  function settle_absent_154(frame, value) {
    frame.absent_6 = value;
    if (--frame.waiting_9 === 0) resume_139(frame);
  }

  const path_18 = { site: { file: files[0], loc: { startLine: 189, startColumn: 21, endLine: 189, endColumn: 27 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_19 = { site: { file: files[0], loc: { startLine: 191, startColumn: 3, endLine: 191, endColumn: 16 } }, segments: [] };
  const path_22 = { site: { file: files[0], loc: { startLine: 189, startColumn: 55, endLine: 189, endColumn: 61 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_24 = { file: files[0], loc: { startLine: 189, startColumn: 55, endLine: 189, endColumn: 61 } };
  const site_26 = { file: files[0], loc: { startLine: 189, startColumn: 36, endLine: 189, endColumn: 63 } };
  const path_31 = { site: { file: files[0], loc: { startLine: 190, startColumn: 18, endLine: 190, endColumn: 25 } }, segments: [{ key: "tenant", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_32 = { site: { file: files[0], loc: { startLine: 192, startColumn: 3, endLine: 192, endColumn: 13 } }, segments: [] };
  const site_33 = { file: files[0], loc: { startLine: 190, startColumn: 30, endLine: 190, endColumn: 46 } };
  const path_47 = { site: { file: files[0], loc: { startLine: 194, startColumn: 3, endLine: 194, endColumn: 13 } }, segments: [] };
  const path_54 = { site: { file: files[0], loc: { startLine: 196, startColumn: 13, endLine: 196, endColumn: 23 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_70 = { site: { file: files[0], loc: { startLine: 201, startColumn: 13, endLine: 201, endColumn: 20 } }, segments: [{ key: "breaks", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_72 = { site: { file: files[0], loc: { startLine: 195, startColumn: 15, endLine: 195, endColumn: 21 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_73 = { site: { file: files[1], loc: { startLine: 38, startColumn: 3, endLine: 38, endColumn: 13 } }, segments: [] };
  const path_74 = { site: { file: files[0], loc: { startLine: 201, startColumn: 24, endLine: 201, endColumn: 33 } }, segments: [{ key: "deep", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_76 = { file: files[1], loc: { startLine: 37, startColumn: 34, endLine: 37, endColumn: 50 } };
  const path_85 = { site: { file: files[1], loc: { startLine: 41, startColumn: 19, endLine: 41, endColumn: 31 } }, segments: [{ key: "missing", isOptional: false, skipsMissing: false }, { key: "key", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_86 = [{ key: "value", rank: 146 }];
  const entries_87 = [{ key: "deep" }];
  const path_92 = { site: { file: files[0], loc: { startLine: 202, startColumn: 12, endLine: 202, endColumn: 19 } }, segments: [{ key: "breaks", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_95 = { site: { file: files[0], loc: { startLine: 202, startColumn: 23, endLine: 202, endColumn: 27 } }, segments: [{ key: "x", isOptional: false, skipsMissing: false }, { key: "y", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_98 = { site: { file: files[0], loc: { startLine: 202, startColumn: 31, endLine: 202, endColumn: 35 } }, segments: [{ key: "y", isOptional: false, skipsMissing: false }, { key: "z", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_99 = [{ key: "paid", rank: 127 }, { key: "failed", rank: 128 }, { key: "lied", rank: 129 }, { key: "thrown", rank: 130 }, { key: "absent", rank: 131 }, { key: "deep", rank: 132 }, { key: "sum", rank: 133 }];
  const parts_100 = [{ rank: 125 }, {  }];
  const path_108 = { site: { file: files[0], loc: { startLine: 193, startColumn: 18, endLine: 193, endColumn: 24 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_109 = [{ key: "cents", rank: 124 }];
  const path_114 = { site: { file: files[0], loc: { startLine: 197, startColumn: 15, endLine: 197, endColumn: 22 } }, segments: [{ key: "breaks", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_121 = { site: { file: files[0], loc: { startLine: 198, startColumn: 13, endLine: 198, endColumn: 20 } }, segments: [{ key: "breaks", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_125 = { site: { file: files[0], loc: { startLine: 198, startColumn: 24, endLine: 198, endColumn: 27 } }, segments: [], entersParts: false };
  const path_129 = { site: { file: files[0], loc: { startLine: 199, startColumn: 15, endLine: 199, endColumn: 22 } }, segments: [{ key: "breaks", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_133 = { site: { file: files[0], loc: { startLine: 199, startColumn: 26, endLine: 199, endColumn: 32 } }, segments: [], entersParts: false };
  const path_138 = { site: { file: files[0], loc: { startLine: 200, startColumn: 15, endLine: 200, endColumn: 22 } }, segments: [{ key: "breaks", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_145 = { site: { file: files[0], loc: { startLine: 197, startColumn: 26, endLine: 197, endColumn: 34 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_153 = { site: { file: files[0], loc: { startLine: 200, startColumn: 26, endLine: 200, endColumn: 31 } }, segments: [], entersParts: false };
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n  with output as o\n  with later as write\n  with fail\n  with liar\n  with thrower\n  with absent\n\n\n  alias positive <- i.cents > 0 or throw \"Cannot pay {i.cents}\"\n  alias known <- i.tenant ?? panic \"No tenant\"\n  force positive\n  force known\n  write.cents <- i.cents\n  force write\n  money.in <- i.cents\n  o.paid <- write.cents\n  o.failed <- i.breaks ? fail.name : null\n  o.lied <- i.breaks ? liar : null\n  o.thrown <- i.breaks ? thrower : null\n  o.absent <- i.breaks ? absent : null\n  o.deep <- i.breaks ? money.deep : null\n  o.sum <- i.breaks ? i.x.y + i.y.z : 0" }, { filename: "shared.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n  with output as o\n  alias known <- i.in != null or throw \"no amount\"\n  force known\n\n  o.label <- \"{i.in / 100} {i.currency ?? \\\"EUR\\\"}\"\n  o.deep.value <- i.missing.key" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 29, loopDepth: 0, tools: [{ name: "later", fn: "later", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 182, startColumn: 8, endLine: 182, endColumn: 12 } } }, { name: "fail", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 183, startColumn: 8, endLine: 183, endColumn: 11 } } }, { name: "liar", fn: "liar", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 184, startColumn: 8, endLine: 184, endColumn: 11 } } }, { name: "thrower", fn: "thrower", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 185, startColumn: 8, endLine: 185, endColumn: 14 } } }, { name: "absent", fn: "absent", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 186, startColumn: 8, endLine: 186, endColumn: 13 } } }] };

export default loadCompiledBridge(description, create);
