// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, PENDING, buildObject, explainUndefined, failPath, record, scopeFailure, sortOutElements, thrown } = runtime;

  function start(run) {
    const frame = { run, part_0: IDLE, part_1: IDLE, part_2: IDLE, ledger_3: IDLE, rows_4: IDLE, detached_5: IDLE, detached_6: IDLE, ledger_7: IDLE, name_8: IDLE, lookup_9: IDLE, waiting_10: 0, waiting_11: 0, waiting_12: 0, waiting_13: 0 };
    run.bits |= 18432;
    let pending_15 = 0;
    if (frame.part_0 === IDLE) start_part_16(frame);
    if (frame.part_1 === IDLE) start_part_17(frame);
    if (frame.part_2 === IDLE) start_part_18(frame);
    if (frame.part_2 === PENDING) pending_15++;
    if (pending_15 > 0) frame.waiting_10 = pending_15;
    else resume_14(frame);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function resume_14(frame) {
    const run = frame.run;
    const input = run.input;
    let result_19;
    step_20: {
      let hasFailed_21 = false;
      let value_22;
      step_23: {
        let part_24 = frame.part_0;
        if (part_24 === IDLE) part_24 = start_part_16(frame);
        if (part_24 instanceof Failure) { value_22 = part_24; hasFailed_21 = true; break step_23; }
        value_22 = part_24;
      }
      let value_25;
      step_26: {
        let part_27 = frame.part_1;
        if (part_27 === IDLE) part_27 = start_part_17(frame);
        if (part_27 instanceof Failure) { value_25 = part_27; hasFailed_21 = true; break step_26; }
        value_25 = part_27;
      }
      let value_28;
      step_29: {
        let hasFailed_30 = false;
        let name_31;
        step_32: {
          const value_33 = frame.part_2;
          if (value_33 instanceof Failure) { name_31 = value_33; hasFailed_30 = true; break step_32; }
          name_31 = value_33;
        }
        let rows_34;
        step_35: {
          let wantsName_36;
          try {
            if ((input == null || (wantsName_36 = input.wantsName) === undefined) && (wantsName_36 = explainUndefined(input, input, path_37))) { rows_34 = wantsName_36.whole(); hasFailed_30 = true; break step_35; }
          }
          catch (error) { rows_34 = thrown("value", error, path_37.site).whole(); hasFailed_30 = true; break step_35; }
          if (wantsName_36) {
            run.bits |= 32768;
            let ledger_38 = frame.ledger_3;
            if (ledger_38 === IDLE) ledger_38 = start_ledger_39(frame);
            if (ledger_38 instanceof Failure) { rows_34 = ledger_38.whole().whole(); hasFailed_30 = true; break step_35; }
            const value_41 = record(run, entry_40, null, ledger_38);
            if (value_41) {
              let rows_42 = frame.rows_4;
              if (rows_42 === IDLE) rows_42 = start_rows_43(frame);
              if (rows_42 instanceof Failure) { rows_34 = rows_42; hasFailed_30 = true; break step_35; }
              rows_34 = rows_42;
            }
            else { rows_34 = undefined; }
          }
          else {
            run.bits |= 65536;
            rows_34 = null;
          }
        }
        if (hasFailed_30) { value_28 = buildObject(entries_44, [name_31, rows_34]); hasFailed_21 = true; break step_29; }
        value_28 = { name: name_31, rows: rows_34 };
      }
      if (hasFailed_21) { result_19 = scopeFailure(parts_45, [value_22, value_25, value_28]); break step_20; }
      result_19 = value_28;
    }
    finish(frame, result_19);
  }

  function start_part_16(frame) {
    if (frame.detached_5 === IDLE) start_detached_46(frame);
    return (frame.part_0 = undefined);
  }

  function start_part_17(frame) {
    if (frame.detached_6 === IDLE) start_detached_47(frame);
    return (frame.part_1 = undefined);
  }

  function start_part_18(frame) {
    const run = frame.run;
    const input = run.input;
    frame.part_2 = PENDING;
    let value_49;
    let failure_50;
    step_51: {
      try {
        if ((input == null || (value_49 = input.wantsName) === undefined) && (value_49 = explainUndefined(input, input, path_52))) { failure_50 = value_49; break step_51; }
      }
      catch (error) { failure_50 = thrown("value", error, path_52.site); break step_51; }
    }
    if (failure_50) return settle_part_48(frame, failure_50.whole());
    if (value_49) {
      run.bits |= 4096;
      let value_53;
      let failure_54;
      step_55: {
        let ledger_56 = frame.ledger_7;
        if (ledger_56 === IDLE) ledger_56 = start_ledger_57(frame);
        if (ledger_56 instanceof Failure) { failure_54 = ledger_56.whole(); break step_55; }
        const value_59 = record(run, entry_58, null, ledger_56);
        value_53 = value_59;
      }
      if (failure_54) return settle_part_48(frame, failure_54.whole());
      if (value_53) {
        let pending_61 = 0;
        if (frame.name_8 === IDLE) start_name_62(frame);
        if (frame.name_8 === PENDING) pending_61++;
        if (pending_61 > 0) frame.waiting_11 = pending_61;
        else resume_60(frame);
      }
      else { settle_part_48(frame, undefined); }
    }
    else {
      run.bits |= 8192;
      settle_part_48(frame, "unasked");
    }
  }

  function start_ledger_39(frame) {
    let result_63;
    step_64: { result_63 = {}; }
    return (frame.ledger_3 = result_63);
  }

  function start_rows_43(frame) {
    const run = frame.run;
    const input = run.input;
    let result_65;
    step_66: {
      let ledger_67 = frame.ledger_3;
      if (ledger_67 === IDLE) ledger_67 = start_ledger_39(frame);
      if (ledger_67 instanceof Failure) { result_65 = ledger_67.whole().whole(); break step_66; }
      const value_69 = record(run, entry_68, ledger_67, true);
      if (value_69) {
        let ledger_70 = frame.ledger_3;
        if (ledger_70 === IDLE) ledger_70 = start_ledger_39(frame);
        if (ledger_70 instanceof Failure) { result_65 = ledger_70.whole().whole(); break step_66; }
        let rows_71;
        try {
          if ((input == null || (rows_71 = input.rows) === undefined) && (rows_71 = explainUndefined(input, input, path_72))) { result_65 = rows_71.whole().whole(); break step_66; }
        }
        catch (error) { result_65 = thrown("value", error, path_72.site).whole().whole(); break step_66; }
        const value_74 = record(run, entry_73, ledger_70, rows_71);
        let results_75 = null;
        if (Array.isArray(value_74)) {
          const length_76 = value_74.length;
          let hasFailed_77 = false;
          results_75 = new Array(length_76);
          if (length_76 === 0) {
          }
          for (let n_78 = 0; n_78 < length_76; n_78++) {
            const row_79 = value_74[n_78];
            step_80: {
              let hasFailed_81 = false;
              let id_82;
              step_83: {
                try {
                  if ((row_79 == null || (id_82 = row_79.id) === undefined) && (id_82 = explainUndefined(row_79, row_79, path_84))) { hasFailed_81 = true; break step_83; }
                }
                catch (error) { id_82 = thrown("value", error, path_84.site); hasFailed_81 = true; break step_83; }
                if (id_82 === undefined || id_82 === null) {
                  let ledger_85 = frame.ledger_3;
                  if (ledger_85 === IDLE) ledger_85 = start_ledger_39(frame);
                  if (ledger_85 instanceof Failure) { id_82 = ledger_85.whole().whole(); hasFailed_81 = true; break step_83; }
                  const value_87 = record(run, entry_86, ledger_85, true);
                  if (value_87) { id_82 = 0; }
                  else { id_82 = undefined; }
                }
              }
              if (hasFailed_81) { results_75[n_78] = buildObject(entries_88, [id_82]); hasFailed_77 = true; break step_80; }
              results_75[n_78] = { id: id_82 };
            }
          }
          if (hasFailed_77) {
            results_75 = sortOutElements(results_75, 8);
            if (results_75 instanceof Failure) { result_65 = results_75; break step_66; }
          }
        }
        result_65 = results_75;
      }
      else { result_65 = undefined; }
    }
    return (frame.rows_4 = result_65);
  }

  function start_detached_46(frame) {
    const run = frame.run;
    frame.detached_5 = PENDING;
    run.hold();
    run.bits |= 1536;
    let value_90;
    let failure_91;
    step_92: {
      let ledger_93 = frame.ledger_7;
      if (ledger_93 === IDLE) ledger_93 = start_ledger_57(frame);
      if (ledger_93 instanceof Failure) { failure_91 = ledger_93.whole(); break step_92; }
      const value_95 = record(run, entry_94, null, ledger_93);
      value_90 = value_95;
    }
    if (failure_91) return settle_detached_89(frame, failure_91.whole());
    if (value_90) {
      let pending_97 = 0;
      if (frame.name_8 === IDLE) start_name_62(frame);
      if (frame.name_8 === PENDING) pending_97++;
      if (pending_97 > 0) frame.waiting_12 = pending_97;
      else resume_96(frame);
    }
    else { settle_detached_89(frame, undefined); }
  }

  function start_detached_47(frame) {
    const run = frame.run;
    frame.detached_6 = PENDING;
    run.hold();
    let value_99;
    let failure_100;
    step_101: { value_99 = {}; }
    if (failure_100) return settle_detached_98(frame, failure_100.whole());
    run.call(1, value_99, frame, settle_detached_98, 0);
  }

  function settle_part_48(frame, value) {
    frame.part_2 = value;
    if (--frame.waiting_10 === 0) resume_14(frame);
  }

  function start_ledger_57(frame) {
    let result_102;
    step_103: { result_102 = {}; }
    return (frame.ledger_7 = result_102);
  }

  function resume_60(frame) {
    let result_104;
    step_105: {
      const value_106 = frame.name_8;
      if (value_106 instanceof Failure) { result_104 = value_106; break step_105; }
      result_104 = value_106;
    }
    settle_part_48(frame, result_104);
  }

  function start_name_62(frame) {
    const run = frame.run;
    frame.name_8 = PENDING;
    run.bits |= 4;
    let pending_109 = 0;
    if (frame.lookup_9 === IDLE) start_lookup_110(frame);
    if (frame.lookup_9 === PENDING) pending_109++;
    if (pending_109 > 0) frame.waiting_13 = pending_109;
    else resume_108(frame);
  }

  function settle_detached_89(frame, value) {
    const run = frame.run;
    frame.detached_5 = value;
    run.release();
  }

  function resume_96(frame) {
    const run = frame.run;
    let value_111;
    let failure_112;
    step_113: {
      let hasFailed_114 = false;
      let name_115;
      step_116: {
        const value_117 = frame.name_8;
        if (value_117 instanceof Failure) { name_115 = value_117; hasFailed_114 = true; break step_116; }
        name_115 = value_117;
      }
      let rows_118;
      step_119: {
        let rows_120 = frame.rows_4;
        if (rows_120 === IDLE) rows_120 = start_rows_43(frame);
        if (rows_120 instanceof Failure) { rows_118 = rows_120; hasFailed_114 = true; break step_119; }
        rows_118 = rows_120;
      }
      if (hasFailed_114) { failure_112 = buildObject(entries_121, [name_115, rows_118]); break step_113; }
      value_111 = { name: name_115, rows: rows_118 };
    }
    if (failure_112) return settle_detached_89(frame, failure_112.whole());
    run.call(0, value_111, frame, settle_detached_89, 0);
  }

  function settle_detached_98(frame, value) {
    const run = frame.run;
    frame.detached_6 = value;
    run.release();
  }

  function settle_name_107(frame, value) {
    frame.name_8 = value;
    const isReady_122 = --frame.waiting_11 === 0;
    const isReady_123 = --frame.waiting_12 === 0;
    if (isReady_122) resume_60(frame);
    if (isReady_123) resume_96(frame);
  }

  function resume_108(frame) {
    const run = frame.run;
    let result_124;
    step_125: {
      const value_126 = frame.lookup_9;
      if (value_126 instanceof Failure) { result_124 = failPath(value_126, path_127); break step_125; }
      try {
        if ((value_126 == null || (result_124 = value_126.name) === undefined) && (result_124 = explainUndefined(value_126, value_126, path_127))) { break step_125; }
      }
      catch (error) { result_124 = thrown("value", error, path_127.site); break step_125; }
      if (result_124 === undefined || result_124 === null) {
        let ledger_128 = frame.ledger_7;
        if (ledger_128 === IDLE) ledger_128 = start_ledger_57(frame);
        if (ledger_128 instanceof Failure) { result_124 = ledger_128.whole().whole(); break step_125; }
        const value_130 = record(run, entry_129, ledger_128, true);
        if (value_130) {
          const value_131 = frame.lookup_9;
          if (value_131 instanceof Failure) { result_124 = failPath(value_131, path_132); break step_125; }
          try {
            if ((value_131 == null || (result_124 = value_131.id) === undefined) && (result_124 = explainUndefined(value_131, value_131, path_132))) { break step_125; }
          }
          catch (error) { result_124 = thrown("value", error, path_132.site); break step_125; }
        }
        else { result_124 = undefined; }
      }
      if (result_124 === undefined || result_124 === null) {
        let ledger_133 = frame.ledger_7;
        if (ledger_133 === IDLE) ledger_133 = start_ledger_57(frame);
        if (ledger_133 instanceof Failure) { result_124 = ledger_133.whole().whole(); break step_125; }
        const value_135 = record(run, entry_134, ledger_133, true);
        if (value_135) { result_124 = "nobody"; }
        else { result_124 = undefined; }
      }
    }
    settle_name_107(frame, result_124);
  }

  function start_lookup_110(frame) {
    const run = frame.run;
    const input = run.input;
    frame.lookup_9 = PENDING;
    run.bits |= 1;
    let value_137;
    let failure_138;
    step_139: {
      let hasFailed_140 = false;
      let id_141;
      step_142: {
        try {
          if ((input == null || (id_141 = input.id) === undefined) && (id_141 = explainUndefined(input, input, path_143))) { hasFailed_140 = true; break step_142; }
        }
        catch (error) { id_141 = thrown("value", error, path_143.site); hasFailed_140 = true; break step_142; }
        if (id_141 === undefined || id_141 === null) {
          run.bits |= 2;
          id_141 = 0;
        }
      }
      if (hasFailed_140) { failure_138 = buildObject(entries_144, [id_141]); break step_139; }
      value_137 = { id: id_141 };
    }
    if (failure_138) return settle_lookup_136(frame, failure_138.whole());
    run.call(0, value_137, frame, settle_lookup_136, 0);
  }

  function settle_lookup_136(frame, value) {
    frame.lookup_9 = value;
    if (--frame.waiting_13 === 0) resume_108(frame);
  }

  const path_37 = { site: { file: files[0], loc: { startLine: 176, startColumn: 13, endLine: 176, endColumn: 23 } }, segments: [{ key: "wantsName", isOptional: false, skipsMissing: false }], entersParts: true };
  const entry_40 = { needs: 2, grants: 2 };
  const entries_44 = [{ key: "name", rank: 118 }, { key: "rows", rank: 119 }];
  const parts_45 = [{ rank: 116 }, { rank: 117 }, {  }];
  const path_52 = { site: { file: files[0], loc: { startLine: 175, startColumn: 13, endLine: 175, endColumn: 23 } }, segments: [{ key: "wantsName", isOptional: false, skipsMissing: false }], entersParts: true };
  const entry_58 = { needs: 1, grants: 2 };
  const entry_68 = { needs: 1, masks: [{ word: 0, mask: 32 }] };
  const path_72 = { site: { file: files[0], loc: { startLine: 168, startColumn: 17, endLine: 168, endColumn: 22 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const entry_73 = { needs: 1, masks: [{ word: 0, mask: 128 }], emptyMasks: [{ word: 0, mask: 64 }] };
  const path_84 = { site: { file: files[0], loc: { startLine: 169, startColumn: 12, endLine: 169, endColumn: 17 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const entry_86 = { needs: 1, masks: [{ word: 0, mask: 256 }] };
  const entries_88 = [{ key: "id", rank: 113 }];
  const entry_94 = { needs: 1, grants: 1 };
  const entries_121 = [{ key: "name", rank: 114 }, { key: "rows", rank: 115 }];
  const path_127 = { site: { file: files[0], loc: { startLine: 167, startColumn: 17, endLine: 167, endColumn: 27 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const entry_129 = { needs: 2, masks: [{ word: 0, mask: 8 }] };
  const path_132 = { site: { file: files[0], loc: { startLine: 167, startColumn: 32, endLine: 167, endColumn: 40 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const entry_134 = { needs: 2, masks: [{ word: 0, mask: 16 }] };
  const path_143 = { site: { file: files[0], loc: { startLine: 166, startColumn: 16, endLine: 166, endColumn: 19 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_144 = [{ key: "id", rank: 110 }];
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n  with output as o\n  with later as lookup\n  with later as log\n  with fail\n\n  lookup.id <- i.id ?? 0\n  alias name <- lookup.name ?? lookup.id ?? \"nobody\"\n  alias rows <- i.rows[] as row {\n    .id <- row.id ?? 0\n\n\n\n\n  force fail catch null\n  o.name <- i.wantsName ? name : \"unasked\"\n  o.rows <- i.wantsName ? rows : null" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 17, loopDepth: 1, deepestLoop: { file: files[0], loc: { startLine: 168, startColumn: 29, endLine: 168, endColumn: 31 } }, tools: [{ name: "later", fn: "later", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 162, startColumn: 8, endLine: 162, endColumn: 12 } } }, { name: "fail", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 164, startColumn: 8, endLine: 164, endColumn: 11 } } }] };

export default loadCompiledBridge(description, create);
