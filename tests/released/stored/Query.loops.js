// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Elements, Failure, IDLE, LoopSignal, PENDING, Table, add, buildObject, countDownTable, explainUndefined, failPath, failureAmong, isCaught, multiply, notify, remainder, scopeFailure, skipsElement, sortOutElements, spreadable, thrown } = runtime;

  function start(run) {
    const frame = { run, part_0: IDLE, part_1: IDLE, part_2: IDLE, list_3: IDLE, rate_4: IDLE, rate_subscribers_5: undefined, waiting_6: 0 };
    run.bits |= 33562626;
    run.moreBits[0] |= 352;
    let pending_8 = 0;
    if (frame.part_0 === IDLE) start_part_9(frame);
    if (frame.part_0 === PENDING) pending_8++;
    if (frame.part_1 === IDLE) start_part_10(frame);
    if (frame.part_1 === PENDING) pending_8++;
    if (frame.part_2 === IDLE) start_part_11(frame);
    if (frame.part_2 === PENDING) pending_8++;
    if (pending_8 > 0) frame.waiting_6 = pending_8;
    else resume_7(frame);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function resume_7(frame) {
    const run = frame.run;
    const input = run.input;
    let result_12;
    step_13: {
      let hasFailed_14 = false;
      let plain_15;
      step_16: {
        let rows_17;
        try {
          if ((input == null || (rows_17 = input.rows) === undefined) && (rows_17 = explainUndefined(input, input, path_18))) { plain_15 = rows_17.whole(); hasFailed_14 = true; break step_16; }
        }
        catch (error) { plain_15 = thrown("value", error, path_18.site).whole(); hasFailed_14 = true; break step_16; }
        let results_19 = null;
        if (Array.isArray(rows_17)) {
          const length_20 = rows_17.length;
          let hasFailed_21 = false;
          results_19 = new Array(length_20);
          let kept_22 = 0;
          if (length_20 === 0) { run.bits |= 4; }
          else { run.bits |= 16; }
          for (let n_23 = 0; n_23 < length_20; n_23++) {
            const row_24 = rows_17[n_23];
            const frame_26 = { run, parent: frame, item: row_24, filter_25: IDLE };
            let value_27;
            let failure_28;
            step_29: {
              let firstFailure_30;
              {
                let value_31;
                let failure_32;
                step_33: {
                  try {
                    if ((row_24 == null || (value_31 = row_24.id) === undefined) && (value_31 = explainUndefined(row_24, row_24, path_34))) { failure_32 = value_31; break step_33; }
                  }
                  catch (error) { failure_32 = thrown("value", error, path_34.site); break step_33; }
                  if (value_31 === undefined || value_31 === null) {
                    run.bits |= 32;
                    failure_32 = signal_35; break step_33;
                    value_31 = undefined;
                  }
                }
                if (failure_32 instanceof LoopSignal) { failure_28 = failure_32; break step_29; }
                if (failure_32) firstFailure_30 ??= failure_32.whole();
              }
              {
                let value_36;
                let failure_37;
                step_38: {
                  let filter_39 = frame_26.filter_25;
                  if (filter_39 === IDLE) filter_39 = start_filter_40(frame_26);
                  if (filter_39 instanceof Failure) { failure_37 = filter_39; break step_38; }
                  value_36 = filter_39;
                }
                if (failure_37 instanceof LoopSignal) { failure_28 = failure_37; break step_29; }
                if (failure_37) firstFailure_30 ??= failure_37.whole();
              }
              if (firstFailure_30) { failure_28 = firstFailure_30; break step_29; }
              value_27 = true;
            }
            if (failure_28) {
              if (skipsElement(failure_28, 1)) continue;
              results_19[kept_22++] = failure_28; hasFailed_21 = true; 
              if (failure_28 instanceof LoopSignal) break;
              continue;
            }
            step_41: {
              run.bits |= 24;
              let hasFailed_42 = false;
              let id_43;
              step_44: {
                try {
                  if ((row_24 == null || (id_43 = row_24.id) === undefined) && (id_43 = explainUndefined(row_24, row_24, path_45))) { hasFailed_42 = true; break step_44; }
                }
                catch (error) { id_43 = thrown("value", error, path_45.site); hasFailed_42 = true; break step_44; }
                if (id_43 === undefined || id_43 === null) {
                  run.bits |= 32;
                  id_43 = signal_46; hasFailed_42 = true; break step_44;
                  id_43 = undefined;
                }
              }
              let parts_47;
              step_48: {
                let filter_49 = frame_26.filter_25;
                if (filter_49 === IDLE) filter_49 = start_filter_40(frame_26);
                if (filter_49 instanceof Failure) { parts_47 = filter_49; hasFailed_42 = true; break step_48; }
                parts_47 = filter_49;
              }
              if (hasFailed_42) {
                results_19[kept_22] = buildObject(entries_50, [row_24, id_43, parts_47]); hasFailed_21 = true; break step_41;
              }
              let object_51;
              try { object_51 = { ...spreadable(row_24, entries_50[0].omit), id: id_43, parts: parts_47 }; }
              catch {
                const value_52 = buildObject(entries_50, [row_24, id_43, parts_47]);
                if (value_52 instanceof Failure) { results_19[kept_22] = value_52; hasFailed_21 = true; break step_41; }
                object_51 = value_52;
              }
              results_19[kept_22] = object_51;
            }
            kept_22++;
          }
          if (kept_22 < length_20) results_19.length = kept_22;
          if (hasFailed_21) {
            results_19 = sortOutElements(results_19, 1);
            if (results_19 instanceof Failure) { plain_15 = results_19; hasFailed_14 = true; break step_16; }
          }
        }
        plain_15 = results_19;
      }
      let columns_53;
      step_54: {
        const value_55 = frame.part_0;
        if (value_55 instanceof Failure) { columns_53 = value_55; hasFailed_14 = true; break step_54; }
        columns_53 = value_55;
      }
      let rounds_56;
      step_57: {
        const value_58 = frame.part_1;
        if (value_58 instanceof Failure) { rounds_56 = value_58; hasFailed_14 = true; break step_57; }
        rounds_56 = value_58;
      }
      let shared_59;
      step_60: {
        const value_61 = frame.part_2;
        if (value_61 instanceof Failure) { shared_59 = value_61; hasFailed_14 = true; break step_60; }
        shared_59 = value_61;
      }
      let sharedCount_62;
      step_63: {
        let value_64;
        let failure_65;
        step_66: {
          let list_67 = frame.list_3;
          if (list_67 === IDLE) list_67 = start_list_68(frame);
          if (list_67 instanceof Failure) { failure_65 = failPath(list_67.whole(), path_69); break step_66; }
          let results_70 = null;
          if (Array.isArray(list_67)) {
            const length_71 = list_67.length;
            let hasFailed_72 = false;
            results_70 = new Array(length_71);
            if (length_71 === 0) { run.moreBits[0] |= 512; }
            for (let n_73 = 0; n_73 < length_71; n_73++) {
              const row_74 = list_67[n_73];
              step_75: { results_70[n_73] = {}; }
            }
            if (hasFailed_72) {
              results_70 = sortOutElements(results_70, 19);
              if (results_70 instanceof Failure) { failure_65 = failPath(results_70, path_69); break step_66; }
            }
          }
          try {
            if ((results_70 == null || (value_64 = results_70.length) === undefined) && (value_64 = explainUndefined(results_70, results_70, path_69))) { failure_65 = value_64; break step_66; }
          }
          catch (error) { failure_65 = thrown("value", error, path_69.site); break step_66; }
        }
        if (failure_65) {
          if (!isCaught(failure_65, "catch")) { sharedCount_62 = failure_65; hasFailed_14 = true; break step_63; }
          run.moreBits[0] |= 128;
          value_64 = null;
        }
        sharedCount_62 = value_64;
      }
      if (hasFailed_14) {
        result_12 = buildObject(entries_76, [plain_15, columns_53, rounds_56, shared_59, sharedCount_62]); break step_13;
      }
      result_12 = { plain: plain_15, columns: columns_53, rounds: rounds_56, shared: shared_59, sharedCount: sharedCount_62 };
    }
    finish(frame, result_12);
  }

  function start_part_9(frame) {
    const run = frame.run;
    const input = run.input;
    frame.part_0 = PENDING;
    let value_78;
    let failure_79;
    step_80: {
      try {
        if ((input == null || (value_78 = input.rows) === undefined) && (value_78 = explainUndefined(input, input, path_81))) { failure_79 = value_78; break step_80; }
      }
      catch (error) { failure_79 = thrown("value", error, path_81.site); break step_80; }
    }
    if (failure_79) return settle_part_77(frame, failure_79.whole());
    if (!Array.isArray(value_78)) return settle_part_77(frame, null);
    const length_82 = value_78.length;
    const table_84 = new Table(run, length_82, frame, build_row_83);
    const rows_85 = table_84.rows;
    const users_column_86 = table_84.addColumn(1, undefined, true);
    const later_column_87 = table_84.addColumn(0, 0, false);
    const capped_column_88 = table_84.addColumn(2, undefined, true);
    let kept_89 = 0;
    if (length_82 === 0) { run.bits |= 16384; }
    for (let n_90 = 0; n_90 < length_82; n_90++) {
      const row_91 = value_78[n_90];
      const frame_93 = { run, parent: frame, item: row_91, id_92: IDLE };
      let value_94;
      let failure_95;
      step_96: {
        let id_97 = frame_93.id_92;
        if (id_97 === IDLE) id_97 = start_id_98(frame_93);
        if (id_97 instanceof Failure) { failure_95 = id_97.whole(); break step_96; }
        value_94 = true;
      }
      if (failure_95) {
        if (skipsElement(failure_95, 4)) continue;
        rows_85[kept_89++] = failure_95;
        if (failure_95 instanceof LoopSignal) break;
        continue;
      }
      rows_85[kept_89] = frame_93;
      run.bits |= 14548992;
      let value_99;
      let failure_100;
      step_101: {
        let hasFailed_102 = false;
        let id_103;
        step_104: {
          let id_105 = frame_93.id_92;
          if (id_105 === IDLE) id_105 = start_id_98(frame_93);
          if (id_105 instanceof Failure) { id_103 = id_105; hasFailed_102 = true; break step_104; }
          id_103 = id_105;
        }
        if (hasFailed_102) { failure_100 = buildObject(entries_106, [id_103]); break step_101; }
        value_99 = { id: id_103 };
      }
      if (failure_100) users_column_86.values[kept_89] = failure_100.whole();
      else users_column_86.add(kept_89, value_99);
      let value_107;
      let failure_108;
      step_109: {
        let hasFailed_110 = false;
        let group_111;
        step_112: {
          let id_113 = frame_93.id_92;
          if (id_113 === IDLE) id_113 = start_id_98(frame_93);
          if (id_113 instanceof Failure) { group_111 = id_113.whole(); hasFailed_110 = true; break step_112; }
          group_111 = (typeof id_113 === "number" ? id_113 % 2 : remainder(id_113, 2));
        }
        if (hasFailed_110) { failure_108 = buildObject(entries_114, [group_111]); break step_109; }
        value_107 = { group: group_111 };
      }
      if (failure_108) later_column_87.values[kept_89] = failure_108.whole();
      else later_column_87.add(kept_89, value_107);
      if (!table_84.hasRows) {
        if (frame_93.parent.rate_4 === IDLE) start_rate_115(frame_93.parent);
        if (frame_93.parent.rate_4 === PENDING) {
          table_84.pending++;
          (frame_93.parent.rate_subscribers_5 ??= []).push(countDownTable, table_84);
        }
      }
      let value_116;
      let failure_117;
      step_118: {
        let hasFailed_119 = false;
        let sku_120;
        step_121: {
          let parts_122;
          let _0_123;
          try {
            if ((row_91 == null || (parts_122 = row_91.parts) == null || (_0_123 = parts_122[0]) == null || (sku_120 = _0_123.sku) === undefined) && (sku_120 = explainUndefined(_0_123, row_91, path_124))) { hasFailed_119 = true; break step_121; }
          }
          catch (error) { sku_120 = thrown("value", error, path_124.site); hasFailed_119 = true; break step_121; }
        }
        if (hasFailed_119) { failure_117 = buildObject(entries_125, [sku_120]); break step_118; }
        value_116 = { sku: sku_120 };
      }
      if (failure_117) capped_column_88.values[kept_89] = failure_117.whole();
      else capped_column_88.add(kept_89, value_116);
      table_84.hasRows = true;
      kept_89++;
    }
    table_84.close(kept_89);
  }

  function start_part_10(frame) {
    const run = frame.run;
    const input = run.input;
    frame.part_1 = PENDING;
    let value_127;
    let failure_128;
    step_129: {
      try {
        if ((input == null || (value_127 = input.rows) === undefined) && (value_127 = explainUndefined(input, input, path_130))) { failure_128 = value_127; break step_129; }
      }
      catch (error) { failure_128 = thrown("value", error, path_130.site); break step_129; }
    }
    if (failure_128) return settle_part_126(frame, failure_128.whole());
    if (!Array.isArray(value_127)) return settle_part_126(frame, null);
    const length_131 = value_127.length;
    const elements_132 = new Elements(length_131, 11, frame, settle_part_126);
    if (length_131 === 0) { run.bits |= 67108864; }
    else { run.moreBits[0] |= 4; }
    for (let n_135 = 0; n_135 < length_131; n_135++) {
      const row_136 = value_127[n_135];
      const frame_141 = { run, parent: frame, item: row_136, elements: elements_132, index: n_135, editor_137: IDLE, authors_138: IDLE, waiting_139: 0, waiting_140: 0 };
      start_row_133(frame_141);
    }
    elements_132.close(length_131);
  }

  function start_part_11(frame) {
    const run = frame.run;
    frame.part_2 = PENDING;
    let value_143;
    let failure_144;
    step_145: {
      let list_146 = frame.list_3;
      if (list_146 === IDLE) list_146 = start_list_68(frame);
      if (list_146 instanceof Failure) { failure_144 = list_146; break step_145; }
      value_143 = list_146;
    }
    if (failure_144) return settle_part_142(frame, failure_144.whole());
    if (!Array.isArray(value_143)) return settle_part_142(frame, null);
    const length_147 = value_143.length;
    const elements_148 = new Elements(length_147, 19, frame, settle_part_142);
    if (length_147 === 0) { run.moreBits[0] |= 512; }
    else { run.moreBits[0] |= 6144; }
    for (let n_151 = 0; n_151 < length_147; n_151++) {
      const row_152 = value_143[n_151];
      const frame_154 = { run, parent: row_152, elements: elements_148, index: n_151, waiting_153: 0 };
      start_row_149(frame_154);
    }
    elements_148.close(length_147);
  }

  function start_filter_40(frame) {
    const run = frame.run;
    let result_155;
    step_156: {
      run.bits |= 64;
      const base_157 = frame.item;
      let parts_158;
      try {
        if ((base_157 == null || (parts_158 = base_157.parts) === undefined) && (parts_158 = explainUndefined(base_157, base_157, path_159))) { result_155 = parts_158; break step_156; }
      }
      catch (error) { result_155 = thrown("value", error, path_159.site); break step_156; }
      let results_160 = null;
      if (Array.isArray(parts_158)) {
        const length_161 = parts_158.length;
        let hasFailed_162 = false;
        results_160 = new Array(length_161);
        let kept_163 = 0;
        if (length_161 === 0) { run.bits |= 128; }
        else { run.bits |= 256; }
        for (let n_164 = 0; n_164 < length_161; n_164++) {
          const part_165 = parts_158[n_164];
          let value_166;
          let failure_167;
          step_168: {
            let firstFailure_169;
            {
              let value_170;
              let failure_171;
              step_172: {
                let recalled_173;
                try {
                  if ((part_165 == null || (recalled_173 = part_165.recalled) === undefined) && (recalled_173 = explainUndefined(part_165, part_165, path_174))) { failure_171 = recalled_173; break step_172; }
                }
                catch (error) { failure_171 = thrown("value", error, path_174.site); break step_172; }
                if (recalled_173) {
                  run.bits |= 512;
                  failure_171 = signal_175; break step_172;
                  value_170 = undefined;
                }
                else {
                  run.bits |= 1024;
                  try {
                    if ((part_165 == null || (value_170 = part_165.sku) === undefined) && (value_170 = explainUndefined(part_165, part_165, path_176))) { failure_171 = value_170; break step_172; }
                  }
                  catch (error) { failure_171 = thrown("value", error, path_176.site); break step_172; }
                }
              }
              if (failure_171 instanceof LoopSignal) { failure_167 = failure_171; break step_168; }
              if (failure_171) firstFailure_169 ??= failure_171.whole();
            }
            {
              let value_177;
              let failure_178;
              step_179: {
                run.bits |= 2048;
                try {
                  if ((part_165 == null || (value_177 = part_165.count) === undefined) && (value_177 = explainUndefined(part_165, part_165, path_180))) { failure_178 = value_177; break step_179; }
                }
                catch (error) { failure_178 = thrown("value", error, path_180.site); break step_179; }
                if (!value_177) {
                  run.bits |= 4096;
                  failure_178 = signal_181; break step_179;
                  value_177 = undefined;
                }
              }
              if (failure_178 instanceof LoopSignal) { failure_167 = failure_178; break step_168; }
              if (failure_178) firstFailure_169 ??= failure_178.whole();
            }
            if (firstFailure_169) { failure_167 = firstFailure_169; break step_168; }
            value_166 = true;
          }
          if (failure_167) {
            if (skipsElement(failure_167, 16)) continue;
            results_160[kept_163++] = failure_167; hasFailed_162 = true; 
            if (failure_167 instanceof LoopSignal) break;
            continue;
          }
          step_182: {
            run.bits |= 2304;
            let hasFailed_183 = false;
            let sku_184;
            step_185: {
              let recalled_186;
              try {
                if ((part_165 == null || (recalled_186 = part_165.recalled) === undefined) && (recalled_186 = explainUndefined(part_165, part_165, path_187))) { sku_184 = recalled_186; hasFailed_183 = true; break step_185; }
              }
              catch (error) { sku_184 = thrown("value", error, path_187.site); hasFailed_183 = true; break step_185; }
              if (recalled_186) {
                run.bits |= 512;
                sku_184 = signal_188; hasFailed_183 = true; break step_185;
                sku_184 = undefined;
              }
              else {
                run.bits |= 1024;
                try {
                  if ((part_165 == null || (sku_184 = part_165.sku) === undefined) && (sku_184 = explainUndefined(part_165, part_165, path_189))) { hasFailed_183 = true; break step_185; }
                }
                catch (error) { sku_184 = thrown("value", error, path_189.site); hasFailed_183 = true; break step_185; }
              }
            }
            let count_190;
            step_191: {
              try {
                if ((part_165 == null || (count_190 = part_165.count) === undefined) && (count_190 = explainUndefined(part_165, part_165, path_192))) { hasFailed_183 = true; break step_191; }
              }
              catch (error) { count_190 = thrown("value", error, path_192.site); hasFailed_183 = true; break step_191; }
              if (!count_190) {
                run.bits |= 4096;
                count_190 = signal_193; hasFailed_183 = true; break step_191;
                count_190 = undefined;
              }
            }
            if (hasFailed_183) {
              results_160[kept_163] = buildObject(entries_194, [sku_184, count_190]); hasFailed_162 = true; break step_182;
            }
            results_160[kept_163] = { sku: sku_184, count: count_190 };
          }
          kept_163++;
        }
        if (kept_163 < length_161) results_160.length = kept_163;
        if (hasFailed_162) {
          results_160 = sortOutElements(results_160, 16);
          if (results_160 instanceof Failure) { result_155 = results_160; break step_156; }
        }
      }
      result_155 = results_160;
    }
    return (frame.filter_25 = result_155);
  }

  function start_list_68(frame) {
    const run = frame.run;
    const input = run.input;
    let result_195;
    step_196: {
      run.moreBits[0] |= 16;
      let rows_197;
      try {
        if ((input == null || (rows_197 = input.rows) === undefined) && (rows_197 = explainUndefined(input, input, path_198))) { result_195 = rows_197.whole(); break step_196; }
      }
      catch (error) { result_195 = thrown("value", error, path_198.site).whole(); break step_196; }
      const frames_201 = Array.isArray(rows_197) ? Array.from(rows_197, (item) => ({ run, parent: frame, item, later_199: IDLE, later_subscribers_200: undefined })) : null;
      result_195 = frames_201;
    }
    return (frame.list_3 = result_195);
  }

  function settle_part_77(frame, value) {
    frame.part_0 = value;
    if (--frame.waiting_6 === 0) resume_7(frame);
  }

  function build_row_83(table) {
    const frame = table.frame;
    const run = frame.run;
    const rows_202 = table.rows;
    const users_column_203 = table.columns[0].values;
    const later_column_204 = table.columns[1].values;
    const capped_column_205 = table.columns[2].values;
    let hasFailed_206 = false;
    for (let row_207 = 0; row_207 < rows_202.length; row_207++) {
      const row_208 = rows_202[row_207];
      if (row_208 instanceof Failure) { hasFailed_206 = true; continue; }
      const users_209 = users_column_203[row_207];
      const later_210 = later_column_204[row_207];
      const capped_211 = capped_column_205[row_207];
      step_212: {
        let hasFailed_213 = false;
        let name_214;
        step_215: {
          let value_216;
          let failure_217;
          step_218: {
            if (users_209 instanceof Failure) { failure_217 = failPath(users_209, path_219); break step_218; }
            try {
              if ((users_209 == null || (value_216 = users_209.name) === undefined) && (value_216 = explainUndefined(users_209, users_209, path_219))) { failure_217 = value_216; break step_218; }
            }
            catch (error) { failure_217 = thrown("value", error, path_219.site); break step_218; }
          }
          if (failure_217) {
            if (!isCaught(failure_217, "catch")) { name_214 = failure_217; hasFailed_213 = true; break step_215; }
            run.bits |= 2097152;
            value_216 = "unknown";
          }
          name_214 = value_216;
        }
        let group_220;
        step_221: {
          let hasFailed_222 = false;
          let value_223;
          step_224: {
            if (later_210 instanceof Failure) { value_223 = failPath(later_210, path_225); hasFailed_222 = true; break step_224; }
            try {
              if ((later_210 == null || (value_223 = later_210.group) === undefined) && (value_223 = explainUndefined(later_210, later_210, path_225))) { hasFailed_222 = true; break step_224; }
            }
            catch (error) { value_223 = thrown("value", error, path_225.site); hasFailed_222 = true; break step_224; }
          }
          let value_226;
          step_227: {
            const value_228 = row_208.parent.rate_4;
            if (value_228 instanceof Failure) { value_226 = failPath(value_228, path_229); hasFailed_222 = true; break step_227; }
            try {
              if ((value_228 == null || (value_226 = value_228.factor) === undefined) && (value_226 = explainUndefined(value_228, value_228, path_229))) { hasFailed_222 = true; break step_227; }
            }
            catch (error) { value_226 = thrown("value", error, path_229.site); hasFailed_222 = true; break step_227; }
          }
          if (hasFailed_222) { group_220 = failureAmong([value_223, value_226]); hasFailed_213 = true; break step_221; }
          group_220 = (typeof value_223 === "number" && typeof value_226 === "number" ? value_223 * value_226 : multiply(value_223, value_226));
        }
        let sku_230;
        step_231: {
          let value_232;
          let failure_233;
          step_234: {
            if (capped_211 instanceof Failure) { failure_233 = failPath(capped_211, path_235); break step_234; }
            try {
              if ((capped_211 == null || (value_232 = capped_211.sku) === undefined) && (value_232 = explainUndefined(capped_211, capped_211, path_235))) { failure_233 = value_232; break step_234; }
            }
            catch (error) { failure_233 = thrown("value", error, path_235.site); break step_234; }
          }
          if (failure_233) {
            if (!isCaught(failure_233, "catch")) { sku_230 = failure_233; hasFailed_213 = true; break step_231; }
            run.bits |= 16777216;
            value_232 = null;
          }
          sku_230 = value_232;
        }
        if (hasFailed_213) {
          rows_202[row_207] = buildObject(entries_236, [name_214, group_220, sku_230]); hasFailed_206 = true; break step_212;
        }
        rows_202[row_207] = { name: name_214, group: group_220, sku: sku_230 };
      }
    }
    settle_part_77(frame, hasFailed_206 ? sortOutElements(rows_202, 4) : rows_202);
  }

  function start_id_98(frame) {
    const run = frame.run;
    let result_237;
    step_238: {
      run.bits |= 32768;
      const base_239 = frame.item;
      try {
        if ((base_239 == null || (result_237 = base_239.id) === undefined) && (result_237 = explainUndefined(base_239, base_239, path_240))) { break step_238; }
      }
      catch (error) { result_237 = thrown("value", error, path_240.site); break step_238; }
      if (result_237 === undefined || result_237 === null) {
        run.bits |= 65536;
        result_237 = signal_241; break step_238;
        result_237 = undefined;
      }
    }
    return (frame.id_92 = result_237);
  }

  function start_rate_115(frame) {
    const run = frame.run;
    frame.rate_4 = PENDING;
    run.bits |= 1;
    let value_243;
    let failure_244;
    step_245: { value_243 = { factor: 2 }; }
    if (failure_244) return settle_rate_242(frame, failure_244.whole());
    run.call(0, value_243, frame, settle_rate_242, 0);
  }

  function settle_part_126(frame, value) {
    frame.part_1 = value;
    if (--frame.waiting_6 === 0) resume_7(frame);
  }

  function start_row_133(frame) {
    let pending_247 = 0;
    if (frame.editor_137 === IDLE) start_editor_248(frame);
    if (frame.editor_137 === PENDING) pending_247++;
    if (pending_247 > 0) frame.waiting_139 = pending_247;
    else resume_246(frame);
  }

  function settle_row_134(frame, value) { frame.elements.settle(frame.index, value); }

  function settle_part_142(frame, value) {
    frame.part_2 = value;
    if (--frame.waiting_6 === 0) resume_7(frame);
  }

  function start_row_149(frame) {
    let pending_250 = 0;
    if (frame.parent.later_199 === IDLE) start_later_251(frame.parent);
    if (frame.parent.later_199 === PENDING) {
      pending_250++;
      (frame.parent.later_subscribers_200 ??= []).push(countDown_252, frame);
    }
    if (pending_250 > 0) frame.waiting_153 = pending_250;
    else resume_249(frame);
  }

  function settle_row_150(frame, value) { frame.elements.settle(frame.index, value); }

  function settle_rate_242(frame, value) {
    frame.rate_4 = value;
    if (frame.rate_subscribers_5) notify(frame.rate_subscribers_5);
  }

  function resume_246(frame) {
    const run = frame.run;
    let result_253;
    step_254: {
      let hasFailed_255 = false;
      let value_256;
      step_257: {
        const value_258 = frame.editor_137;
        if (value_258 instanceof Failure) { value_256 = failPath(value_258, path_259); hasFailed_255 = true; break step_257; }
        try {
          if ((value_258 == null || (value_256 = value_258.name) === undefined) && (value_256 = explainUndefined(value_258, value_258, path_259))) { hasFailed_255 = true; break step_257; }
        }
        catch (error) { value_256 = thrown("value", error, path_259.site); hasFailed_255 = true; break step_257; }
        if (value_256 === undefined || value_256 === null) {
          run.moreBits[0] |= 8;
          value_256 = signal_260; hasFailed_255 = true; break step_257;
          value_256 = undefined;
        }
      }
      let value_261;
      step_262: {
        let hasFailed_263 = false;
        let editor_264;
        step_265: {
          const value_266 = frame.editor_137;
          if (value_266 instanceof Failure) { editor_264 = failPath(value_266, path_267); hasFailed_263 = true; break step_265; }
          try {
            if ((value_266 == null || (editor_264 = value_266.name) === undefined) && (editor_264 = explainUndefined(value_266, value_266, path_267))) { hasFailed_263 = true; break step_265; }
          }
          catch (error) { editor_264 = thrown("value", error, path_267.site); hasFailed_263 = true; break step_265; }
          if (editor_264 === undefined || editor_264 === null) {
            run.moreBits[0] |= 8;
            editor_264 = signal_268; hasFailed_263 = true; break step_265;
            editor_264 = undefined;
          }
        }
        if (hasFailed_263) { value_261 = buildObject(entries_269, [editor_264]); hasFailed_255 = true; break step_262; }
        value_261 = { editor: editor_264 };
      }
      if (hasFailed_255) { result_253 = scopeFailure(parts_270, [value_256, value_261]); break step_254; }
      result_253 = value_261;
    }
    settle_row_134(frame, result_253);
  }

  function start_editor_248(frame) {
    const run = frame.run;
    frame.editor_137 = PENDING;
    run.moreBits[0] |= 2;
    run.bits |= 134217728;
    let pending_273 = 0;
    if (frame.authors_138 === IDLE) start_authors_274(frame);
    if (frame.authors_138 === PENDING) pending_273++;
    if (frame.parent.rate_4 === IDLE) start_rate_115(frame.parent);
    if (frame.parent.rate_4 === PENDING) {
      pending_273++;
      (frame.parent.rate_subscribers_5 ??= []).push(countDown_275, frame);
    }
    if (pending_273 > 0) frame.waiting_140 = pending_273;
    else resume_272(frame);
  }

  function resume_249(frame) {
    const run = frame.run;
    let result_276;
    step_277: {
      let hasFailed_278 = false;
      let id_279;
      step_280: {
        const value_281 = frame.parent.later_199;
        if (value_281 instanceof Failure) { id_279 = failPath(value_281, path_282); hasFailed_278 = true; break step_280; }
        try {
          if ((value_281 == null || (id_279 = value_281.id) === undefined) && (id_279 = explainUndefined(value_281, value_281, path_282))) { hasFailed_278 = true; break step_280; }
        }
        catch (error) { id_279 = thrown("value", error, path_282.site); hasFailed_278 = true; break step_280; }
      }
      let name_283;
      step_284: {
        const base_285 = frame.parent.item;
        try {
          if ((base_285 == null || (name_283 = base_285.name) === undefined) && (name_283 = explainUndefined(base_285, base_285, path_286))) { hasFailed_278 = true; break step_284; }
        }
        catch (error) { name_283 = thrown("value", error, path_286.site); hasFailed_278 = true; break step_284; }
        if (name_283 === undefined || name_283 === null) {
          run.moreBits[0] |= 8192;
          name_283 = "none";
        }
      }
      if (hasFailed_278) { result_276 = buildObject(entries_287, [id_279, name_283]); break step_277; }
      result_276 = { id: id_279, name: name_283 };
    }
    settle_row_150(frame, result_276);
  }

  function start_later_251(frame) {
    const run = frame.run;
    frame.later_199 = PENDING;
    run.moreBits[0] |= 1024;
    let value_289;
    let failure_290;
    step_291: {
      let hasFailed_292 = false;
      let id_293;
      step_294: {
        const base_295 = frame.item;
        try {
          if ((base_295 == null || (id_293 = base_295.id) === undefined) && (id_293 = explainUndefined(base_295, base_295, path_296))) { hasFailed_292 = true; break step_294; }
        }
        catch (error) { id_293 = thrown("value", error, path_296.site); hasFailed_292 = true; break step_294; }
      }
      if (hasFailed_292) { failure_290 = buildObject(entries_297, [id_293]); break step_291; }
      value_289 = { id: id_293 };
    }
    if (failure_290) return settle_later_288(frame, failure_290.whole());
    run.call(0, value_289, frame, settle_later_288, 0);
  }

  function countDown_252(frame) { if (--frame.waiting_153 === 0) resume_249(frame); }

  function settle_editor_271(frame, value) {
    frame.editor_137 = value;
    if (--frame.waiting_139 === 0) resume_246(frame);
  }

  function resume_272(frame) {
    const run = frame.run;
    let value_298;
    let failure_299;
    step_300: {
      let hasFailed_301 = false;
      let id_302;
      step_303: {
        let hasFailed_304 = false;
        let value_305;
        step_306: {
          const value_307 = frame.authors_138;
          if (value_307 instanceof Failure) { value_305 = failPath(value_307, path_308); hasFailed_304 = true; break step_306; }
          try {
            if ((value_307 == null || (value_305 = value_307.id) === undefined) && (value_305 = explainUndefined(value_307, value_307, path_308))) { hasFailed_304 = true; break step_306; }
          }
          catch (error) { value_305 = thrown("value", error, path_308.site); hasFailed_304 = true; break step_306; }
        }
        let value_309;
        step_310: {
          const value_311 = frame.parent.rate_4;
          if (value_311 instanceof Failure) { value_309 = failPath(value_311, path_312); hasFailed_304 = true; break step_310; }
          try {
            if ((value_311 == null || (value_309 = value_311.factor) === undefined) && (value_309 = explainUndefined(value_311, value_311, path_312))) { hasFailed_304 = true; break step_310; }
          }
          catch (error) { value_309 = thrown("value", error, path_312.site); hasFailed_304 = true; break step_310; }
        }
        if (hasFailed_304) { id_302 = failureAmong([value_305, value_309]); hasFailed_301 = true; break step_303; }
        id_302 = (typeof value_305 === "number" && typeof value_309 === "number" ? value_305 + value_309 : add(value_305, value_309));
      }
      if (hasFailed_301) { failure_299 = buildObject(entries_313, [id_302]); break step_300; }
      value_298 = { id: id_302 };
    }
    if (failure_299) return settle_editor_271(frame, failure_299.whole());
    run.call(3, value_298, frame, settle_editor_271, 0);
  }

  function start_authors_274(frame) {
    const run = frame.run;
    frame.authors_138 = PENDING;
    let value_315;
    let failure_316;
    step_317: {
      let hasFailed_318 = false;
      let id_319;
      step_320: {
        let value_321;
        const base_322 = frame.item;
        try {
          if ((base_322 == null || (value_321 = base_322.id) === undefined) && (value_321 = explainUndefined(base_322, base_322, path_323))) { id_319 = value_321.whole(); hasFailed_318 = true; break step_320; }
        }
        catch (error) { id_319 = thrown("value", error, path_323.site).whole(); hasFailed_318 = true; break step_320; }
        if (value_321 === undefined || value_321 === null) {
          run.moreBits[0] |= 1;
          value_321 = 1;
        }
        id_319 = (typeof value_321 === "number" ? value_321 * 2 : multiply(value_321, 2));
      }
      if (hasFailed_318) { failure_316 = buildObject(entries_324, [id_319]); break step_317; }
      value_315 = { id: id_319 };
    }
    if (failure_316) return settle_authors_314(frame, failure_316.whole());
    run.call(3, value_315, frame, settle_authors_314, 0);
  }

  function countDown_275(frame) { if (--frame.waiting_140 === 0) resume_272(frame); }

  function settle_later_288(frame, value) {
    frame.later_199 = value;
    if (frame.later_subscribers_200) notify(frame.later_subscribers_200);
  }

  function settle_authors_314(frame, value) {
    frame.authors_138 = value;
    if (--frame.waiting_140 === 0) resume_272(frame);
  }

  const path_18 = { site: { file: files[0], loc: { startLine: 119, startColumn: 14, endLine: 119, endColumn: 19 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_34 = { site: { file: files[0], loc: { startLine: 121, startColumn: 12, endLine: 121, endColumn: 17 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_35 = new LoopSignal(1, true);
  const path_45 = { site: { file: files[0], loc: { startLine: 121, startColumn: 12, endLine: 121, endColumn: 17 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_46 = new LoopSignal(1, true);
  const entries_50 = [{ rank: 87, omit: [], site: { file: files[0], loc: { startLine: 120, startColumn: 5, endLine: 120, endColumn: 14 } } }, { key: "id", rank: 88 }, { key: "parts", rank: 89 }];
  const path_69 = { site: { file: files[0], loc: { startLine: 148, startColumn: 20, endLine: 148, endColumn: 35 } }, segments: [{ key: "length", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_76 = [{ key: "plain", rank: 86 }, { key: "columns", rank: 92 }, { key: "rounds", rank: 100 }, { key: "shared", rank: 105 }, { key: "sharedCount", rank: 106 }];
  const path_81 = { site: { file: files[0], loc: { startLine: 127, startColumn: 16, endLine: 127, endColumn: 21 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_106 = [{ key: "id", rank: 94 }];
  const entries_114 = [{ key: "group", rank: 95 }];
  const path_124 = { site: { file: files[0], loc: { startLine: 134, startColumn: 19, endLine: 134, endColumn: 34 } }, segments: [{ key: "parts", isOptional: false, skipsMissing: true }, { key: 0, isOptional: false, skipsMissing: false }, { key: "sku", isOptional: false, skipsMissing: false }], entersParts: false };
  const entries_125 = [{ key: "sku", rank: 96 }];
  const path_130 = { site: { file: files[0], loc: { startLine: 139, startColumn: 15, endLine: 139, endColumn: 20 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_159 = { site: { file: files[0], loc: { startLine: 122, startColumn: 15, endLine: 122, endColumn: 23 } }, segments: [{ key: "parts", isOptional: false, skipsMissing: true }], entersParts: false };
  const path_174 = { site: { file: files[0], loc: { startLine: 123, startColumn: 15, endLine: 123, endColumn: 27 } }, segments: [{ key: "recalled", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_175 = new LoopSignal(1, false);
  const path_176 = { site: { file: files[0], loc: { startLine: 123, startColumn: 44, endLine: 123, endColumn: 51 } }, segments: [{ key: "sku", isOptional: false, skipsMissing: true }], entersParts: false };
  const path_180 = { site: { file: files[0], loc: { startLine: 124, startColumn: 17, endLine: 124, endColumn: 26 } }, segments: [{ key: "count", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_181 = new LoopSignal(16, false);
  const path_187 = { site: { file: files[0], loc: { startLine: 123, startColumn: 15, endLine: 123, endColumn: 27 } }, segments: [{ key: "recalled", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_188 = new LoopSignal(1, false);
  const path_189 = { site: { file: files[0], loc: { startLine: 123, startColumn: 44, endLine: 123, endColumn: 51 } }, segments: [{ key: "sku", isOptional: false, skipsMissing: true }], entersParts: false };
  const path_192 = { site: { file: files[0], loc: { startLine: 124, startColumn: 17, endLine: 124, endColumn: 26 } }, segments: [{ key: "count", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_193 = new LoopSignal(16, false);
  const entries_194 = [{ key: "sku", rank: 90 }, { key: "count", rank: 91 }];
  const path_198 = { site: { file: files[0], loc: { startLine: 146, startColumn: 17, endLine: 146, endColumn: 22 } }, segments: [{ key: "rows", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_219 = { site: { file: files[0], loc: { startLine: 135, startColumn: 14, endLine: 135, endColumn: 23 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_225 = { site: { file: files[0], loc: { startLine: 136, startColumn: 15, endLine: 136, endColumn: 25 } }, segments: [{ key: "group", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_229 = { site: { file: files[0], loc: { startLine: 136, startColumn: 29, endLine: 136, endColumn: 39 } }, segments: [{ key: "factor", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_235 = { site: { file: files[0], loc: { startLine: 137, startColumn: 13, endLine: 137, endColumn: 22 } }, segments: [{ key: "sku", isOptional: false, skipsMissing: false }], entersParts: false };
  const entries_236 = [{ key: "name", rank: 97 }, { key: "group", rank: 98 }, { key: "sku", rank: 99 }];
  const path_240 = { site: { file: files[0], loc: { startLine: 131, startColumn: 17, endLine: 131, endColumn: 22 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const signal_241 = new LoopSignal(4, false);
  const path_259 = { site: { file: files[0], loc: { startLine: 144, startColumn: 16, endLine: 144, endColumn: 26 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const signal_260 = new LoopSignal(11, false);
  const path_267 = { site: { file: files[0], loc: { startLine: 144, startColumn: 16, endLine: 144, endColumn: 26 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const signal_268 = new LoopSignal(11, false);
  const entries_269 = [{ key: "editor", rank: 103 }];
  const parts_270 = [{ rank: 103, isFilter: true }, {  }];
  const path_282 = { site: { file: files[1], loc: { startLine: 50, startColumn: 12, endLine: 50, endColumn: 19 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_286 = { site: { file: files[1], loc: { startLine: 51, startColumn: 14, endLine: 51, endColumn: 21 } }, segments: [{ key: "name", isOptional: false, skipsMissing: true }], entersParts: false };
  const entries_287 = [{ key: "id", rank: 149 }, { key: "name", rank: 150 }];
  const path_296 = { site: { file: files[1], loc: { startLine: 49, startColumn: 17, endLine: 49, endColumn: 22 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const entries_297 = [{ key: "id", rank: 148 }];
  const path_308 = { site: { file: files[0], loc: { startLine: 143, startColumn: 18, endLine: 143, endColumn: 26 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_312 = { site: { file: files[0], loc: { startLine: 143, startColumn: 30, endLine: 143, endColumn: 40 } }, segments: [{ key: "factor", isOptional: false, skipsMissing: false }], entersParts: false };
  const entries_313 = [{ key: "id", rank: 102 }];
  const path_323 = { site: { file: files[0], loc: { startLine: 142, startColumn: 19, endLine: 142, endColumn: 24 } }, segments: [{ key: "id", isOptional: false, skipsMissing: true }], entersParts: false };
  const entries_324 = [{ key: "id", rank: 101 }];
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n  with output as o\n  with later as rate\n\n\n  rate.factor = 2\n  o.plain <- i.rows[] as row {\n    ... <- row\n    .id <- row.id ?? break\n    .parts <- row.parts[] as part {\n      .sku <- part.recalled ? continue 2 : part.sku\n      .count <- part.count || continue\n\n  }\n  o.columns <- i.rows[] as row {\n    with users\n    with later memoize\n    with capped\n    alias id <- row.id ?? continue\n\n    later.group <- id % 2\n    capped.sku <- row.parts[0].sku\n    .name <- users.name catch \"unknown\"\n    .group <- later.group * rate.factor\n    .sku <- capped.sku catch null\n  }\n  o.rounds <- i.rows[] as row {\n    with authors as author\n    with authors as editor\n    author.id <- (row.id ?? 1) * 2\n    editor.id <- author.id + rate.factor\n    .editor <- editor.name ?? continue\n  }\n  lines.rows <- i.rows\n  o.shared <- lines.all\n  o.sharedCount <- lines.all.length catch null" }, { filename: "shared.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n    with later\n    later.id <- row.id\n    .id <- later.id\n    .name <- row.name ?? \"none\"" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 42, loopDepth: 2, deepestLoop: { file: files[0], loc: { startLine: 122, startColumn: 30, endLine: 122, endColumn: 33 } }, tools: [{ name: "later", fn: "later", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 115, startColumn: 8, endLine: 115, endColumn: 12 } } }, { name: "users", fn: "users", signature: "[\"batch\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 128, startColumn: 10, endLine: 128, endColumn: 14 } } }, { name: "capped", fn: "capped", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 130, startColumn: 10, endLine: 130, endColumn: 15 } } }, { name: "authors", fn: "authors", signature: "[\"batch\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 140, startColumn: 10, endLine: 140, endColumn: 16 } } }] };

export default loadCompiledBridge(description, create);
