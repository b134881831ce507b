// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, PENDING, buildObject, divide, explainUndefined, failPath, failureAmong, frozenJson, greater, isCaught, isThenable, joinEscaped, notEqual, scopeFailure, spreadable, thrown, toText } = runtime;

  function start(run) {
    const frame = { run, part_0: IDLE, bare_1: IDLE, part_2: IDLE, part_3: IDLE, site_4: IDLE, part_5: IDLE, part_6: IDLE, part_7: IDLE, later_8: IDLE, later_9: IDLE, part_10: IDLE, part_11: IDLE, part_12: IDLE, users_13: IDLE, geo_14: IDLE, part_15: IDLE, input_16: IDLE, input_17: IDLE, input_18: IDLE, later_19: IDLE, input_20: IDLE, spare_21: IDLE, input_22: IDLE, rescued_23: IDLE, candidate_24: IDLE, candidate_25: IDLE, slow_26: IDLE, capped_27: IDLE, id_28: IDLE, capped_29: IDLE, capped_30: IDLE, cheap_31: IDLE, waiting_32: 0, waiting_33: 0, waiting_34: 0, waiting_35: 0, waiting_36: 0, waiting_37: 0, waiting_38: 0, waiting_39: 0, waiting_40: 0, waiting_41: 0, waiting_42: 0, waiting_43: 0, waiting_44: 0, waiting_45: 0, waiting_46: 0, waiting_47: 0 };
    run.moreBits[0] |= 835574;
    run.bits |= 48566271;
    let pending_49 = 0;
    if (frame.part_0 === IDLE) start_part_50(frame);
    if (frame.bare_1 === IDLE) start_bare_51(frame);
    if (frame.bare_1 === PENDING) pending_49++;
    if (frame.part_2 === IDLE) start_part_52(frame);
    if (frame.part_2 === PENDING) pending_49++;
    if (frame.part_3 === IDLE) start_part_53(frame);
    if (frame.part_3 === PENDING) pending_49++;
    if (frame.site_4 === IDLE) start_site_54(frame);
    if (frame.site_4 === PENDING) pending_49++;
    if (frame.part_5 === IDLE) start_part_55(frame);
    if (frame.part_6 === IDLE) start_part_56(frame);
    if (frame.part_7 === IDLE) start_part_57(frame);
    if (frame.later_8 === IDLE) start_later_58(frame);
    if (frame.later_8 === PENDING) pending_49++;
    if (frame.later_9 === IDLE) start_later_59(frame);
    if (frame.later_9 === PENDING) pending_49++;
    if (frame.part_10 === IDLE) start_part_60(frame);
    if (frame.part_10 === PENDING) pending_49++;
    if (frame.part_11 === IDLE) start_part_61(frame);
    if (frame.part_11 === PENDING) pending_49++;
    if (frame.part_12 === IDLE) start_part_62(frame);
    if (frame.part_12 === PENDING) pending_49++;
    if (frame.users_13 === IDLE) start_users_63(frame);
    if (frame.users_13 === PENDING) pending_49++;
    if (frame.geo_14 === IDLE) start_geo_64(frame);
    if (frame.geo_14 === PENDING) pending_49++;
    if (frame.part_15 === IDLE) start_part_65(frame);
    if (pending_49 > 0) frame.waiting_32 = pending_49;
    else resume_48(frame);
  }

  function finish(frame, output) { frame.run.finish(output); }

  function resume_48(frame) {
    const run = frame.run;
    const input = run.input;
    const tool_237 = run.unobserved(10);
    const context = run.syncContext();
    const tool_242 = run.unobserved(11);
    const tool_247 = run.unobserved(12);
    const tool_261 = run.unobserved(13);
    const tool_266 = run.unobserved(14);
    let result_66;
    step_67: {
      let hasFailed_68 = false;
      let value_69;
      step_70: {
        let part_71 = frame.part_0;
        if (part_71 === IDLE) part_71 = start_part_50(frame);
        if (part_71 instanceof Failure) { value_69 = part_71; hasFailed_68 = true; break step_70; }
        value_69 = part_71;
      }
      let value_72;
      step_73: {
        let hasFailed_74 = false;
        let api_75;
        step_76: {
          const value_77 = frame.bare_1;
          if (value_77 instanceof Failure) { api_75 = failPath(value_77, path_78); hasFailed_74 = true; break step_76; }
          api_75 = value_77;
        }
        let spare_79;
        step_80: {
          const value_81 = frame.part_2;
          if (value_81 instanceof Failure) { spare_79 = failPath(value_81, path_82); hasFailed_74 = true; break step_80; }
          try {
            if ((value_81 == null || (spare_79 = value_81.name) === undefined) && (spare_79 = explainUndefined(value_81, value_81, path_82))) { hasFailed_74 = true; break step_80; }
          }
          catch (error) { spare_79 = thrown("value", error, path_82.site); hasFailed_74 = true; break step_80; }
        }
        let rescued_83;
        step_84: {
          const value_85 = frame.part_3;
          if (value_85 instanceof Failure) { rescued_83 = failPath(value_85, path_86); hasFailed_74 = true; break step_84; }
          rescued_83 = value_85;
        }
        let site_87;
        step_88: {
          const value_89 = frame.site_4;
          if (value_89 instanceof Failure) { site_87 = failPath(value_89, path_90); hasFailed_74 = true; break step_88; }
          site_87 = value_89;
        }
        let now_91;
        step_92: {
          let part_93 = frame.part_5;
          if (part_93 === IDLE) part_93 = start_part_55(frame);
          if (part_93 instanceof Failure) { now_91 = part_93; hasFailed_74 = true; break step_92; }
          now_91 = part_93;
        }
        let once_94;
        step_95: {
          let part_96 = frame.part_6;
          if (part_96 === IDLE) part_96 = start_part_56(frame);
          if (part_96 instanceof Failure) { once_94 = part_96; hasFailed_74 = true; break step_95; }
          once_94 = part_96;
        }
        let onceAgain_97;
        step_98: {
          let part_99 = frame.part_7;
          if (part_99 === IDLE) part_99 = start_part_57(frame);
          if (part_99 instanceof Failure) { onceAgain_97 = part_99; hasFailed_74 = true; break step_98; }
          onceAgain_97 = part_99;
        }
        let cached_100;
        step_101: {
          const value_102 = frame.later_8;
          if (value_102 instanceof Failure) { cached_100 = failPath(value_102, path_103); hasFailed_74 = true; break step_101; }
          cached_100 = value_102;
        }
        let cachedAgain_104;
        step_105: {
          const value_106 = frame.later_9;
          if (value_106 instanceof Failure) { cachedAgain_104 = failPath(value_106, path_107); hasFailed_74 = true; break step_105; }
          cachedAgain_104 = value_106;
        }
        let id_108;
        step_109: {
          const value_110 = frame.part_10;
          if (value_110 instanceof Failure) { id_108 = value_110; hasFailed_74 = true; break step_109; }
          id_108 = value_110;
        }
        let either_111;
        step_112: {
          const value_113 = frame.part_11;
          if (value_113 instanceof Failure) { either_111 = value_113; hasFailed_74 = true; break step_112; }
          either_111 = value_113;
        }
        let branch_114;
        step_115: {
          const value_116 = frame.part_12;
          if (value_116 instanceof Failure) { branch_114 = value_116; hasFailed_74 = true; break step_115; }
          branch_114 = value_116;
        }
        let user_117;
        step_118: {
          let value_119;
          let failure_120;
          step_121: {
            const value_122 = frame.users_13;
            if (value_122 instanceof Failure) { failure_120 = value_122; break step_121; }
            value_119 = value_122;
          }
          if (failure_120) {
            if (!isCaught(failure_120, "catch")) { user_117 = failPath(failure_120, path_123); hasFailed_74 = true; break step_118; }
            value_119 = undefined;
          }
          try { user_117 = value_119?.name; }
          catch (error) { user_117 = thrown("value", error, path_123.site); hasFailed_74 = true; break step_118; }
        }
        let geo_124;
        step_125: {
          const value_126 = frame.geo_14;
          if (value_126 instanceof Failure) { geo_124 = failPath(value_126, path_127); hasFailed_74 = true; break step_125; }
          geo_124 = value_126;
        }
        let amount_128;
        step_129: {
          let value_130;
          let failure_131;
          step_132: {
            let input_133 = frame.input_16;
            if (input_133 === IDLE) input_133 = start_input_134(frame);
            if (input_133 instanceof Failure) {
              failure_131 = failPath(failPath(failPath(input_133, path_135).whole(), path_136), path_137); break step_132;
            }
            let in_138;
            try {
              if ((input_133 == null || (in_138 = input_133.in) === undefined) && (in_138 = explainUndefined(input_133, input_133, path_135))) { failure_131 = failPath(failPath(in_138.whole(), path_136), path_137); break step_132; }
            }
            catch (error) {
              failure_131 = failPath(failPath(thrown("value", error, path_135.site).whole(), path_136), path_137); break step_132;
            }
            let value_139;
            if (notEqual(in_138, null)) { value_139 = true; }
            else {
              failure_131 = failPath(failPath(new Failure("throw", "no amount", site_140), path_136), path_137); break step_132;
              value_139 = !!undefined;
            }
            run.moreBits[0] |= 1048576;
            let hasFailed_141 = false;
            let amount_142;
            step_143: {
              let input_144 = frame.input_16;
              if (input_144 === IDLE) input_144 = start_input_134(frame);
              if (input_144 instanceof Failure) { amount_142 = failPath(input_144, path_145).whole(); hasFailed_141 = true; break step_143; }
              let in_146;
              try {
                if ((input_144 == null || (in_146 = input_144.in) === undefined) && (in_146 = explainUndefined(input_144, input_144, path_145))) { amount_142 = in_146.whole(); hasFailed_141 = true; break step_143; }
              }
              catch (error) { amount_142 = thrown("value", error, path_145.site).whole(); hasFailed_141 = true; break step_143; }
              amount_142 = (typeof in_146 === "number" ? in_146 / 100 : divide(in_146, 100));
            }
            if (hasFailed_141) { failure_131 = failPath(buildObject(entries_147, [amount_142]), path_137); break step_132; }
            const base_148 = { amount: amount_142 };
            try {
              if ((base_148 == null || (value_130 = base_148.amount) === undefined) && (value_130 = explainUndefined(base_148, base_148, path_137))) { failure_131 = value_130; break step_132; }
            }
            catch (error) { failure_131 = thrown("value", error, path_137.site); break step_132; }
          }
          if (failure_131) {
            if (!isCaught(failure_131, "catch")) { amount_128 = failure_131; hasFailed_74 = true; break step_129; }
            run.bits |= 67108864;
            value_130 = null;
          }
          amount_128 = value_130;
        }
        let label_149;
        step_150: {
          let input_151 = frame.input_17;
          if (input_151 === IDLE) input_151 = start_input_152(frame);
          if (input_151 instanceof Failure) {
            label_149 = failPath(failPath(failPath(input_151, path_153).whole(), path_154), path_155); hasFailed_74 = true; break step_150;
          }
          let in_156;
          try {
            if ((input_151 == null || (in_156 = input_151.in) === undefined) && (in_156 = explainUndefined(input_151, input_151, path_153))) {
              label_149 = failPath(failPath(in_156.whole(), path_154), path_155); hasFailed_74 = true; break step_150;
            }
          }
          catch (error) {
            label_149 = failPath(failPath(thrown("value", error, path_153.site).whole(), path_154), path_155); hasFailed_74 = true; break step_150;
          }
          let value_157;
          if (notEqual(in_156, null)) { value_157 = true; }
          else {
            label_149 = failPath(failPath(new Failure("throw", "no amount", site_158), path_154), path_155); hasFailed_74 = true; break step_150;
            value_157 = !!undefined;
          }
          run.moreBits[0] |= 2097152;
          run.bits |= 134217728;
          let hasFailed_159 = false;
          let label_160;
          step_161: {
            let hasFailed_162 = false;
            let value_163;
            step_164: {
              let input_165 = frame.input_17;
              if (input_165 === IDLE) input_165 = start_input_152(frame);
              if (input_165 instanceof Failure) { value_163 = failPath(input_165, path_166).whole(); hasFailed_162 = true; break step_164; }
              let in_167;
              try {
                if ((input_165 == null || (in_167 = input_165.in) === undefined) && (in_167 = explainUndefined(input_165, input_165, path_166))) { value_163 = in_167.whole(); hasFailed_162 = true; break step_164; }
              }
              catch (error) { value_163 = thrown("value", error, path_166.site).whole(); hasFailed_162 = true; break step_164; }
              let text_168 = (typeof in_167 === "number" ? in_167 / 100 : divide(in_167, 100));
              if (typeof text_168 !== "string") {
                text_168 = toText(text_168, site_169);
                if (typeof text_168 !== "string") { value_163 = text_168; hasFailed_162 = true; break step_164; }
              }
              value_163 = text_168;
            }
            let value_170;
            step_171: {
              let value_172;
              value_172 = "NOK";
              if (value_172 === undefined || value_172 === null) {
                run.moreBits[0] |= 4194304;
                value_172 = "EUR";
              }
              let text_173 = value_172;
              if (typeof text_173 !== "string") {
                text_173 = toText(text_173, site_174);
                if (typeof text_173 !== "string") { value_170 = text_173; hasFailed_162 = true; break step_171; }
              }
              value_170 = text_173;
            }
            if (hasFailed_162) { label_160 = failureAmong([value_163, value_170]); hasFailed_159 = true; break step_161; }
            const text_175 = value_163 + " " + value_170;
            label_160 = text_175;
          }
          if (hasFailed_159) {
            label_149 = failPath(buildObject(entries_176, [label_160]), path_155); hasFailed_74 = true; break step_150;
          }
          const base_177 = { label: label_160 };
          try {
            if ((base_177 == null || (label_149 = base_177.label) === undefined) && (label_149 = explainUndefined(base_177, base_177, path_155))) { hasFailed_74 = true; break step_150; }
          }
          catch (error) { label_149 = thrown("value", error, path_155.site); hasFailed_74 = true; break step_150; }
        }
        let whole_178;
        step_179: {
          let value_180;
          let failure_181;
          step_182: {
            let input_183 = frame.input_18;
            if (input_183 === IDLE) input_183 = start_input_184(frame);
            if (input_183 instanceof Failure) { failure_181 = failPath(failPath(input_183, path_185).whole(), path_186); break step_182; }
            let in_187;
            try {
              if ((input_183 == null || (in_187 = input_183.in) === undefined) && (in_187 = explainUndefined(input_183, input_183, path_185))) { failure_181 = failPath(in_187.whole(), path_186); break step_182; }
            }
            catch (error) { failure_181 = failPath(thrown("value", error, path_185.site).whole(), path_186); break step_182; }
            let value_188;
            if (notEqual(in_187, null)) { value_188 = true; }
            else {
              failure_181 = failPath(new Failure("throw", "no amount", site_189), path_186); break step_182;
              value_188 = !!undefined;
            }
            run.moreBits[0] |= 11534336;
            run.bits |= 134217728;
            let hasFailed_190 = false;
            let amount_191;
            step_192: {
              let input_193 = frame.input_18;
              if (input_193 === IDLE) input_193 = start_input_184(frame);
              if (input_193 instanceof Failure) { amount_191 = failPath(input_193, path_194).whole(); hasFailed_190 = true; break step_192; }
              let in_195;
              try {
                if ((input_193 == null || (in_195 = input_193.in) === undefined) && (in_195 = explainUndefined(input_193, input_193, path_194))) { amount_191 = in_195.whole(); hasFailed_190 = true; break step_192; }
              }
              catch (error) { amount_191 = thrown("value", error, path_194.site).whole(); hasFailed_190 = true; break step_192; }
              amount_191 = (typeof in_195 === "number" ? in_195 / 100 : divide(in_195, 100));
            }
            let label_196;
            step_197: {
              let hasFailed_198 = false;
              let value_199;
              step_200: {
                let input_201 = frame.input_18;
                if (input_201 === IDLE) input_201 = start_input_184(frame);
                if (input_201 instanceof Failure) { value_199 = failPath(input_201, path_202).whole(); hasFailed_198 = true; break step_200; }
                let in_203;
                try {
                  if ((input_201 == null || (in_203 = input_201.in) === undefined) && (in_203 = explainUndefined(input_201, input_201, path_202))) { value_199 = in_203.whole(); hasFailed_198 = true; break step_200; }
                }
                catch (error) { value_199 = thrown("value", error, path_202.site).whole(); hasFailed_198 = true; break step_200; }
                let text_204 = (typeof in_203 === "number" ? in_203 / 100 : divide(in_203, 100));
                if (typeof text_204 !== "string") {
                  text_204 = toText(text_204, site_205);
                  if (typeof text_204 !== "string") { value_199 = text_204; hasFailed_198 = true; break step_200; }
                }
                value_199 = text_204;
              }
              let value_206;
              step_207: {
                let value_208;
                value_208 = "NOK";
                if (value_208 === undefined || value_208 === null) {
                  run.moreBits[0] |= 4194304;
                  value_208 = "EUR";
                }
                let text_209 = value_208;
                if (typeof text_209 !== "string") {
                  text_209 = toText(text_209, site_210);
                  if (typeof text_209 !== "string") { value_206 = text_209; hasFailed_198 = true; break step_207; }
                }
                value_206 = text_209;
              }
              if (hasFailed_198) { label_196 = failureAmong([value_199, value_206]); hasFailed_190 = true; break step_197; }
              const text_211 = value_199 + " " + value_206;
              label_196 = text_211;
            }
            let deep_212;
            step_213: {
              let hasFailed_214 = false;
              let value_215;
              step_216: {
                const base_217 = {};
                let missing_218;
                try {
                  if ((base_217 == null || (missing_218 = base_217.missing) == null || (value_215 = missing_218.key) === undefined) && (value_215 = explainUndefined(missing_218, base_217, path_219))) { hasFailed_214 = true; break step_216; }
                }
                catch (error) { value_215 = thrown("value", error, path_219.site); hasFailed_214 = true; break step_216; }
              }
              if (hasFailed_214) { deep_212 = buildObject(entries_220, [value_215]); hasFailed_190 = true; break step_213; }
              deep_212 = { value: value_215 };
            }
            if (hasFailed_190) { failure_181 = buildObject(entries_221, [amount_191, label_196, deep_212]); break step_182; }
            value_180 = { amount: amount_191, label: label_196, deep: deep_212 };
          }
          if (failure_181) {
            if (!isCaught(failure_181, "catch")) { whole_178 = failure_181; hasFailed_74 = true; break step_179; }
            run.moreBits[0] |= 8;
            value_180 = "a field failed";
          }
          whole_178 = value_180;
        }
        let words_222;
        step_223: {
          let hasFailed_224 = false;
          let in_225;
          step_226: {
            let hasFailed_227 = false;
            let in_228;
            step_229: {
              let hasFailed_230 = false;
              let in_231;
              step_232: {
                try {
                  if ((input == null || (in_231 = input.name) === undefined) && (in_231 = explainUndefined(input, input, path_233))) { hasFailed_230 = true; break step_232; }
                }
                catch (error) { in_231 = thrown("value", error, path_233.site); hasFailed_230 = true; break step_232; }
              }
              if (hasFailed_230) {
                in_228 = failPath(buildObject(entries_234, [in_231]).whole(), path_235); hasFailed_227 = true; break step_229;
              }
              const input_236 = { in: in_231 };
              let result_238;
              if (tool_237 !== undefined && !run.isHalted) {
                try {
                  result_238 = tool_237(input_236, context);
                  if (isThenable(result_238)) result_238 = run.refusePromise(10, result_238);
                }
                catch (error) { result_238 = run.syncFailure(10, error); }
              }
              else { result_238 = run.callSync(10, input_236); }
              if (result_238 instanceof Failure) { in_228 = failPath(result_238, path_235); hasFailed_227 = true; break step_229; }
              in_228 = result_238;
            }
            if (hasFailed_227) {
              in_225 = failPath(buildObject(entries_239, [",", in_228]).whole(), path_240); hasFailed_224 = true; break step_226;
            }
            const input_241 = { separator: ",", in: in_228 };
            let result_243;
            if (tool_242 !== undefined && !run.isHalted) {
              try {
                result_243 = tool_242(input_241, context);
                if (isThenable(result_243)) result_243 = run.refusePromise(11, result_243);
              }
              catch (error) { result_243 = run.syncFailure(11, error); }
            }
            else { result_243 = run.callSync(11, input_241); }
            if (result_243 instanceof Failure) { in_225 = failPath(result_243, path_240); hasFailed_224 = true; break step_226; }
            in_225 = result_243;
          }
          if (hasFailed_224) {
            words_222 = failPath(buildObject(entries_244, [in_225]).whole(), path_245); hasFailed_74 = true; break step_223;
          }
          const input_246 = { in: in_225 };
          let result_248;
          if (tool_247 !== undefined && !run.isHalted) {
            try {
              result_248 = tool_247(input_246, context);
              if (isThenable(result_248)) result_248 = run.refusePromise(12, result_248);
            }
            catch (error) { result_248 = run.syncFailure(12, error); }
          }
          else { result_248 = run.callSync(12, input_246); }
          if (result_248 instanceof Failure) { words_222 = failPath(result_248, path_245); hasFailed_74 = true; break step_223; }
          words_222 = result_248;
        }
        let total_249;
        step_250: {
          let hasFailed_251 = false;
          let in_252;
          step_253: {
            let hasFailed_254 = false;
            let in_255;
            step_256: {
              try {
                if ((input == null || (in_255 = input.numbers) === undefined) && (in_255 = explainUndefined(input, input, path_257))) { hasFailed_254 = true; break step_256; }
              }
              catch (error) { in_255 = thrown("value", error, path_257.site); hasFailed_254 = true; break step_256; }
            }
            if (hasFailed_254) {
              in_252 = failPath(buildObject(entries_258, [in_255]).whole(), path_259); hasFailed_251 = true; break step_253;
            }
            const input_260 = { in: in_255 };
            let result_262;
            if (tool_261 !== undefined && !run.isHalted) {
              try {
                result_262 = tool_261(input_260, context);
                if (isThenable(result_262)) result_262 = run.refusePromise(13, result_262);
              }
              catch (error) { result_262 = run.syncFailure(13, error); }
            }
            else { result_262 = run.callSync(13, input_260); }
            if (result_262 instanceof Failure) { in_252 = failPath(result_262, path_259); hasFailed_251 = true; break step_253; }
            in_252 = result_262;
          }
          if (hasFailed_251) {
            total_249 = failPath(buildObject(entries_263, [in_252]).whole(), path_264); hasFailed_74 = true; break step_250;
          }
          const input_265 = { in: in_252 };
          let result_267;
          if (tool_266 !== undefined && !run.isHalted) {
            try {
              result_267 = tool_266(input_265, context);
              if (isThenable(result_267)) result_267 = run.refusePromise(14, result_267);
            }
            catch (error) { result_267 = run.syncFailure(14, error); }
          }
          else { result_267 = run.callSync(14, input_265); }
          if (result_267 instanceof Failure) { total_249 = failPath(result_267, path_264); hasFailed_74 = true; break step_250; }
          total_249 = result_267;
        }
        let day_268;
        step_269: {
          let part_270 = frame.part_15;
          if (part_270 === IDLE) part_270 = start_part_65(frame);
          if (part_270 instanceof Failure) { day_268 = part_270; hasFailed_74 = true; break step_269; }
          day_268 = part_270;
        }
        if (hasFailed_74) {
          value_72 = buildObject(entries_271, [api_75, spare_79, rescued_83, site_87, now_91, once_94, onceAgain_97, cached_100, cachedAgain_104, id_108, either_111, branch_114, user_117, geo_124, amount_128, label_149, whole_178, words_222, total_249, day_268]); hasFailed_68 = true; break step_73;
        }
        value_72 = { api: api_75, spare: spare_79, rescued: rescued_83, site: site_87, now: now_91, once: once_94, onceAgain: onceAgain_97, cached: cached_100, cachedAgain: cachedAgain_104, id: id_108, either: either_111, branch: branch_114, user: user_117, geo: geo_124, amount: amount_128, label: label_149, whole: whole_178, words: words_222, total: total_249, day: day_268 };
      }
      if (hasFailed_68) { result_66 = scopeFailure(parts_272, [value_69, value_72]); break step_67; }
      result_66 = value_72;
    }
    finish(frame, result_66);
  }

  function start_part_50(frame) {
    const run = frame.run;
    const tool_276 = run.unobserved(16);
    const context = run.syncContext();
    let result_273;
    step_274: {
      const input_275 = { event: "read" };
      let result_277;
      if (tool_276 !== undefined && !run.isHalted) {
        try {
          result_277 = tool_276(input_275, context);
          if (isThenable(result_277)) result_277 = run.refusePromise(16, result_277);
        }
        catch (error) { result_277 = run.syncFailure(16, error); }
      }
      else { result_277 = run.callSync(16, input_275); }
      if (result_277 instanceof Failure) { result_273 = failPath(result_277, path_278); break step_274; }
      result_273 = result_277;
    }
    return (frame.part_0 = result_273);
  }

  function start_bare_51(frame) {
    frame.bare_1 = PENDING;
    let pending_281 = 0;
    if (frame.later_19 === IDLE) start_later_282(frame);
    if (frame.later_19 === PENDING) pending_281++;
    if (pending_281 > 0) frame.waiting_33 = pending_281;
    else resume_280(frame);
  }

  function start_part_52(frame) {
    frame.part_2 = PENDING;
    let value_284;
    let failure_285;
    step_286: {
      let input_287 = frame.input_20;
      if (input_287 === IDLE) input_287 = start_input_288(frame);
      if (input_287 instanceof Failure) { failure_285 = input_287; break step_286; }
      value_284 = input_287;
    }
    if (failure_285) return settle_part_283(frame, failure_285.whole());
    if (value_284) {
      let pending_290 = 0;
      if (frame.spare_21 === IDLE) start_spare_291(frame);
      if (frame.spare_21 === PENDING) pending_290++;
      if (pending_290 > 0) frame.waiting_34 = pending_290;
      else resume_289(frame);
    }
    else { settle_part_283(frame, undefined); }
  }

  function start_part_53(frame) {
    frame.part_3 = PENDING;
    let value_293;
    let failure_294;
    step_295: {
      let input_296 = frame.input_22;
      if (input_296 === IDLE) input_296 = start_input_297(frame);
      if (input_296 instanceof Failure) { failure_294 = input_296; break step_295; }
      value_293 = input_296;
    }
    if (failure_294) return settle_part_292(frame, failure_294.whole());
    if (value_293) {
      let pending_299 = 0;
      if (frame.rescued_23 === IDLE) start_rescued_300(frame);
      if (frame.rescued_23 === PENDING) pending_299++;
      if (pending_299 > 0) frame.waiting_35 = pending_299;
      else resume_298(frame);
    }
    else { settle_part_292(frame, undefined); }
  }

  function start_site_54(frame) {
    const run = frame.run;
    const input = run.input;
    frame.site_4 = PENDING;
    let value_302;
    let failure_303;
    step_304: {
      let hasFailed_305 = false;
      let value_306;
      step_307: {
        try {
          if ((input == null || (value_306 = input.request) === undefined) && (value_306 = explainUndefined(input, input, path_308))) { hasFailed_305 = true; break step_307; }
        }
        catch (error) { value_306 = thrown("value", error, path_308.site); hasFailed_305 = true; break step_307; }
      }
      let path_309;
      step_310: {
        let name_311;
        try {
          if ((input == null || (name_311 = input.name) === undefined) && (name_311 = explainUndefined(input, input, path_312))) { path_309 = name_311.whole(); hasFailed_305 = true; break step_310; }
        }
        catch (error) { path_309 = thrown("value", error, path_312.site).whole(); hasFailed_305 = true; break step_310; }
        let text_313 = name_311;
        if (typeof text_313 !== "string") {
          text_313 = toText(text_313, site_314);
          if (typeof text_313 !== "string") { path_309 = text_313; hasFailed_305 = true; break step_310; }
        }
        let text_315 = 3;
        if (typeof text_315 !== "string") {
          text_315 = toText(text_315, site_316);
          if (typeof text_315 !== "string") { path_309 = text_315; hasFailed_305 = true; break step_310; }
        }
        const value_318 = joinEscaped(run.tools, template_317, [text_313, text_315]);
        if (value_318 instanceof Failure) { path_309 = value_318; hasFailed_305 = true; break step_310; }
        path_309 = value_318;
      }
      if (hasFailed_305) { failure_303 = buildObject(entries_319, ["a.example", value_306, path_309]); break step_304; }
      let object_320;
      try { object_320 = { host: "a.example", ...spreadable(value_306, entries_319[1].omit), path: path_309 }; }
      catch {
        const value_321 = buildObject(entries_319, ["a.example", value_306, path_309]);
        if (value_321 instanceof Failure) { failure_303 = value_321; break step_304; }
        object_320 = value_321;
      }
      value_302 = object_320;
    }
    if (failure_303) return settle_site_301(frame, failure_303.whole());
    run.call(3, value_302, frame, settle_site_301, 0);
  }

  function start_part_55(frame) {
    const run = frame.run;
    const input = run.input;
    const tool_331 = run.unobserved(4);
    const context = run.syncContext();
    let result_322;
    step_323: {
      let hasFailed_324 = false;
      let in_325;
      step_326: {
        try {
          if ((input == null || (in_325 = input.name) === undefined) && (in_325 = explainUndefined(input, input, path_327))) { hasFailed_324 = true; break step_326; }
        }
        catch (error) { in_325 = thrown("value", error, path_327.site); hasFailed_324 = true; break step_326; }
      }
      if (hasFailed_324) { result_322 = failPath(buildObject(entries_328, [in_325]).whole(), path_329); break step_323; }
      const input_330 = { in: in_325 };
      let result_332;
      if (tool_331 !== undefined && !run.isHalted) {
        try {
          result_332 = tool_331(input_330, context);
          if (isThenable(result_332)) result_332 = run.refusePromise(4, result_332);
        }
        catch (error) { result_332 = run.syncFailure(4, error); }
      }
      else { result_332 = run.callSync(4, input_330); }
      if (result_332 instanceof Failure) { result_322 = failPath(result_332, path_329); break step_323; }
      result_322 = result_332;
    }
    return (frame.part_5 = result_322);
  }

  function start_part_56(frame) {
    const run = frame.run;
    let result_333;
    step_334: {
      const input_335 = { in: 1 };
      const value_336 = run.callSync(4, input_335, 0);
      if (value_336 instanceof Failure) { result_333 = failPath(value_336, path_337); break step_334; }
      result_333 = value_336;
    }
    return (frame.part_6 = result_333);
  }

  function start_part_57(frame) {
    const run = frame.run;
    let result_338;
    step_339: {
      const input_340 = { in: 1 };
      const value_341 = run.callSync(4, input_340, 0);
      if (value_341 instanceof Failure) { result_338 = failPath(value_341, path_342); break step_339; }
      result_338 = value_341;
    }
    return (frame.part_7 = result_338);
  }

  function start_later_58(frame) {
    const run = frame.run;
    const input = run.input;
    frame.later_8 = PENDING;
    let value_344;
    let failure_345;
    step_346: {
      let hasFailed_347 = false;
      let id_348;
      step_349: {
        try {
          if ((input == null || (id_348 = input.id) === undefined) && (id_348 = explainUndefined(input, input, path_350))) { hasFailed_347 = true; break step_349; }
        }
        catch (error) { id_348 = thrown("value", error, path_350.site); hasFailed_347 = true; break step_349; }
      }
      if (hasFailed_347) { failure_345 = buildObject(entries_351, [id_348]); break step_346; }
      value_344 = { id: id_348 };
    }
    if (failure_345) return settle_later_343(frame, failure_345.whole());
    run.call(5, value_344, frame, settle_later_343, 0, 1);
  }

  function start_later_59(frame) {
    const run = frame.run;
    const input = run.input;
    frame.later_9 = PENDING;
    let value_353;
    let failure_354;
    step_355: {
      let hasFailed_356 = false;
      let id_357;
      step_358: {
        try {
          if ((input == null || (id_357 = input.id) === undefined) && (id_357 = explainUndefined(input, input, path_359))) { hasFailed_356 = true; break step_358; }
        }
        catch (error) { id_357 = thrown("value", error, path_359.site); hasFailed_356 = true; break step_358; }
      }
      if (hasFailed_356) { failure_354 = buildObject(entries_360, [id_357]); break step_355; }
      value_353 = { id: id_357 };
    }
    if (failure_354) return settle_later_352(frame, failure_354.whole());
    run.call(5, value_353, frame, settle_later_352, 0, 1);
  }

  function start_part_60(frame) {
    frame.part_10 = PENDING;
    let pending_363 = 0;
    if (frame.candidate_24 === IDLE) start_candidate_364(frame);
    if (frame.candidate_24 === PENDING) pending_363++;
    if (pending_363 > 0) frame.waiting_36 = pending_363;
    else resume_362(frame);
  }

  function start_part_61(frame) {
    frame.part_11 = PENDING;
    let pending_367 = 0;
    if (frame.slow_26 === IDLE) start_slow_368(frame);
    if (frame.slow_26 === PENDING) pending_367++;
    if (pending_367 > 0) frame.waiting_38 = pending_367;
    else resume_366(frame);
  }

  function start_part_62(frame) {
    frame.part_12 = PENDING;
    let pending_371 = 0;
    if (frame.id_28 === IDLE) start_id_372(frame);
    if (frame.id_28 === PENDING) pending_371++;
    if (pending_371 > 0) frame.waiting_40 = pending_371;
    else resume_370(frame);
  }

  function start_users_63(frame) {
    frame.users_13 = PENDING;
    let pending_375 = 0;
    if (frame.id_28 === IDLE) start_id_372(frame);
    if (frame.id_28 === PENDING) pending_375++;
    if (pending_375 > 0) frame.waiting_43 = pending_375;
    else resume_374(frame);
  }

  function start_geo_64(frame) {
    const run = frame.run;
    frame.geo_14 = PENDING;
    let value_377;
    let failure_378;
    step_379: { value_377 = {}; }
    if (failure_378) return settle_geo_376(frame, failure_378.whole());
    run.call(9, value_377, frame, settle_geo_376, 0);
  }

  function start_part_65(frame) {
    const run = frame.run;
    const tool_383 = run.unobserved(15);
    const context = run.syncContext();
    let result_380;
    step_381: {
      const input_382 = { in: 0 };
      let result_384;
      if (tool_383 !== undefined && !run.isHalted) {
        try {
          result_384 = tool_383(input_382, context);
          if (isThenable(result_384)) result_384 = run.refusePromise(15, result_384);
        }
        catch (error) { result_384 = run.syncFailure(15, error); }
      }
      else { result_384 = run.callSync(15, input_382); }
      if (result_384 instanceof Failure) { result_380 = failPath(result_384, path_385); break step_381; }
      result_380 = result_384;
    }
    return (frame.part_15 = result_380);
  }

  function start_input_134(frame) {
    const run = frame.run;
    const input = run.input;
    let result_386;
    step_387: {
      run.bits |= 16777216;
      let hasFailed_388 = false;
      let in_389;
      step_390: {
        try {
          if ((input == null || (in_389 = input.cents) === undefined) && (in_389 = explainUndefined(input, input, path_391))) { hasFailed_388 = true; break step_390; }
        }
        catch (error) { in_389 = thrown("value", error, path_391.site); hasFailed_388 = true; break step_390; }
      }
      if (hasFailed_388) { result_386 = buildObject(entries_392, [in_389]); break step_387; }
      result_386 = { in: in_389 };
    }
    return (frame.input_16 = result_386);
  }

  function start_input_152(frame) {
    const run = frame.run;
    let result_393;
    step_394: {
      run.moreBits[0] |= 1;
      result_393 = { in: 490 };
    }
    return (frame.input_17 = result_393);
  }

  function start_input_184(frame) {
    const run = frame.run;
    const input = run.input;
    let result_395;
    step_396: {
      let hasFailed_397 = false;
      let in_398;
      step_399: {
        try {
          if ((input == null || (in_398 = input.cents) === undefined) && (in_398 = explainUndefined(input, input, path_400))) { hasFailed_397 = true; break step_399; }
        }
        catch (error) { in_398 = thrown("value", error, path_400.site); hasFailed_397 = true; break step_399; }
      }
      if (hasFailed_397) { result_395 = buildObject(entries_401, [in_398]); break step_396; }
      result_395 = { in: in_398 };
    }
    return (frame.input_18 = result_395);
  }

  function settle_bare_279(frame, value) {
    frame.bare_1 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function resume_280(frame) {
    const run = frame.run;
    const input = run.input;
    let value_402;
    let failure_403;
    step_404: {
      let hasFailed_405 = false;
      let headers_406;
      step_407: {
        let hasFailed_408 = false;
        let Authorization_409;
        step_410: {
          let hasFailed_411 = false;
          let value_412;
          step_413: {
            const base_414 = run.context;
            let token_415;
            try {
              if ((base_414 == null || (token_415 = base_414.token) === undefined) && (token_415 = explainUndefined(base_414, base_414, path_416))) { value_412 = token_415; hasFailed_411 = true; break step_413; }
            }
            catch (error) { value_412 = thrown("value", error, path_416.site); hasFailed_411 = true; break step_413; }
            let text_417 = token_415;
            if (typeof text_417 !== "string") {
              text_417 = toText(text_417, site_418);
              if (typeof text_417 !== "string") { value_412 = text_417; hasFailed_411 = true; break step_413; }
            }
            value_412 = text_417;
          }
          let value_419;
          step_420: {
            const value_421 = frame.later_19;
            if (value_421 instanceof Failure) { value_419 = failPath(value_421, path_422); hasFailed_411 = true; break step_420; }
            let id_423;
            try {
              if ((value_421 == null || (id_423 = value_421.id) === undefined) && (id_423 = explainUndefined(value_421, value_421, path_422))) { value_419 = id_423; hasFailed_411 = true; break step_420; }
            }
            catch (error) { value_419 = thrown("value", error, path_422.site); hasFailed_411 = true; break step_420; }
            let text_424 = id_423;
            if (typeof text_424 !== "string") {
              text_424 = toText(text_424, site_425);
              if (typeof text_424 !== "string") { value_419 = text_424; hasFailed_411 = true; break step_420; }
            }
            value_419 = text_424;
          }
          if (hasFailed_411) { Authorization_409 = failureAmong([value_412, value_419]); hasFailed_408 = true; break step_410; }
          const text_426 = "Bearer " + value_412 + "/" + value_419;
          Authorization_409 = text_426;
        }
        let value_427;
        step_428: {
          try {
            if ((input == null || (value_427 = input.headers) === undefined) && (value_427 = explainUndefined(input, input, path_429))) { hasFailed_408 = true; break step_428; }
          }
          catch (error) { value_427 = thrown("value", error, path_429.site); hasFailed_408 = true; break step_428; }
        }
        if (hasFailed_408) {
          headers_406 = buildObject(entries_430, [Authorization_409, "yes", value_427]); hasFailed_405 = true; break step_407;
        }
        let object_431;
        try {
          object_431 = { Authorization: Authorization_409, "X Odd": "yes", ...spreadable(value_427, entries_430[2].omit) };
        }
        catch {
          const value_432 = buildObject(entries_430, [Authorization_409, "yes", value_427]);
          if (value_432 instanceof Failure) { headers_406 = value_432; hasFailed_405 = true; break step_407; }
          object_431 = value_432;
        }
        headers_406 = object_431;
      }
      if (hasFailed_405) { failure_403 = buildObject(entries_433, [headers_406, "GET", "/v1/users", 0]); break step_404; }
      value_402 = { headers: headers_406, method: "GET", path: "/v1/users", retries: 0 };
    }
    if (failure_403) return settle_bare_279(frame, failure_403.whole());
    run.call(0, value_402, frame, settle_bare_279, 0);
  }

  function start_later_282(frame) {
    const run = frame.run;
    frame.later_19 = PENDING;
    let value_435;
    let failure_436;
    step_437: { value_435 = { id: 7 }; }
    if (failure_436) return settle_later_434(frame, failure_436.whole());
    run.call(5, value_435, frame, settle_later_434, 0, 2);
  }

  function settle_part_283(frame, value) {
    frame.part_2 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function start_input_288(frame) {
    let result_438;
    step_439: { result_438 = {}; }
    return (frame.input_20 = result_438);
  }

  function resume_289(frame) {
    const run = frame.run;
    let result_440;
    step_441: {
      let value_442;
      let failure_443;
      step_444: {
        const value_445 = frame.spare_21;
        if (value_445 instanceof Failure) { failure_443 = value_445; break step_444; }
        value_442 = value_445;
      }
      if (failure_443) {
        if (!isCaught(failure_443, "onError")) { result_440 = failure_443; break step_441; }
        run.moreBits[0] |= 65536;
        value_442 = constant_446;
      }
      result_440 = value_442;
    }
    settle_part_283(frame, result_440);
  }

  function start_spare_291(frame) {
    const run = frame.run;
    frame.spare_21 = PENDING;
    let value_448;
    let failure_449;
    step_450: {
      let input_451 = frame.input_20;
      if (input_451 === IDLE) input_451 = start_input_288(frame);
      if (input_451 instanceof Failure) { failure_449 = input_451; break step_450; }
      value_448 = input_451;
    }
    if (failure_449) return settle_spare_447(frame, failure_449.whole());
    run.call(1, value_448, frame, settle_spare_447, 0);
  }

  function settle_part_292(frame, value) {
    frame.part_3 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function start_input_297(frame) {
    let result_452;
    step_453: { result_452 = {}; }
    return (frame.input_22 = result_452);
  }

  function resume_298(frame) {
    const run = frame.run;
    let result_454;
    step_455: {
      let value_456;
      let failure_457;
      step_458: {
        const value_459 = frame.rescued_23;
        if (value_459 instanceof Failure) { failure_457 = value_459; break step_458; }
        value_456 = value_459;
      }
      if (failure_457) {
        if (!isCaught(failure_457, "onError")) { result_454 = failure_457; break step_455; }
        run.moreBits[0] |= 131072;
        const base_460 = run.context;
        try {
          if ((base_460 == null || (value_456 = base_460.token) === undefined) && (value_456 = explainUndefined(base_460, base_460, path_461))) { result_454 = value_456; break step_455; }
        }
        catch (error) { result_454 = thrown("value", error, path_461.site); break step_455; }
      }
      result_454 = value_456;
    }
    settle_part_292(frame, result_454);
  }

  function start_rescued_300(frame) {
    const run = frame.run;
    frame.rescued_23 = PENDING;
    let value_463;
    let failure_464;
    step_465: {
      let input_466 = frame.input_22;
      if (input_466 === IDLE) input_466 = start_input_297(frame);
      if (input_466 instanceof Failure) { failure_464 = input_466; break step_465; }
      value_463 = input_466;
    }
    if (failure_464) return settle_rescued_462(frame, failure_464.whole());
    run.call(2, value_463, frame, settle_rescued_462, 0);
  }

  function settle_site_301(frame, value) {
    frame.site_4 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function settle_later_343(frame, value) {
    frame.later_8 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function settle_later_352(frame, value) {
    frame.later_9 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function settle_part_361(frame, value) {
    frame.part_10 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function resume_362(frame) {
    let value_467;
    let failure_468;
    step_469: {
      let value_470;
      let failure_471;
      step_472: {
        const value_473 = frame.candidate_24;
        if (value_473 instanceof Failure) { failure_471 = value_473; break step_472; }
        value_470 = value_473;
      }
      if (failure_471) {
        if (!isCaught(failure_471, "catch")) { failure_468 = failure_471; break step_469; }
        value_470 = null;
      }
      value_467 = value_470;
    }
    if (failure_468) return settle_part_361(frame, failure_468);
    if (!(value_467 === undefined || value_467 === null)) return settle_part_361(frame, value_467);
    let pending_475 = 0;
    if (frame.candidate_25 === IDLE) start_candidate_476(frame);
    if (frame.candidate_25 === PENDING) pending_475++;
    if (pending_475 > 0) frame.waiting_37 = pending_475;
    else resume_474(frame);
  }

  function start_candidate_364(frame) {
    const run = frame.run;
    frame.candidate_24 = PENDING;
    run.bits |= 16384;
    let pending_479 = 0;
    if (frame.cheap_31 === IDLE) start_cheap_480(frame);
    if (frame.cheap_31 === PENDING) pending_479++;
    if (pending_479 > 0) frame.waiting_44 = pending_479;
    else resume_478(frame);
  }

  function settle_part_365(frame, value) {
    frame.part_11 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function resume_366(frame) {
    const run = frame.run;
    let value_481;
    let failure_482;
    step_483: {
      const value_484 = frame.slow_26;
      if (value_484 instanceof Failure) { failure_482 = failPath(value_484, path_485); break step_483; }
      try {
        if ((value_484 == null || (value_481 = value_484.absent) === undefined) && (value_481 = explainUndefined(value_484, value_484, path_485))) { failure_482 = value_481; break step_483; }
      }
      catch (error) { failure_482 = thrown("value", error, path_485.site); break step_483; }
    }
    if (failure_482) return settle_part_365(frame, failure_482);
    if (!(value_481 === undefined || value_481 === null)) return settle_part_365(frame, value_481);
    run.bits |= 131072;
    let pending_487 = 0;
    if (frame.capped_27 === IDLE) start_capped_488(frame);
    if (frame.capped_27 === PENDING) pending_487++;
    if (pending_487 > 0) frame.waiting_39 = pending_487;
    else resume_486(frame);
  }

  function start_slow_368(frame) {
    const run = frame.run;
    const input = run.input;
    frame.slow_26 = PENDING;
    run.bits |= 4096;
    let value_490;
    let failure_491;
    step_492: {
      let hasFailed_493 = false;
      let id_494;
      step_495: {
        try {
          if ((input == null || (id_494 = input.id) === undefined) && (id_494 = explainUndefined(input, input, path_496))) { hasFailed_493 = true; break step_495; }
        }
        catch (error) { id_494 = thrown("value", error, path_496.site); hasFailed_493 = true; break step_495; }
      }
      if (hasFailed_493) { failure_491 = buildObject(entries_497, [id_494]); break step_492; }
      value_490 = { id: id_494 };
    }
    if (failure_491) return settle_slow_489(frame, failure_491.whole());
    run.call(5, value_490, frame, settle_slow_489, 0);
  }

  function settle_part_369(frame, value) {
    frame.part_12 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function resume_370(frame) {
    const run = frame.run;
    let value_498;
    let failure_499;
    step_500: {
      const value_501 = frame.id_28;
      if (value_501 instanceof Failure) { failure_499 = value_501.whole(); break step_500; }
      value_498 = (typeof value_501 === "number" ? value_501 > 1 : greater(value_501, 1));
    }
    if (failure_499) return settle_part_369(frame, failure_499);
    if (value_498) {
      run.bits |= 524288;
      let pending_503 = 0;
      if (frame.capped_29 === IDLE) start_capped_504(frame);
      if (frame.capped_29 === PENDING) pending_503++;
      if (pending_503 > 0) frame.waiting_41 = pending_503;
      else resume_502(frame);
    }
    else {
      run.bits |= 1048576;
      let pending_506 = 0;
      if (frame.capped_30 === IDLE) start_capped_507(frame);
      if (frame.capped_30 === PENDING) pending_506++;
      if (pending_506 > 0) frame.waiting_42 = pending_506;
      else resume_505(frame);
    }
  }

  function start_id_372(frame) {
    const run = frame.run;
    frame.id_28 = PENDING;
    run.bits |= 32768;
    let pending_510 = 0;
    if (frame.slow_26 === IDLE) start_slow_368(frame);
    if (frame.slow_26 === PENDING) pending_510++;
    if (pending_510 > 0) frame.waiting_47 = pending_510;
    else resume_509(frame);
  }

  function settle_users_373(frame, value) {
    frame.users_13 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function resume_374(frame) {
    const run = frame.run;
    let value_511;
    let failure_512;
    step_513: {
      let hasFailed_514 = false;
      let id_515;
      step_516: {
        const value_517 = frame.id_28;
        if (value_517 instanceof Failure) { id_515 = value_517; hasFailed_514 = true; break step_516; }
        id_515 = value_517;
      }
      if (hasFailed_514) { failure_512 = buildObject(entries_518, [id_515]); break step_513; }
      value_511 = { id: id_515 };
    }
    if (failure_512) return settle_users_373(frame, failure_512.whole());
    run.call(8, value_511, frame, settle_users_373, 0);
  }

  function settle_geo_376(frame, value) {
    frame.geo_14 = value;
    if (--frame.waiting_32 === 0) resume_48(frame);
  }

  function settle_later_434(frame, value) {
    frame.later_19 = value;
    if (--frame.waiting_33 === 0) resume_280(frame);
  }

  function settle_spare_447(frame, value) {
    frame.spare_21 = value;
    if (--frame.waiting_34 === 0) resume_289(frame);
  }

  function settle_rescued_462(frame, value) {
    frame.rescued_23 = value;
    if (--frame.waiting_35 === 0) resume_298(frame);
  }

  function resume_474(frame) {
    let result_519;
    step_520: {
      let value_521;
      let failure_522;
      step_523: {
        const value_524 = frame.candidate_25;
        if (value_524 instanceof Failure) { failure_522 = value_524; break step_523; }
        value_521 = value_524;
      }
      if (failure_522) {
        if (!isCaught(failure_522, "catch")) { result_519 = failure_522; break step_520; }
        value_521 = null;
      }
      result_519 = value_521;
      if (result_519 === undefined || result_519 === null) {
        const value_525 = frame.candidate_24;
        if (value_525 instanceof Failure) { result_519 = value_525; break step_520; }
        result_519 = value_525;
        if (result_519 === undefined || result_519 === null) {
          const value_526 = frame.candidate_25;
          if (value_526 instanceof Failure) { result_519 = value_526; break step_520; }
          result_519 = value_526;
        }
      }
    }
    settle_part_361(frame, result_519);
  }

  function start_candidate_476(frame) {
    const run = frame.run;
    frame.candidate_25 = PENDING;
    run.bits |= 8192;
    let pending_529 = 0;
    if (frame.slow_26 === IDLE) start_slow_368(frame);
    if (frame.slow_26 === PENDING) pending_529++;
    if (pending_529 > 0) frame.waiting_45 = pending_529;
    else resume_528(frame);
  }

  function settle_candidate_477(frame, value) {
    frame.candidate_24 = value;
    if (--frame.waiting_36 === 0) resume_362(frame);
  }

  function resume_478(frame) {
    let result_530;
    step_531: {
      const value_532 = frame.cheap_31;
      if (value_532 instanceof Failure) { result_530 = failPath(value_532, path_533); break step_531; }
      result_530 = value_532;
    }
    settle_candidate_477(frame, result_530);
  }

  function start_cheap_480(frame) {
    const run = frame.run;
    const input = run.input;
    frame.cheap_31 = PENDING;
    let value_535;
    let failure_536;
    step_537: {
      let hasFailed_538 = false;
      let id_539;
      step_540: {
        try {
          if ((input == null || (id_539 = input.cheapId) === undefined) && (id_539 = explainUndefined(input, input, path_541))) { hasFailed_538 = true; break step_540; }
        }
        catch (error) { id_539 = thrown("value", error, path_541.site); hasFailed_538 = true; break step_540; }
      }
      if (hasFailed_538) { failure_536 = buildObject(entries_542, [id_539]); break step_537; }
      value_535 = { id: id_539 };
    }
    if (failure_536) return settle_cheap_534(frame, failure_536.whole());
    run.call(6, value_535, frame, settle_cheap_534, 0);
  }

  function resume_486(frame) {
    let result_543;
    step_544: {
      const value_545 = frame.capped_27;
      if (value_545 instanceof Failure) { result_543 = failPath(value_545, path_546); break step_544; }
      result_543 = value_545;
    }
    settle_part_365(frame, result_543);
  }

  function start_capped_488(frame) {
    frame.capped_27 = PENDING;
    let pending_549 = 0;
    if (frame.id_28 === IDLE) start_id_372(frame);
    if (frame.id_28 === PENDING) pending_549++;
    if (pending_549 > 0) frame.waiting_46 = pending_549;
    else resume_548(frame);
  }

  function settle_slow_489(frame, value) {
    frame.slow_26 = value;
    const isReady_550 = --frame.waiting_38 === 0;
    const isReady_551 = --frame.waiting_45 === 0;
    const isReady_552 = --frame.waiting_47 === 0;
    if (isReady_550) resume_366(frame);
    if (isReady_551) resume_528(frame);
    if (isReady_552) resume_509(frame);
  }

  function resume_502(frame) {
    let result_553;
    step_554: {
      const value_555 = frame.capped_29;
      if (value_555 instanceof Failure) { result_553 = failPath(value_555, path_556); break step_554; }
      result_553 = value_555;
    }
    settle_part_369(frame, result_553);
  }

  function start_capped_504(frame) {
    const run = frame.run;
    frame.capped_29 = PENDING;
    let value_558;
    let failure_559;
    step_560: {
      let hasFailed_561 = false;
      let big_562;
      step_563: {
        const value_564 = frame.id_28;
        if (value_564 instanceof Failure) { big_562 = value_564; hasFailed_561 = true; break step_563; }
        big_562 = value_564;
      }
      if (hasFailed_561) { failure_559 = buildObject(entries_565, [big_562]); break step_560; }
      value_558 = { big: big_562 };
    }
    if (failure_559) return settle_capped_557(frame, failure_559.whole());
    run.call(7, value_558, frame, settle_capped_557, 0);
  }

  function resume_505(frame) {
    let result_566;
    step_567: {
      const value_568 = frame.capped_30;
      if (value_568 instanceof Failure) { result_566 = failPath(value_568, path_569); break step_567; }
      result_566 = value_568;
    }
    settle_part_369(frame, result_566);
  }

  function start_capped_507(frame) {
    const run = frame.run;
    frame.capped_30 = PENDING;
    let value_571;
    let failure_572;
    step_573: {
      let hasFailed_574 = false;
      let small_575;
      step_576: {
        const value_577 = frame.id_28;
        if (value_577 instanceof Failure) { small_575 = value_577; hasFailed_574 = true; break step_576; }
        small_575 = value_577;
      }
      if (hasFailed_574) { failure_572 = buildObject(entries_578, [small_575]); break step_573; }
      value_571 = { small: small_575 };
    }
    if (failure_572) return settle_capped_570(frame, failure_572.whole());
    run.call(7, value_571, frame, settle_capped_570, 0);
  }

  function settle_id_508(frame, value) {
    frame.id_28 = value;
    const isReady_579 = --frame.waiting_40 === 0;
    const isReady_580 = --frame.waiting_43 === 0;
    const isReady_581 = --frame.waiting_46 === 0;
    if (isReady_579) resume_370(frame);
    if (isReady_580) resume_374(frame);
    if (isReady_581) resume_548(frame);
  }

  function resume_509(frame) {
    let result_582;
    step_583: {
      const value_584 = frame.slow_26;
      if (value_584 instanceof Failure) { result_582 = failPath(value_584, path_585); break step_583; }
      try {
        if ((value_584 == null || (result_582 = value_584.id) === undefined) && (result_582 = explainUndefined(value_584, value_584, path_585))) { break step_583; }
      }
      catch (error) { result_582 = thrown("value", error, path_585.site); break step_583; }
    }
    settle_id_508(frame, result_582);
  }

  function settle_candidate_527(frame, value) {
    frame.candidate_25 = value;
    if (--frame.waiting_37 === 0) resume_474(frame);
  }

  function resume_528(frame) {
    let result_586;
    step_587: {
      const value_588 = frame.slow_26;
      if (value_588 instanceof Failure) { result_586 = failPath(value_588, path_589); break step_587; }
      try {
        if ((value_588 == null || (result_586 = value_588.id) === undefined) && (result_586 = explainUndefined(value_588, value_588, path_589))) { break step_587; }
      }
      catch (error) { result_586 = thrown("value", error, path_589.site); break step_587; }
    }
    settle_candidate_527(frame, result_586);
  }

  function settle_cheap_534(frame, value) {
    frame.cheap_31 = value;
    if (--frame.waiting_44 === 0) resume_478(frame);
  }

  function settle_capped_547(frame, value) {
    frame.capped_27 = value;
    if (--frame.waiting_39 === 0) resume_486(frame);
  }

  function resume_548(frame) {
    const run = frame.run;
    let value_590;
    let failure_591;
    step_592: {
      let hasFailed_593 = false;
      let id_594;
      step_595: {
        const value_596 = frame.id_28;
        if (value_596 instanceof Failure) { id_594 = value_596; hasFailed_593 = true; break step_595; }
        id_594 = value_596;
      }
      if (hasFailed_593) { failure_591 = buildObject(entries_597, [id_594]); break step_592; }
      value_590 = { id: id_594 };
    }
    if (failure_591) return settle_capped_547(frame, failure_591.whole());
    run.call(7, value_590, frame, settle_capped_547, 0);
  }

  function settle_capped_557(frame, value) {
    frame.capped_29 = value;
    if (--frame.waiting_41 === 0) resume_502(frame);
  }

  function settle_capped_570(frame, value) {
    frame.capped_30 = value;
    if (--frame.waiting_42 === 0) resume_505(frame);
  }

  const path_78 = { site: { file: files[0], loc: { startLine: 78, startColumn: 12, endLine: 78, endColumn: 14 } }, segments: [], entersParts: false };
  const path_82 = { site: { file: files[0], loc: { startLine: 79, startColumn: 14, endLine: 79, endColumn: 23 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_86 = { site: { file: files[0], loc: { startLine: 80, startColumn: 16, endLine: 80, endColumn: 22 } }, segments: [], entersParts: false };
  const path_90 = { site: { file: files[0], loc: { startLine: 83, startColumn: 13, endLine: 83, endColumn: 16 } }, segments: [], entersParts: false };
  const path_103 = { site: { file: files[0], loc: { startLine: 87, startColumn: 15, endLine: 87, endColumn: 28 } }, segments: [] };
  const path_107 = { site: { file: files[0], loc: { startLine: 88, startColumn: 20, endLine: 88, endColumn: 33 } }, segments: [] };
  const path_123 = { site: { file: files[0], loc: { startLine: 96, startColumn: 13, endLine: 96, endColumn: 23 } }, segments: [{ key: "name", isOptional: true, skipsMissing: true }], entersParts: false };
  const path_127 = { site: { file: files[0], loc: { startLine: 97, startColumn: 12, endLine: 97, endColumn: 14 } }, segments: [], entersParts: false };
  const path_135 = { site: { file: files[1], loc: { startLine: 37, startColumn: 18, endLine: 37, endColumn: 21 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_136 = { site: { file: files[1], loc: { startLine: 38, startColumn: 3, endLine: 38, endColumn: 13 } }, segments: [] };
  const path_137 = { site: { file: files[0], loc: { startLine: 99, startColumn: 15, endLine: 99, endColumn: 26 } }, segments: [{ key: "amount", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_140 = { file: files[1], loc: { startLine: 37, startColumn: 34, endLine: 37, endColumn: 50 } };
  const path_145 = { site: { file: files[1], loc: { startLine: 39, startColumn: 15, endLine: 39, endColumn: 18 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_147 = [{ key: "amount", rank: 144 }];
  const path_153 = { site: { file: files[1], loc: { startLine: 37, startColumn: 18, endLine: 37, endColumn: 21 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_154 = { site: { file: files[1], loc: { startLine: 38, startColumn: 3, endLine: 38, endColumn: 13 } }, segments: [] };
  const path_155 = { site: { file: files[0], loc: { startLine: 102, startColumn: 14, endLine: 102, endColumn: 24 } }, segments: [{ key: "label", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_158 = { file: files[1], loc: { startLine: 37, startColumn: 34, endLine: 37, endColumn: 50 } };
  const path_166 = { site: { file: files[1], loc: { startLine: 40, startColumn: 16, endLine: 40, endColumn: 19 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_169 = { file: files[1], loc: { startLine: 40, startColumn: 16, endLine: 40, endColumn: 25 } };
  const site_174 = { file: files[1], loc: { startLine: 40, startColumn: 29, endLine: 40, endColumn: 49 } };
  const entries_176 = [{ key: "label", rank: 145 }];
  const path_185 = { site: { file: files[1], loc: { startLine: 37, startColumn: 18, endLine: 37, endColumn: 21 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_186 = { site: { file: files[1], loc: { startLine: 38, startColumn: 3, endLine: 38, endColumn: 13 } }, segments: [] };
  const site_189 = { file: files[1], loc: { startLine: 37, startColumn: 34, endLine: 37, endColumn: 50 } };
  const path_194 = { site: { file: files[1], loc: { startLine: 39, startColumn: 15, endLine: 39, endColumn: 18 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_202 = { site: { file: files[1], loc: { startLine: 40, startColumn: 16, endLine: 40, endColumn: 19 } }, segments: [{ key: "in", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_205 = { file: files[1], loc: { startLine: 40, startColumn: 16, endLine: 40, endColumn: 25 } };
  const site_210 = { file: files[1], loc: { startLine: 40, startColumn: 29, endLine: 40, endColumn: 49 } };
  const path_219 = { site: { file: files[1], loc: { startLine: 41, startColumn: 19, endLine: 41, endColumn: 31 } }, segments: [{ key: "missing", isOptional: false, skipsMissing: false }, { key: "key", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_220 = [{ key: "value", rank: 146 }];
  const entries_221 = [{ key: "amount", rank: 144 }, { key: "label", rank: 145 }, { key: "deep" }];
  const path_233 = { site: { file: files[0], loc: { startLine: 105, startColumn: 31, endLine: 105, endColumn: 36 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_234 = [{ key: "in", rank: 77 }];
  const path_235 = { site: { file: files[0], loc: { startLine: 105, startColumn: 25, endLine: 105, endColumn: 36 } }, segments: [] };
  const entries_239 = [{ key: "separator", rank: 73 }, { key: "in", rank: 76 }];
  const path_240 = { site: { file: files[0], loc: { startLine: 105, startColumn: 19, endLine: 105, endColumn: 36 } }, segments: [] };
  const entries_244 = [{ key: "in", rank: 75 }];
  const path_245 = { site: { file: files[0], loc: { startLine: 105, startColumn: 14, endLine: 105, endColumn: 36 } }, segments: [] };
  const path_257 = { site: { file: files[0], loc: { startLine: 106, startColumn: 24, endLine: 106, endColumn: 32 } }, segments: [{ key: "numbers", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_258 = [{ key: "in", rank: 80 }];
  const path_259 = { site: { file: files[0], loc: { startLine: 106, startColumn: 20, endLine: 106, endColumn: 32 } }, segments: [] };
  const entries_263 = [{ key: "in", rank: 79 }];
  const path_264 = { site: { file: files[0], loc: { startLine: 106, startColumn: 14, endLine: 106, endColumn: 32 } }, segments: [] };
  const entries_271 = [{ key: "api", rank: 37 }, { key: "spare", rank: 38 }, { key: "rescued", rank: 39 }, { key: "site", rank: 42 }, { key: "now", rank: 43 }, { key: "once", rank: 45 }, { key: "onceAgain", rank: 47 }, { key: "cached", rank: 49 }, { key: "cachedAgain", rank: 51 }, { key: "id", rank: 54 }, { key: "either", rank: 58 }, { key: "branch", rank: 60 }, { key: "user", rank: 64 }, { key: "geo", rank: 65 }, { key: "amount", rank: 67 }, { key: "label", rank: 70 }, { key: "whole", rank: 71 }, { key: "words", rank: 74 }, { key: "total", rank: 78 }, { key: "day", rank: 81 }];
  const parts_272 = [{ rank: 84 }, {  }];
  const path_278 = { site: { file: files[0], loc: { startLine: 109, startColumn: 3, endLine: 109, endColumn: 13 } }, segments: [] };
  const path_308 = { site: { file: files[0], loc: { startLine: 81, startColumn: 11, endLine: 81, endColumn: 19 } }, segments: [{ key: "request", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_312 = { site: { file: files[0], loc: { startLine: 82, startColumn: 25, endLine: 82, endColumn: 30 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_314 = { file: files[0], loc: { startLine: 82, startColumn: 25, endLine: 82, endColumn: 30 } };
  const site_316 = { file: files[0], loc: { startLine: 82, startColumn: 34, endLine: 82, endColumn: 49 } };
  const template_317 = { texts: ["/users/", "/", ""], escape: { tool: 3, key: "path", escaped: [true, false], site: { file: files[0], loc: { startLine: 82, startColumn: 16, endLine: 82, endColumn: 51 } } } };
  const entries_319 = [{ key: "host", rank: 141 }, { rank: 40, omit: ["host"], site: { file: files[0], loc: { startLine: 81, startColumn: 3, endLine: 81, endColumn: 19 } } }, { key: "path", rank: 41 }];
  const path_327 = { site: { file: files[0], loc: { startLine: 84, startColumn: 16, endLine: 84, endColumn: 21 } }, segments: [{ key: "name", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_328 = [{ key: "in", rank: 44 }];
  const path_329 = { site: { file: files[0], loc: { startLine: 84, startColumn: 12, endLine: 84, endColumn: 21 } }, segments: [] };
  const path_337 = { site: { file: files[0], loc: { startLine: 85, startColumn: 13, endLine: 85, endColumn: 18 } }, segments: [] };
  const path_342 = { site: { file: files[0], loc: { startLine: 86, startColumn: 18, endLine: 86, endColumn: 23 } }, segments: [] };
  const path_350 = { site: { file: files[0], loc: { startLine: 87, startColumn: 25, endLine: 87, endColumn: 28 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_351 = [{ key: "id", rank: 50 }];
  const path_359 = { site: { file: files[0], loc: { startLine: 88, startColumn: 30, endLine: 88, endColumn: 33 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_360 = [{ key: "id", rank: 52 }];
  const path_385 = { site: { file: files[0], loc: { startLine: 107, startColumn: 12, endLine: 107, endColumn: 16 } }, segments: [] };
  const path_391 = { site: { file: files[0], loc: { startLine: 98, startColumn: 15, endLine: 98, endColumn: 21 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_392 = [{ key: "in", rank: 66 }];
  const path_400 = { site: { file: files[0], loc: { startLine: 103, startColumn: 20, endLine: 103, endColumn: 26 } }, segments: [{ key: "cents", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_401 = [{ key: "in", rank: 72 }];
  const path_416 = { site: { file: files[1], loc: { startLine: 9, startColumn: 38, endLine: 9, endColumn: 46 } }, segments: [{ key: "token", isOptional: false, skipsMissing: false }], entersParts: false };
  const site_418 = { file: files[1], loc: { startLine: 9, startColumn: 38, endLine: 9, endColumn: 46 } };
  const path_422 = { site: { file: files[1], loc: { startLine: 9, startColumn: 50, endLine: 9, endColumn: 57 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const site_425 = { file: files[1], loc: { startLine: 9, startColumn: 50, endLine: 9, endColumn: 57 } };
  const path_429 = { site: { file: files[0], loc: { startLine: 77, startColumn: 18, endLine: 77, endColumn: 26 } }, segments: [{ key: "headers", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_430 = [{ key: "Authorization", rank: 135 }, { key: "X Odd", rank: 136 }, { rank: 36, omit: [], site: { file: files[0], loc: { startLine: 77, startColumn: 3, endLine: 77, endColumn: 26 } } }];
  const entries_433 = [{ key: "headers" }, { key: "method", rank: 137 }, { key: "path", rank: 138 }, { key: "retries", rank: 140 }];
  const constant_446 = frozenJson("{\"name\":\"spare\"}");
  const path_461 = { site: { file: files[1], loc: { startLine: 27, startColumn: 15, endLine: 27, endColumn: 27 } }, segments: [{ key: "token", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_485 = { site: { file: files[0], loc: { startLine: 93, startColumn: 15, endLine: 93, endColumn: 25 } }, segments: [{ key: "absent", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_496 = { site: { file: files[0], loc: { startLine: 89, startColumn: 14, endLine: 89, endColumn: 17 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_497 = [{ key: "id", rank: 53 }];
  const entries_518 = [{ key: "id", rank: 63 }];
  const path_533 = { site: { file: files[0], loc: { startLine: 91, startColumn: 11, endLine: 91, endColumn: 28 } }, segments: [] };
  const path_541 = { site: { file: files[0], loc: { startLine: 91, startColumn: 20, endLine: 91, endColumn: 28 } }, segments: [{ key: "cheapId", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_542 = [{ key: "id", rank: 56 }];
  const path_546 = { site: { file: files[0], loc: { startLine: 93, startColumn: 30, endLine: 93, endColumn: 41 } }, segments: [] };
  const path_556 = { site: { file: files[0], loc: { startLine: 94, startColumn: 25, endLine: 94, endColumn: 37 } }, segments: [] };
  const entries_565 = [{ key: "big", rank: 61 }];
  const path_569 = { site: { file: files[0], loc: { startLine: 94, startColumn: 43, endLine: 94, endColumn: 57 } }, segments: [] };
  const entries_578 = [{ key: "small", rank: 62 }];
  const path_585 = { site: { file: files[0], loc: { startLine: 92, startColumn: 9, endLine: 92, endColumn: 15 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_589 = { site: { file: files[0], loc: { startLine: 90, startColumn: 11, endLine: 90, endColumn: 17 } }, segments: [{ key: "id", isOptional: false, skipsMissing: false }], entersParts: false };
  const entries_597 = [{ key: "id", rank: 59 }];
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n  with output as o\n  with bare as api\n  with spare\n  with rescued\n  with site\n  with now\n  with now as once memoize\n  with later as cached memoize\n  with later as slow\n  with cheap\n  with capped\n  with users\n  with geo@2.1\n\n  with money as euros\n  with std.str.toUpperCase as upper\n  with std.str.split@1.5 as split\n  with std.arr.sort\n  with std.arr.sum\n  with std.num.round\n  with std.date.format as iso\n  with std.audit\n\n  api.headers <- i.headers\n  o.api <- api\n  o.spare <- spare.name\n  o.rescued <- rescued\n  site <- i.request\n  site.path <- \"/users/{i.name}/{const.limits.max}\"\n  o.site <- site\n  o.now <- now:i.name\n  o.once <- once:1\n  o.onceAgain <- once:1\n  o.cached <- cached.id:i.id\n  o.cachedAgain <- cached.id:i.id\n  slow.id <- i.id\n  o.id <- slow.id\n  o.id <- cheap.id:i.cheapId\n  alias slow.id as id\n  o.either <- slow.absent ?? capped.id:id\n  o.branch <- id > 1 ? (capped.big:id) : (capped.small:id)\n  users.id <- id\n  o.user <- users?.name\n  o.geo <- geo\n  money.in <- i.cents\n  o.amount <- money.amount catch null\n\n  euros.in = 490\n  o.label <- euros.label\n  o.whole <- euros:i.cents catch \"a field failed\"\n  split.separator = \",\"\n  o.words <- sort:split:upper:i.name\n  o.total <- round:sum:i.numbers\n  o.day <- iso:0\n  audit.event = \"read\"\n  force audit" }, { filename: "shared.bridge", source: "\n\n\n\n\n\n\n  token.id = 7\n  .headers.Authorization <- \"Bearer {ctx.token}/{token.id}\"\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\n\ntool rescued from fail {\n  on error <- context.token\n\n\n\n\n\n\n\n\n  with output as o\n  alias known <- i.in != null or throw \"no amount\"\n  force known\n  o.amount <- i.in / 100\n  o.label <- \"{i.in / 100} {i.currency ?? \\\"EUR\\\"}\"\n  o.deep.value <- i.missing.key" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 52, loopDepth: 0, tools: [{ name: "bare", fn: "echo", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 55, startColumn: 8, endLine: 55, endColumn: 11 } } }, { name: "spare", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 56, startColumn: 8, endLine: 56, endColumn: 12 } } }, { name: "rescued", fn: "fail", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 57, startColumn: 8, endLine: 57, endColumn: 14 } } }, { name: "site", fn: "fetch", signature: "[\"async\",\"2\",[\"path\"],[\"host\"]]", site: { file: files[0], loc: { startLine: 58, startColumn: 8, endLine: 58, endColumn: 11 } } }, { name: "now", fn: "now", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 59, startColumn: 8, endLine: 59, endColumn: 10 } } }, { name: "later", fn: "later", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 61, startColumn: 8, endLine: 61, endColumn: 12 } } }, { name: "cheap", fn: "cheap", signature: "[\"async\",\"0\",[],[]]", site: { file: files[0], loc: { startLine: 63, startColumn: 8, endLine: 63, endColumn: 12 } } }, { name: "capped", fn: "capped", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 64, startColumn: 8, endLine: 64, endColumn: 13 } } }, { name: "users", fn: "users", signature: "[\"batch\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 65, startColumn: 8, endLine: 65, endColumn: 12 } } }, { name: "geo", fn: "geo", version: "2.1", signature: "[\"async\",\"2\",[],[]]", site: { file: files[0], loc: { startLine: 66, startColumn: 8, endLine: 66, endColumn: 10 } } }, { name: "std.str.toUpperCase", fn: "std.str.toUpperCase", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 69, startColumn: 8, endLine: 69, endColumn: 26 } } }, { name: "std.str.split", fn: "std.str.split", version: "1.5", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 70, startColumn: 8, endLine: 70, endColumn: 20 } } }, { name: "std.arr.sort", fn: "std.arr.sort", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 71, startColumn: 8, endLine: 71, endColumn: 19 } } }, { name: "std.arr.sum", fn: "std.arr.sum", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 72, startColumn: 8, endLine: 72, endColumn: 18 } } }, { name: "std.num.round", fn: "std.num.round", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 73, startColumn: 8, endLine: 73, endColumn: 20 } } }, { name: "std.date.format", fn: "std.date.format", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 74, startColumn: 8, endLine: 74, endColumn: 22 } } }, { name: "std.audit", fn: "std.audit", signature: "[\"sync\",\"1\",[],[]]", site: { file: files[0], loc: { startLine: 75, startColumn: 8, endLine: 75, endColumn: 16 } } }] };

export default loadCompiledBridge(description, create);
