// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, LoopSignal, PENDING, buildObject, explainUndefined, failPath, greater, isCaught, isThenable, multiply, negate, readIndex, record, scopeFailure, skipsElement, sortOutElements, spreadable, subtract, thrown, toText } = runtime;

  function start(run) {
    const input = run.input;
    const frame = { run, ledger_0: IDLE, part_1: IDLE, echo_2: IDLE, spare_3: IDLE, input_4: IDLE, detached_5: IDLE, input_6: IDLE, spare_7: IDLE, waiting_8: 0, waiting_9: 0, waiting_10: 0 };
    run.bits |= 8;
    let value_11;
    let failure_12;
    step_13: {
      let n_14;
      try {
        if ((input == null || (n_14 = input.n) === undefined) && (n_14 = explainUndefined(input, input, path_15))) { failure_12 = failPath(n_14.whole(), path_16); break step_13; }
      }
      catch (error) { failure_12 = failPath(thrown("value", error, path_15.site).whole(), path_16); break step_13; }
      let value_17;
      if ((typeof n_14 === "number" ? n_14 > 0 : greater(n_14, 0))) { value_17 = true; }
      else {
        let n_18;
        try {
          if ((input == null || (n_18 = input.n) === undefined) && (n_18 = explainUndefined(input, input, path_19))) { failure_12 = failPath(n_18.whole().whole(), path_16); break step_13; }
        }
        catch (error) { failure_12 = failPath(thrown("value", error, path_19.site).whole().whole(), path_16); break step_13; }
        let text_20 = n_18;
        if (typeof text_20 !== "string") {
          text_20 = toText(text_20, site_21);
          if (typeof text_20 !== "string") { failure_12 = failPath(text_20.whole(), path_16); break step_13; }
        }
        const text_22 = "no " + text_20;
        failure_12 = failPath(run.panic(text_22, site_23).whole(), path_16); break step_13;
        value_17 = !!undefined;
      }
      value_11 = true;
    }
    if (failure_12) return finish(frame, failure_12);
    run.bits |= 50678;
    let value_24;
    let failure_25;
    step_26: {
      let ledger_27 = frame.ledger_0;
      if (ledger_27 === IDLE) ledger_27 = start_ledger_28(frame);
      if (ledger_27 instanceof Failure) { failure_25 = ledger_27.whole(); break step_26; }
      const value_30 = record(run, entry_29, null, ledger_27);
      value_24 = value_30;
    }
    if (failure_25) return finish(frame, failure_25.whole());
    if (value_24) {
      let pending_32 = 0;
      if (frame.part_1 === IDLE) start_part_33(frame);
      if (frame.echo_2 === IDLE) start_echo_34(frame);
      if (frame.echo_2 === PENDING) pending_32++;
      if (frame.spare_3 === IDLE) start_spare_35(frame);
      if (frame.spare_3 === PENDING) pending_32++;
      if (pending_32 > 0) frame.waiting_8 = pending_32;
      else resume_31(frame);
    }
    else { finish(frame, undefined); }
  }

  function finish(frame, output) { frame.run.finish(output); }

  function start_ledger_28(frame) {
    let result_36;
    step_37: { result_36 = {}; }
    return (frame.ledger_0 = result_36);
  }

  function resume_31(frame) {
    const run = frame.run;
    const input = run.input;
    const tool_79 = run.unobserved(2);
    const context = run.syncContext();
    let result_38;
    step_39: {
      let hasFailed_40 = false;
      let value_41;
      step_42: {
        let part_43 = frame.part_1;
        if (part_43 === IDLE) part_43 = start_part_33(frame);
        if (part_43 instanceof Failure) { value_41 = part_43; hasFailed_40 = true; break step_42; }
        value_41 = part_43;
      }
      let value_44;
      step_45: {
        let hasFailed_46 = false;
        let value_47;
        step_48: {
          const value_49 = frame.echo_2;
          if (value_49 instanceof Failure) { value_47 = failPath(value_49, path_50); hasFailed_46 = true; break step_48; }
          value_47 = value_49;
        }
        let math_51;
        step_52: {
          let hasFailed_53 = false;
          let twice_54;
          step_55: {
            let input_56 = frame.input_4;
            if (input_56 === IDLE) input_56 = start_input_57(frame);
            if (input_56 instanceof Failure) { twice_54 = failPath(input_56, path_58).whole(); hasFailed_53 = true; break step_55; }
            let in_59;
            try {
              if ((input_56 == null || (in_59 = input_56.in) === undefined) && (in_59 = explainUndefined(input_56, input_56, path_58))) { twice_54 = in_59.whole(); hasFailed_53 = true; break step_55; }
            }
            catch (error) { twice_54 = thrown("value", error, path_58.site).whole(); hasFailed_53 = true; break step_55; }
            twice_54 = (typeof in_59 === "number" ? in_59 * 2 : multiply(in_59, 2));
          }
          let sign_60;
          step_61: {
            let input_62 = frame.input_4;
            if (input_62 === IDLE) input_62 = start_input_57(frame);
            if (input_62 instanceof Failure) { sign_60 = failPath(input_62, path_63).whole(); hasFailed_53 = true; break step_61; }
            let in_64;
            try {
              if ((input_62 == null || (in_64 = input_62.in) === undefined) && (in_64 = explainUndefined(input_62, input_62, path_63))) { sign_60 = in_64.whole(); hasFailed_53 = true; break step_61; }
            }
            catch (error) { sign_60 = thrown("value", error, path_63.site).whole(); hasFailed_53 = true; break step_61; }
            sign_60 = negate(in_64);
          }
          if (hasFailed_53) { math_51 = buildObject(entries_65, [twice_54, sign_60]); hasFailed_46 = true; break step_52; }
          math_51 = { twice: twice_54, sign: sign_60 };
        }
        let text_66;
        step_67: {
          let hasFailed_68 = false;
          let in_69;
          step_70: {
            let n_71;
            try {
              if ((input == null || (n_71 = input.n) === undefined) && (n_71 = explainUndefined(input, input, path_72))) { in_69 = n_71.whole(); hasFailed_68 = true; break step_70; }
            }
            catch (error) { in_69 = thrown("value", error, path_72.site).whole(); hasFailed_68 = true; break step_70; }
            let text_73 = n_71;
            if (typeof text_73 !== "string") {
              text_73 = toText(text_73, site_74);
              if (typeof text_73 !== "string") { in_69 = text_73; hasFailed_68 = true; break step_70; }
            }
            const text_75 = "n=" + text_73;
            in_69 = text_75;
          }
          if (hasFailed_68) {
            text_66 = failPath(buildObject(entries_76, [in_69]).whole(), path_77); hasFailed_46 = true; break step_67;
          }
          const input_78 = { in: in_69 };
          let result_80;
          if (tool_79 !== undefined && !run.isHalted) {
            try {
              result_80 = tool_79(input_78, context);
              if (isThenable(result_80)) result_80 = run.refusePromise(2, result_80);
            }
            catch (error) { result_80 = run.syncFailure(2, error); }
          }
          else { result_80 = run.callSync(2, input_78); }
          if (result_80 instanceof Failure) { text_66 = failPath(result_80, path_77); hasFailed_46 = true; break step_67; }
          text_66 = result_80;
        }
        let rescued_81;
        step_82: {
          let value_83;
          let failure_84;
          step_85: {
            const value_86 = frame.spare_3;
            if (value_86 instanceof Failure) { failure_84 = failPath(value_86, path_87); break step_85; }
            value_83 = value_86;
          }
          if (failure_84) {
            if (!isCaught(failure_84, "catch")) { rescued_81 = failure_84; hasFailed_46 = true; break step_82; }
            run.bits |= 512;
            rescued_81 = new Failure("throw", "lost", site_88); hasFailed_46 = true; break step_82;
            value_83 = undefined;
          }
          rescued_81 = value_83;
        }
        let rows_89;
        step_90: {
          let rows_91;
          try {
            if ((input == null || (rows_91 = input.rows) === undefined) && (rows_91 = explainUndefined(input, input, path_92))) { rows_89 = rows_91.whole(); hasFailed_46 = true; break step_90; }
          }
          catch (error) { rows_89 = thrown("value", error, path_92.site).whole(); hasFailed_46 = true; break step_90; }
          let results_93 = null;
          if (Array.isArray(rows_91)) {
            const length_94 = rows_91.length;
            let hasFailed_95 = false;
            results_93 = new Array(length_94);
            let kept_96 = 0;
            if (length_94 === 0) { run.bits |= 2048; }
            else { run.bits |= 4096; }
            for (let n_97 = 0; n_97 < length_94; n_97++) {
              const row_98 = rows_91[n_97];
              let value_99;
              let failure_100;
              step_101: {
                let value_102;
                try { value_102 = row_98?.id; }
                catch (error) { failure_100 = thrown("value", error, path_103.site).whole(); break step_101; }
                if (value_102 === undefined || value_102 === null) {
                  run.bits |= 8192;
                  failure_100 = signal_104.whole(); break step_101;
                  value_102 = undefined;
                }
                value_99 = true;
              }
              if (failure_100) {
                if (skipsElement(failure_100, 5)) continue;
                results_93[kept_96++] = failure_100; hasFailed_95 = true; 
                if (failure_100 instanceof LoopSignal) break;
                continue;
              }
              step_105: {
                run.bits |= 4096;
                let hasFailed_106 = false;
                let id_107;
                step_108: {
                  try { id_107 = row_98?.id; }
                  catch (error) { id_107 = thrown("value", error, path_109.site); hasFailed_106 = true; break step_108; }
                  if (id_107 === undefined || id_107 === null) {
                    run.bits |= 8192;
                    id_107 = signal_110; hasFailed_106 = true; break step_108;
                    id_107 = undefined;
                  }
                }
                if (hasFailed_106) { results_93[kept_96] = buildObject(entries_111, [id_107]); hasFailed_95 = true; break step_105; }
                results_93[kept_96] = { id: id_107 };
              }
              kept_96++;
            }
            if (kept_96 < length_94) results_93.length = kept_96;
            if (hasFailed_95) {
              results_93 = sortOutElements(results_93, 5);
              if (results_93 instanceof Failure) { rows_89 = results_93; hasFailed_46 = true; break step_90; }
            }
          }
          rows_89 = results_93;
        }
        let last_112;
        step_113: {
          let rows_114;
          try {
            if ((input == null || (rows_114 = input.rows) === undefined) && (rows_114 = explainUndefined(input, input, path_115))) { last_112 = failPath(rows_114.whole(), path_116); hasFailed_46 = true; break step_113; }
          }
          catch (error) {
            last_112 = failPath(thrown("value", error, path_115.site).whole(), path_116); hasFailed_46 = true; break step_113;
          }
          let n_117;
          try {
            if ((input == null || (n_117 = input.n) === undefined) && (n_117 = explainUndefined(input, input, path_118))) { last_112 = failPath(n_117.whole(), path_116); hasFailed_46 = true; break step_113; }
          }
          catch (error) {
            last_112 = failPath(thrown("value", error, path_118.site).whole(), path_116); hasFailed_46 = true; break step_113;
          }
          const value_120 = readIndex(rows_114, (typeof n_117 === "number" ? n_117 - 5 : subtract(n_117, 5)), false, site_119);
          if (value_120 instanceof Failure) { last_112 = failPath(value_120, path_116); hasFailed_46 = true; break step_113; }
          try {
            if ((value_120 == null || (last_112 = value_120.id) === undefined) && (last_112 = explainUndefined(value_120, value_120, path_116))) { hasFailed_46 = true; break step_113; }
          }
          catch (error) { last_112 = thrown("value", error, path_116.site); hasFailed_46 = true; break step_113; }
        }
        let big_121;
        step_122: {
          let small_123;
          try {
            if ((input == null || (small_123 = input.small) === undefined) && (small_123 = explainUndefined(input, input, path_124))) { big_121 = small_123.whole(); hasFailed_46 = true; break step_122; }
          }
          catch (error) { big_121 = thrown("value", error, path_124.site).whole(); hasFailed_46 = true; break step_122; }
          if (!small_123) {
            run.bits |= 65536;
            big_121 = true;
          }
          else {
            run.bits |= 131072;
            big_121 = false;
          }
        }
        if (hasFailed_46) {
          value_44 = buildObject(entries_125, [value_47, math_51, text_66, rescued_81, rows_89, last_112, big_121]); hasFailed_40 = true; break step_45;
        }
        let object_126;
        try {
          object_126 = { ...spreadable(value_47, entries_125[0].omit), math: math_51, text: text_66, rescued: rescued_81, rows: rows_89, last: last_112, big: big_121 };
        }
        catch {
          const value_127 = buildObject(entries_125, [value_47, math_51, text_66, rescued_81, rows_89, last_112, big_121]);
          if (value_127 instanceof Failure) { value_44 = value_127; hasFailed_40 = true; break step_45; }
          object_126 = value_127;
        }
        value_44 = object_126;
      }
      if (hasFailed_40) { result_38 = scopeFailure(parts_128, [value_41, value_44]); break step_39; }
      result_38 = value_44;
    }
    finish(frame, result_38);
  }

  function start_part_33(frame) {
    if (frame.detached_5 === IDLE) start_detached_129(frame);
    return (frame.part_1 = undefined);
  }

  function start_echo_34(frame) {
    const run = frame.run;
    frame.echo_2 = PENDING;
    let value_131;
    let failure_132;
    step_133: { value_131 = { unit: "kg" }; }
    if (failure_132) return settle_echo_130(frame, failure_132.whole());
    run.call(1, value_131, frame, settle_echo_130, 0, 0);
  }

  function start_spare_35(frame) {
    frame.spare_3 = PENDING;
    let value_135;
    let failure_136;
    step_137: {
      let input_138 = frame.input_6;
      if (input_138 === IDLE) input_138 = start_input_139(frame);
      if (input_138 instanceof Failure) { failure_136 = input_138; break step_137; }
      value_135 = input_138;
    }
    if (failure_136) return settle_spare_134(frame, failure_136.whole());
    if (value_135) {
      let pending_141 = 0;
      if (frame.spare_7 === IDLE) start_spare_142(frame);
      if (frame.spare_7 === PENDING) pending_141++;
      if (pending_141 > 0) frame.waiting_9 = pending_141;
      else resume_140(frame);
    }
    else { settle_spare_134(frame, undefined); }
  }

  function start_input_57(frame) {
    const run = frame.run;
    const input = run.input;
    let result_143;
    step_144: {
      let hasFailed_145 = false;
      let in_146;
      step_147: {
        try {
          if ((input == null || (in_146 = input.n) === undefined) && (in_146 = explainUndefined(input, input, path_148))) { hasFailed_145 = true; break step_147; }
        }
        catch (error) { in_146 = thrown("value", error, path_148.site); hasFailed_145 = true; break step_147; }
      }
      if (hasFailed_145) { result_143 = buildObject(entries_149, [in_146]); break step_144; }
      result_143 = { in: in_146 };
    }
    return (frame.input_4 = result_143);
  }

  function start_detached_129(frame) {
    const run = frame.run;
    frame.detached_5 = PENDING;
    run.hold();
    let value_151;
    let failure_152;
    step_153: {
      let ledger_154 = frame.ledger_0;
      if (ledger_154 === IDLE) ledger_154 = start_ledger_28(frame);
      if (ledger_154 instanceof Failure) { failure_152 = ledger_154.whole(); break step_153; }
      const value_156 = record(run, entry_155, null, ledger_154);
      value_151 = value_156;
    }
    if (failure_152) return settle_detached_150(frame, failure_152.whole());
    if (value_151) {
      let pending_158 = 0;
      if (frame.spare_3 === IDLE) start_spare_35(frame);
      if (frame.spare_3 === PENDING) pending_158++;
      if (pending_158 > 0) frame.waiting_10 = pending_158;
      else resume_157(frame);
    }
    else { settle_detached_150(frame, undefined); }
  }

  function settle_echo_130(frame, value) {
    frame.echo_2 = value;
    if (--frame.waiting_8 === 0) resume_31(frame);
  }

  function settle_spare_134(frame, value) {
    frame.spare_3 = value;
    const isReady_159 = --frame.waiting_8 === 0;
    const isReady_160 = --frame.waiting_10 === 0;
    if (isReady_159) resume_31(frame);
    if (isReady_160) resume_157(frame);
  }

  function start_input_139(frame) {
    let result_161;
    step_162: { result_161 = {}; }
    return (frame.input_6 = result_161);
  }

  function resume_140(frame) {
    const run = frame.run;
    let result_163;
    step_164: {
      let value_165;
      let failure_166;
      step_167: {
        const value_168 = frame.spare_7;
        if (value_168 instanceof Failure) { failure_166 = value_168; break step_167; }
        value_165 = value_168;
      }
      if (failure_166) {
        if (!isCaught(failure_166, "onError")) { result_163 = failure_166; break step_164; }
        let ledger_169 = frame.ledger_0;
        if (ledger_169 === IDLE) ledger_169 = start_ledger_28(frame);
        if (ledger_169 instanceof Failure) { result_163 = ledger_169.whole().whole(); break step_164; }
        const value_171 = record(run, entry_170, ledger_169, true);
        if (value_171) { value_165 = "spare"; }
        else { value_165 = undefined; }
      }
      result_163 = value_165;
    }
    settle_spare_134(frame, result_163);
  }

  function start_spare_142(frame) {
    const run = frame.run;
    frame.spare_7 = PENDING;
    let value_173;
    let failure_174;
    step_175: {
      let input_176 = frame.input_6;
      if (input_176 === IDLE) input_176 = start_input_139(frame);
      if (input_176 instanceof Failure) { failure_174 = input_176; break step_175; }
      value_173 = input_176;
    }
    if (failure_174) return settle_spare_172(frame, failure_174.whole());
    run.call(0, value_173, frame, settle_spare_172, 0);
  }

  function settle_detached_150(frame, value) {
    const run = frame.run;
    frame.detached_5 = value;
    run.release();
  }

  function resume_157(frame) {
    let result_177;
    step_178: {
      const value_179 = frame.spare_3;
      if (value_179 instanceof Failure) { result_177 = value_179; break step_178; }
      result_177 = value_179;
    }
    settle_detached_150(frame, result_177);
  }

  function settle_spare_172(frame, value) {
    frame.spare_7 = value;
    if (--frame.waiting_9 === 0) resume_140(frame);
  }

  const path_15 = { site: { file: files[0], loc: { startLine: 8, startColumn: 15, endLine: 8, endColumn: 17 } }, segments: [{ key: "n", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_16 = { site: { file: files[0], loc: { startLine: 9, startColumn: 3, endLine: 9, endColumn: 10 } }, segments: [] };
  const path_19 = { site: { file: files[0], loc: { startLine: 8, startColumn: 37, endLine: 8, endColumn: 39 } }, segments: [{ key: "n", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_21 = { file: files[0], loc: { startLine: 8, startColumn: 37, endLine: 8, endColumn: 39 } };
  const site_23 = { file: files[0], loc: { startLine: 8, startColumn: 26, endLine: 8, endColumn: 41 } };
  const entry_29 = { needs: 1, grants: 2 };
  const path_50 = { site: { file: files[0], loc: { startLine: 12, startColumn: 10, endLine: 12, endColumn: 13 } }, segments: [], entersParts: false };
  const path_58 = { site: { file: files[0], loc: { startLine: 4, startColumn: 34, endLine: 4, endColumn: 41 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_63 = { site: { file: files[0], loc: { startLine: 4, startColumn: 57, endLine: 4, endColumn: 64 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_65 = [{ key: "twice", rank: 0 }, { key: "sign", rank: 1 }];
  const path_72 = { site: { file: files[0], loc: { startLine: 14, startColumn: 20, endLine: 14, endColumn: 22 } }, segments: [{ key: "n", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_74 = { file: files[0], loc: { startLine: 14, startColumn: 20, endLine: 14, endColumn: 22 } };
  const entries_76 = [{ key: "in", rank: 12 }];
  const path_77 = { site: { file: files[0], loc: { startLine: 14, startColumn: 13, endLine: 14, endColumn: 24 } }, segments: [] };
  const path_87 = { site: { file: files[0], loc: { startLine: 15, startColumn: 16, endLine: 15, endColumn: 20 } }, segments: [], entersParts: false };
  const site_88 = { file: files[0], loc: { startLine: 15, startColumn: 28, endLine: 15, endColumn: 39 } };
  const path_92 = { site: { file: files[0], loc: { startLine: 16, startColumn: 13, endLine: 16, endColumn: 18 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_103 = { site: { file: files[0], loc: { startLine: 16, startColumn: 38, endLine: 16, endColumn: 44 } }, segments: [{ key: "id", isOptional: true, skipsMissing: true }], entersParts: false };
  const signal_104 = new LoopSignal(5, false);
  const path_109 = { site: { file: files[0], loc: { startLine: 16, startColumn: 38, endLine: 16, endColumn: 44 } }, segments: [{ key: "id", isOptional: true, skipsMissing: true }], entersParts: false };
  const signal_110 = new LoopSignal(5, false);
  const entries_111 = [{ key: "id", rank: 15 }];
  const path_115 = { site: { file: files[0], loc: { startLine: 17, startColumn: 13, endLine: 17, endColumn: 30 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_116 = { site: { file: files[0], loc: { startLine: 17, startColumn: 13, endLine: 17, endColumn: 30 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }] };
  const path_118 = { site: { file: files[0], loc: { startLine: 17, startColumn: 20, endLine: 17, endColumn: 22 } }, segments: [{ key: "n", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_119 = { file: files[0], loc: { startLine: 17, startColumn: 13, endLine: 17, endColumn: 30 } };
  const path_124 = { site: { file: files[0], loc: { startLine: 18, startColumn: 16, endLine: 18, endColumn: 22 } }, segments: [{ key: "small", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_125 = [{ rank: 8, omit: [], site: { file: files[0], loc: { startLine: 12, startColumn: 3, endLine: 12, endColumn: 13 } } }, { key: "math", rank: 9 }, { key: "text", rank: 11 }, { key: "rescued", rank: 13 }, { key: "rows", rank: 14 }, { key: "last", rank: 16 }, { key: "big", rank: 17 }];
  const parts_128 = [{ rank: 6 }, {  }];
  const path_148 = { site: { file: files[0], loc: { startLine: 13, startColumn: 18, endLine: 13, endColumn: 20 } }, segments: [{ key: "n", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_149 = [{ key: "in", rank: 10 }];
  const entry_155 = { needs: 1, grants: 1 };
  const entry_170 = { needs: 2, masks: [{ word: 0, mask: 1 }] };
  return start;
}

const files = [{ source: "\n\ntool spare from fail { on error = \"spare\" }\ndefine math { output { .twice <- input.in * 2 .sign <- -input.in } }\n\nbridge Query.all {\n  with input as i with output as o with math with spare with echo memoize with std.str.toUpperCase@1.5 as up\n  alias ok <- i.n > 0 or panic \"no {i.n}\"\n  force ok\n\n  echo.unit <- const.units[\"weight\"]\n  ... <- echo\n  o.math <- math:i.n\n  o.text <- up:\"n={i.n}\"\n  o.rescued <- spare catch throw \"lost\"\n  o.rows <- i.rows[] as row { .id <- row?.id ?? continue }\n  o.last <- i.rows[i.n - 5].id\n  o.big <- not i.small ? true : false" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 18, loopDepth: 1, deepestLoop: { file: files[0], loc: { startLine: 16, startColumn: 25, endLine: 16, endColumn: 27 } }, tools: [{ name: "spare", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 7, startColumn: 51, endLine: 7, endColumn: 55 } } }, { name: "echo", fn: "echo", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 7, startColumn: 62, endLine: 7, endColumn: 65 } } }, { name: "std.str.toUpperCase", fn: "std.str.toUpperCase", version: "1.5", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 7, startColumn: 80, endLine: 7, endColumn: 98 } } }] };

export default loadCompiledBridge(description, create);
