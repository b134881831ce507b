// Made by compileBridge. To change it, edit the .bridge file and compile again.
import { loadCompiledBridge } from "@bridgelang/core";

function create(runtime) {
  const { Failure, IDLE, add, buildObject, divide, equal, explainUndefined, failPath, frozenJson, greater, greaterOrEqual, isCaught, less, lessOrEqual, multiply, negate, notEqual, readIndex, readPath, remainder, spreadable, subtract, thrown, toText } = runtime;

  function start(run) {
    const input = run.input;
    const frame = { run, candidate_0: IDLE, candidate_1: IDLE };
    let result_2;
    step_3: {
      run.bits |= 231899135;
      run.moreBits[0] |= 2045;
      let hasFailed_4 = false;
      let sum_5;
      step_6: {
        let a_7;
        try {
          if ((input == null || (a_7 = input.a) === undefined) && (a_7 = explainUndefined(input, input, path_8))) { sum_5 = a_7.whole(); hasFailed_4 = true; break step_6; }
        }
        catch (error) { sum_5 = thrown("value", error, path_8.site).whole(); hasFailed_4 = true; break step_6; }
        let b_9;
        try {
          if ((input == null || (b_9 = input.b) === undefined) && (b_9 = explainUndefined(input, input, path_10))) { sum_5 = b_9.whole(); hasFailed_4 = true; break step_6; }
        }
        catch (error) { sum_5 = thrown("value", error, path_10.site).whole(); hasFailed_4 = true; break step_6; }
        sum_5 = (typeof a_7 === "number" && typeof b_9 === "number" ? a_7 + b_9 : add(a_7, b_9));
      }
      let difference_11;
      step_12: {
        let a_13;
        try {
          if ((input == null || (a_13 = input.a) === undefined) && (a_13 = explainUndefined(input, input, path_14))) { difference_11 = a_13.whole(); hasFailed_4 = true; break step_12; }
        }
        catch (error) { difference_11 = thrown("value", error, path_14.site).whole(); hasFailed_4 = true; break step_12; }
        let b_15;
        try {
          if ((input == null || (b_15 = input.b) === undefined) && (b_15 = explainUndefined(input, input, path_16))) { difference_11 = b_15.whole(); hasFailed_4 = true; break step_12; }
        }
        catch (error) { difference_11 = thrown("value", error, path_16.site).whole(); hasFailed_4 = true; break step_12; }
        difference_11 = (typeof a_13 === "number" && typeof b_15 === "number" ? a_13 - b_15 : subtract(a_13, b_15));
      }
      let product_17;
      step_18: {
        let a_19;
        try {
          if ((input == null || (a_19 = input.a) === undefined) && (a_19 = explainUndefined(input, input, path_20))) { product_17 = a_19.whole(); hasFailed_4 = true; break step_18; }
        }
        catch (error) { product_17 = thrown("value", error, path_20.site).whole(); hasFailed_4 = true; break step_18; }
        let b_21;
        try {
          if ((input == null || (b_21 = input.b) === undefined) && (b_21 = explainUndefined(input, input, path_22))) { product_17 = b_21.whole(); hasFailed_4 = true; break step_18; }
        }
        catch (error) { product_17 = thrown("value", error, path_22.site).whole(); hasFailed_4 = true; break step_18; }
        product_17 = (typeof a_19 === "number" && typeof b_21 === "number" ? a_19 * b_21 : multiply(a_19, b_21));
      }
      let quotient_23;
      step_24: {
        let a_25;
        try {
          if ((input == null || (a_25 = input.a) === undefined) && (a_25 = explainUndefined(input, input, path_26))) { quotient_23 = a_25.whole(); hasFailed_4 = true; break step_24; }
        }
        catch (error) { quotient_23 = thrown("value", error, path_26.site).whole(); hasFailed_4 = true; break step_24; }
        let b_27;
        try {
          if ((input == null || (b_27 = input.b) === undefined) && (b_27 = explainUndefined(input, input, path_28))) { quotient_23 = b_27.whole(); hasFailed_4 = true; break step_24; }
        }
        catch (error) { quotient_23 = thrown("value", error, path_28.site).whole(); hasFailed_4 = true; break step_24; }
        quotient_23 = (typeof a_25 === "number" && typeof b_27 === "number" ? a_25 / b_27 : divide(a_25, b_27));
      }
      let remainder_29;
      step_30: {
        let a_31;
        try {
          if ((input == null || (a_31 = input.a) === undefined) && (a_31 = explainUndefined(input, input, path_32))) { remainder_29 = a_31.whole(); hasFailed_4 = true; break step_30; }
        }
        catch (error) { remainder_29 = thrown("value", error, path_32.site).whole(); hasFailed_4 = true; break step_30; }
        let b_33;
        try {
          if ((input == null || (b_33 = input.b) === undefined) && (b_33 = explainUndefined(input, input, path_34))) { remainder_29 = b_33.whole(); hasFailed_4 = true; break step_30; }
        }
        catch (error) { remainder_29 = thrown("value", error, path_34.site).whole(); hasFailed_4 = true; break step_30; }
        remainder_29 = (typeof a_31 === "number" && typeof b_33 === "number" ? a_31 % b_33 : remainder(a_31, b_33));
      }
      let negated_35;
      step_36: {
        let a_37;
        try {
          if ((input == null || (a_37 = input.a) === undefined) && (a_37 = explainUndefined(input, input, path_38))) { negated_35 = a_37.whole(); hasFailed_4 = true; break step_36; }
        }
        catch (error) { negated_35 = thrown("value", error, path_38.site).whole(); hasFailed_4 = true; break step_36; }
        negated_35 = negate(a_37);
      }
      let compared_39;
      step_40: {
        let hasFailed_41 = false;
        let equal_42;
        step_43: {
          let a_44;
          try {
            if ((input == null || (a_44 = input.a) === undefined) && (a_44 = explainUndefined(input, input, path_45))) { equal_42 = a_44.whole(); hasFailed_41 = true; break step_43; }
          }
          catch (error) { equal_42 = thrown("value", error, path_45.site).whole(); hasFailed_41 = true; break step_43; }
          let b_46;
          try {
            if ((input == null || (b_46 = input.b) === undefined) && (b_46 = explainUndefined(input, input, path_47))) { equal_42 = b_46.whole(); hasFailed_41 = true; break step_43; }
          }
          catch (error) { equal_42 = thrown("value", error, path_47.site).whole(); hasFailed_41 = true; break step_43; }
          equal_42 = equal(a_44, b_46);
        }
        let notEqual_48;
        step_49: {
          let a_50;
          try {
            if ((input == null || (a_50 = input.a) === undefined) && (a_50 = explainUndefined(input, input, path_51))) { notEqual_48 = a_50.whole(); hasFailed_41 = true; break step_49; }
          }
          catch (error) { notEqual_48 = thrown("value", error, path_51.site).whole(); hasFailed_41 = true; break step_49; }
          let b_52;
          try {
            if ((input == null || (b_52 = input.b) === undefined) && (b_52 = explainUndefined(input, input, path_53))) { notEqual_48 = b_52.whole(); hasFailed_41 = true; break step_49; }
          }
          catch (error) { notEqual_48 = thrown("value", error, path_53.site).whole(); hasFailed_41 = true; break step_49; }
          notEqual_48 = notEqual(a_50, b_52);
        }
        let less_54;
        step_55: {
          let a_56;
          try {
            if ((input == null || (a_56 = input.a) === undefined) && (a_56 = explainUndefined(input, input, path_57))) { less_54 = a_56.whole(); hasFailed_41 = true; break step_55; }
          }
          catch (error) { less_54 = thrown("value", error, path_57.site).whole(); hasFailed_41 = true; break step_55; }
          let b_58;
          try {
            if ((input == null || (b_58 = input.b) === undefined) && (b_58 = explainUndefined(input, input, path_59))) { less_54 = b_58.whole(); hasFailed_41 = true; break step_55; }
          }
          catch (error) { less_54 = thrown("value", error, path_59.site).whole(); hasFailed_41 = true; break step_55; }
          less_54 = (typeof a_56 === "number" && typeof b_58 === "number" ? a_56 < b_58 : less(a_56, b_58));
        }
        let lessOrEqual_60;
        step_61: {
          let a_62;
          try {
            if ((input == null || (a_62 = input.a) === undefined) && (a_62 = explainUndefined(input, input, path_63))) { lessOrEqual_60 = a_62.whole(); hasFailed_41 = true; break step_61; }
          }
          catch (error) { lessOrEqual_60 = thrown("value", error, path_63.site).whole(); hasFailed_41 = true; break step_61; }
          let b_64;
          try {
            if ((input == null || (b_64 = input.b) === undefined) && (b_64 = explainUndefined(input, input, path_65))) { lessOrEqual_60 = b_64.whole(); hasFailed_41 = true; break step_61; }
          }
          catch (error) { lessOrEqual_60 = thrown("value", error, path_65.site).whole(); hasFailed_41 = true; break step_61; }
          lessOrEqual_60 = (typeof a_62 === "number" && typeof b_64 === "number" ? a_62 <= b_64 : lessOrEqual(a_62, b_64));
        }
        let greater_66;
        step_67: {
          let a_68;
          try {
            if ((input == null || (a_68 = input.a) === undefined) && (a_68 = explainUndefined(input, input, path_69))) { greater_66 = a_68.whole(); hasFailed_41 = true; break step_67; }
          }
          catch (error) { greater_66 = thrown("value", error, path_69.site).whole(); hasFailed_41 = true; break step_67; }
          let b_70;
          try {
            if ((input == null || (b_70 = input.b) === undefined) && (b_70 = explainUndefined(input, input, path_71))) { greater_66 = b_70.whole(); hasFailed_41 = true; break step_67; }
          }
          catch (error) { greater_66 = thrown("value", error, path_71.site).whole(); hasFailed_41 = true; break step_67; }
          greater_66 = (typeof a_68 === "number" && typeof b_70 === "number" ? a_68 > b_70 : greater(a_68, b_70));
        }
        let greaterOrEqual_72;
        step_73: {
          let a_74;
          try {
            if ((input == null || (a_74 = input.a) === undefined) && (a_74 = explainUndefined(input, input, path_75))) { greaterOrEqual_72 = a_74.whole(); hasFailed_41 = true; break step_73; }
          }
          catch (error) {
            greaterOrEqual_72 = thrown("value", error, path_75.site).whole(); hasFailed_41 = true; break step_73;
          }
          let b_76;
          try {
            if ((input == null || (b_76 = input.b) === undefined) && (b_76 = explainUndefined(input, input, path_77))) { greaterOrEqual_72 = b_76.whole(); hasFailed_41 = true; break step_73; }
          }
          catch (error) {
            greaterOrEqual_72 = thrown("value", error, path_77.site).whole(); hasFailed_41 = true; break step_73;
          }
          greaterOrEqual_72 = (typeof a_74 === "number" && typeof b_76 === "number" ? a_74 >= b_76 : greaterOrEqual(a_74, b_76));
        }
        let isSeven_78;
        step_79: {
          let a_80;
          try {
            if ((input == null || (a_80 = input.a) === undefined) && (a_80 = explainUndefined(input, input, path_81))) { isSeven_78 = a_80.whole(); hasFailed_41 = true; break step_79; }
          }
          catch (error) { isSeven_78 = thrown("value", error, path_81.site).whole(); hasFailed_41 = true; break step_79; }
          isSeven_78 = (a_80 === 7);
        }
        if (hasFailed_41) {
          compared_39 = buildObject(entries_82, [equal_42, notEqual_48, less_54, lessOrEqual_60, greater_66, greaterOrEqual_72, isSeven_78]); hasFailed_4 = true; break step_40;
        }
        compared_39 = { equal: equal_42, notEqual: notEqual_48, less: less_54, lessOrEqual: lessOrEqual_60, greater: greater_66, greaterOrEqual: greaterOrEqual_72, isSeven: isSeven_78 };
      }
      let logic_83;
      step_84: {
        let a_85;
        try {
          if ((input == null || (a_85 = input.a) === undefined) && (a_85 = explainUndefined(input, input, path_86))) { logic_83 = a_85.whole(); hasFailed_4 = true; break step_84; }
        }
        catch (error) { logic_83 = thrown("value", error, path_86.site).whole(); hasFailed_4 = true; break step_84; }
        if (!a_85) { logic_83 = true; }
        else {
          let b_87;
          try {
            if ((input == null || (b_87 = input.b) === undefined) && (b_87 = explainUndefined(input, input, path_88))) { logic_83 = b_87.whole().whole(); hasFailed_4 = true; break step_84; }
          }
          catch (error) { logic_83 = thrown("value", error, path_88.site).whole().whole(); hasFailed_4 = true; break step_84; }
          let value_89;
          if (b_87) {
            let list_90;
            try {
              if ((input == null || (list_90 = input.list) === undefined) && (list_90 = explainUndefined(input, input, path_91))) { logic_83 = list_90.whole().whole(); hasFailed_4 = true; break step_84; }
            }
            catch (error) { logic_83 = thrown("value", error, path_91.site).whole().whole(); hasFailed_4 = true; break step_84; }
            value_89 = !!list_90;
          }
          else { value_89 = false; }
          logic_83 = !!value_89;
        }
      }
      let choice_92;
      step_93: {
        let a_94;
        try {
          if ((input == null || (a_94 = input.a) === undefined) && (a_94 = explainUndefined(input, input, path_95))) { choice_92 = a_94.whole(); hasFailed_4 = true; break step_93; }
        }
        catch (error) { choice_92 = thrown("value", error, path_95.site).whole(); hasFailed_4 = true; break step_93; }
        if ((typeof a_94 === "number" ? a_94 > 5 : greater(a_94, 5))) {
          run.bits |= 32768;
          choice_92 = "big";
        }
        else {
          run.bits |= 65536;
          choice_92 = "small";
        }
      }
      let falsy_96;
      step_97: {
        try {
          if ((input == null || (falsy_96 = input.zero) === undefined) && (falsy_96 = explainUndefined(input, input, path_98))) { hasFailed_4 = true; break step_97; }
        }
        catch (error) { falsy_96 = thrown("value", error, path_98.site); hasFailed_4 = true; break step_97; }
        if (!falsy_96) {
          run.bits |= 262144;
          try {
            if ((input == null || (falsy_96 = input.absent) === undefined) && (falsy_96 = explainUndefined(input, input, path_99))) { hasFailed_4 = true; break step_97; }
          }
          catch (error) { falsy_96 = thrown("value", error, path_99.site); hasFailed_4 = true; break step_97; }
        }
        if (falsy_96 === undefined || falsy_96 === null) {
          run.bits |= 524288;
          falsy_96 = "default";
        }
      }
      let caught_100;
      step_101: {
        let value_102;
        let failure_103;
        step_104: {
          let absent_105;
          try {
            if ((input == null || (absent_105 = input.absent) == null || (value_102 = absent_105.key) === undefined) && (value_102 = explainUndefined(absent_105, input, path_106))) { failure_103 = value_102; break step_104; }
          }
          catch (error) { failure_103 = thrown("value", error, path_106.site); break step_104; }
        }
        if (failure_103) {
          if (!isCaught(failure_103, "catch")) { caught_100 = failure_103; hasFailed_4 = true; break step_101; }
          run.bits |= 2097152;
          value_102 = "caught";
        }
        caught_100 = value_102;
      }
      let optional_107;
      step_108: {
        let absent_109;
        let key_110;
        try {
          if ((input == null || (absent_109 = input.absent) == null || (key_110 = absent_109.key) == null || (optional_107 = key_110.more) === undefined) && (optional_107 = explainUndefined(key_110, input, path_111))) { hasFailed_4 = true; break step_108; }
        }
        catch (error) { optional_107 = thrown("value", error, path_111.site); hasFailed_4 = true; break step_108; }
      }
      let first_112;
      step_113: {
        let list_114;
        try {
          if ((input == null || (list_114 = input.list) == null || (first_112 = list_114[0]) === undefined) && (first_112 = explainUndefined(list_114, input, path_115))) { hasFailed_4 = true; break step_113; }
        }
        catch (error) { first_112 = thrown("value", error, path_115.site); hasFailed_4 = true; break step_113; }
      }
      let last_116;
      step_117: {
        let value_118;
        let failure_119;
        step_120: {
          let list_121;
          try {
            if ((input == null || (list_121 = input.list) === undefined) && (list_121 = explainUndefined(input, input, path_122))) { failure_119 = failPath(list_121.whole(), path_123); break step_120; }
          }
          catch (error) { failure_119 = failPath(thrown("value", error, path_122.site).whole(), path_123); break step_120; }
          const value_125 = readIndex(list_121, -1, false, site_124);
          if (value_125 instanceof Failure) { failure_119 = failPath(value_125, path_123); break step_120; }
          value_118 = value_125;
        }
        if (failure_119) {
          if (!isCaught(failure_119, "catch")) { last_116 = failure_119; hasFailed_4 = true; break step_117; }
          run.bits |= 33554432;
          value_118 = null;
        }
        last_116 = value_118;
      }
      let computed_126;
      step_127: {
        let units_129;
        try {
          if ((constant_128 == null || (units_129 = constant_128.units) === undefined) && (units_129 = explainUndefined(constant_128, constant_128, path_130))) { computed_126 = failPath(units_129, path_131); hasFailed_4 = true; break step_127; }
        }
        catch (error) {
          computed_126 = failPath(thrown("value", error, path_130.site), path_131); hasFailed_4 = true; break step_127;
        }
        let unit_132;
        try {
          if ((input == null || (unit_132 = input.unit) === undefined) && (unit_132 = explainUndefined(input, input, path_133))) { computed_126 = failPath(unit_132.whole(), path_131); hasFailed_4 = true; break step_127; }
        }
        catch (error) {
          computed_126 = failPath(thrown("value", error, path_133.site).whole(), path_131); hasFailed_4 = true; break step_127;
        }
        const value_135 = readIndex(units_129, unit_132, false, site_134);
        if (value_135 instanceof Failure) { computed_126 = failPath(value_135, path_131); hasFailed_4 = true; break step_127; }
        computed_126 = value_135;
      }
      let quoted_136;
      step_137: {
        try {
          if ((input == null || (quoted_136 = input["odd key"]) === undefined) && (quoted_136 = explainUndefined(input, input, path_138))) { hasFailed_4 = true; break step_137; }
        }
        catch (error) { quoted_136 = thrown("value", error, path_138.site); hasFailed_4 = true; break step_137; }
      }
      let long_139;
      step_140: {
        let value_141;
        let failure_142;
        step_143: {
          const value_145 = readPath(input, path_144);
          if (value_145 instanceof Failure) { failure_142 = value_145; break step_143; }
          value_141 = value_145;
        }
        if (failure_142) {
          if (!isCaught(failure_142, "catch")) { long_139 = failure_142; hasFailed_4 = true; break step_140; }
          run.moreBits[0] |= 2;
          value_141 = "too short";
        }
        long_139 = value_141;
      }
      let text_146;
      step_147: {
        let a_148;
        try {
          if ((input == null || (a_148 = input.a) === undefined) && (a_148 = explainUndefined(input, input, path_149))) { text_146 = a_148.whole(); hasFailed_4 = true; break step_147; }
        }
        catch (error) { text_146 = thrown("value", error, path_149.site).whole(); hasFailed_4 = true; break step_147; }
        let text_150 = a_148;
        if (typeof text_150 !== "string") {
          text_150 = toText(text_150, site_151);
          if (typeof text_150 !== "string") { text_146 = text_150; hasFailed_4 = true; break step_147; }
        }
        let list_152;
        try {
          if ((input == null || (list_152 = input.list) === undefined) && (list_152 = explainUndefined(input, input, path_153))) { text_146 = list_152.whole(); hasFailed_4 = true; break step_147; }
        }
        catch (error) { text_146 = thrown("value", error, path_153.site).whole(); hasFailed_4 = true; break step_147; }
        let text_154 = list_152;
        if (typeof text_154 !== "string") {
          text_154 = toText(text_154, site_155);
          if (typeof text_154 !== "string") { text_146 = text_154; hasFailed_4 = true; break step_147; }
        }
        let absent_156;
        try {
          if ((input == null || (absent_156 = input.absent) === undefined) && (absent_156 = explainUndefined(input, input, path_157))) { text_146 = absent_156.whole(); hasFailed_4 = true; break step_147; }
        }
        catch (error) { text_146 = thrown("value", error, path_157.site).whole(); hasFailed_4 = true; break step_147; }
        let text_158 = absent_156;
        if (typeof text_158 !== "string") {
          text_158 = toText(text_158, site_159);
          if (typeof text_158 !== "string") { text_146 = text_158; hasFailed_4 = true; break step_147; }
        }
        const text_160 = text_150 + " {b} " + text_154 + " " + text_158 + " \"é\"\n";
        text_146 = text_160;
      }
      let tags_162;
      step_163: {
        try {
          if ((constant_128 == null || (tags_162 = constant_128.tags) === undefined) && (tags_162 = explainUndefined(constant_128, constant_128, path_164))) { hasFailed_4 = true; break step_163; }
        }
        catch (error) { tags_162 = thrown("value", error, path_164.site); hasFailed_4 = true; break step_163; }
      }
      let token_165;
      step_166: {
        const base_167 = run.context;
        try {
          if ((base_167 == null || (token_165 = base_167.token) === undefined) && (token_165 = explainUndefined(base_167, base_167, path_168))) { hasFailed_4 = true; break step_166; }
        }
        catch (error) { token_165 = thrown("value", error, path_168.site); hasFailed_4 = true; break step_166; }
      }
      let owner_169;
      step_170: {
        const base_171 = run.parent;
        try { owner_169 = base_171?.id; }
        catch (error) { owner_169 = thrown("value", error, path_172.site); hasFailed_4 = true; break step_170; }
      }
      let spread_173;
      step_174: {
        let hasFailed_175 = false;
        let value_176;
        step_177: {
          try {
            if ((input == null || (value_176 = input.extra) === undefined) && (value_176 = explainUndefined(input, input, path_178))) { hasFailed_175 = true; break step_177; }
          }
          catch (error) { value_176 = thrown("value", error, path_178.site); hasFailed_175 = true; break step_177; }
        }
        if (hasFailed_175) { spread_173 = buildObject(entries_179, [1, value_176, 2]); hasFailed_4 = true; break step_174; }
        let object_180;
        try { object_180 = { kept: 1, ...spreadable(value_176, entries_179[1].omit), won: 2 }; }
        catch {
          const value_181 = buildObject(entries_179, [1, value_176, 2]);
          if (value_181 instanceof Failure) { spread_173 = value_181; hasFailed_4 = true; break step_174; }
          object_180 = value_181;
        }
        spread_173 = object_180;
      }
      let overdefined_182;
      step_183: {
        let value_184;
        let failure_185;
        step_186: {
          let candidate_187 = frame.candidate_0;
          if (candidate_187 === IDLE) candidate_187 = start_candidate_188(frame);
          if (candidate_187 instanceof Failure) { failure_185 = candidate_187; break step_186; }
          value_184 = candidate_187;
        }
        if (failure_185) {
          if (!isCaught(failure_185, "catch")) { overdefined_182 = failure_185; hasFailed_4 = true; break step_183; }
          value_184 = null;
        }
        overdefined_182 = value_184;
        if (overdefined_182 === undefined || overdefined_182 === null) {
          let value_189;
          let failure_190;
          step_191: {
            let candidate_192 = frame.candidate_1;
            if (candidate_192 === IDLE) candidate_192 = start_candidate_193(frame);
            if (candidate_192 instanceof Failure) { failure_190 = candidate_192; break step_191; }
            value_189 = candidate_192;
          }
          if (failure_190) {
            if (!isCaught(failure_190, "catch")) { overdefined_182 = failure_190; hasFailed_4 = true; break step_183; }
            value_189 = null;
          }
          overdefined_182 = value_189;
          if (overdefined_182 === undefined || overdefined_182 === null) {
            let candidate_194 = frame.candidate_0;
            if (candidate_194 === IDLE) candidate_194 = start_candidate_188(frame);
            if (candidate_194 instanceof Failure) { overdefined_182 = candidate_194; hasFailed_4 = true; break step_183; }
            overdefined_182 = candidate_194;
            if (overdefined_182 === undefined || overdefined_182 === null) {
              let candidate_195 = frame.candidate_1;
              if (candidate_195 === IDLE) candidate_195 = start_candidate_193(frame);
              if (candidate_195 instanceof Failure) { overdefined_182 = candidate_195; hasFailed_4 = true; break step_183; }
              overdefined_182 = candidate_195;
            }
          }
        }
      }
      if (hasFailed_4) {
        result_2 = buildObject(entries_196, [sum_5, difference_11, product_17, quotient_23, remainder_29, negated_35, compared_39, logic_83, choice_92, falsy_96, caught_100, optional_107, first_112, last_116, computed_126, quoted_136, long_139, text_146, "{i.a}", constant_161, tags_162, token_165, owner_169, spread_173, overdefined_182]); break step_3;
      }
      result_2 = { sum: sum_5, difference: difference_11, product: product_17, quotient: quotient_23, remainder: remainder_29, negated: negated_35, compared: compared_39, logic: logic_83, choice: choice_92, falsy: falsy_96, caught: caught_100, optional: optional_107, first: first_112, last: last_116, computed: computed_126, quoted: quoted_136, long: long_139, text: text_146, plain: "{i.a}", json: constant_161, tags: tags_162, token: token_165, owner: owner_169, spread: spread_173, overdefined: overdefined_182 };
    }
    run.finish(result_2);
  }

  function start_candidate_188(frame) {
    const run = frame.run;
    const input = run.input;
    let result_197;
    step_198: {
      run.moreBits[0] |= 2048;
      try {
        if ((input == null || (result_197 = input.absent) === undefined) && (result_197 = explainUndefined(input, input, path_199))) { break step_198; }
      }
      catch (error) { result_197 = thrown("value", error, path_199.site); break step_198; }
    }
    return (frame.candidate_0 = result_197);
  }

  function start_candidate_193(frame) {
    const run = frame.run;
    const input = run.input;
    let result_200;
    step_201: {
      run.moreBits[0] |= 4096;
      try {
        if ((input == null || (result_200 = input.b) === undefined) && (result_200 = explainUndefined(input, input, path_202))) { break step_201; }
      }
      catch (error) { result_200 = thrown("value", error, path_202.site); break step_201; }
    }
    return (frame.candidate_1 = result_200);
  }

  const path_8 = { site: { file: files[0], loc: { startLine: 12, startColumn: 12, endLine: 12, endColumn: 14 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_10 = { site: { file: files[0], loc: { startLine: 12, startColumn: 18, endLine: 12, endColumn: 20 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_14 = { site: { file: files[0], loc: { startLine: 13, startColumn: 19, endLine: 13, endColumn: 21 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_16 = { site: { file: files[0], loc: { startLine: 13, startColumn: 25, endLine: 13, endColumn: 27 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_20 = { site: { file: files[0], loc: { startLine: 14, startColumn: 16, endLine: 14, endColumn: 18 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_22 = { site: { file: files[0], loc: { startLine: 14, startColumn: 22, endLine: 14, endColumn: 24 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_26 = { site: { file: files[0], loc: { startLine: 15, startColumn: 17, endLine: 15, endColumn: 19 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_28 = { site: { file: files[0], loc: { startLine: 15, startColumn: 23, endLine: 15, endColumn: 25 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_32 = { site: { file: files[0], loc: { startLine: 16, startColumn: 18, endLine: 16, endColumn: 20 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_34 = { site: { file: files[0], loc: { startLine: 16, startColumn: 24, endLine: 16, endColumn: 26 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_38 = { site: { file: files[0], loc: { startLine: 17, startColumn: 17, endLine: 17, endColumn: 19 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_45 = { site: { file: files[0], loc: { startLine: 19, startColumn: 15, endLine: 19, endColumn: 17 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_47 = { site: { file: files[0], loc: { startLine: 19, startColumn: 22, endLine: 19, endColumn: 24 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_51 = { site: { file: files[0], loc: { startLine: 20, startColumn: 18, endLine: 20, endColumn: 20 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_53 = { site: { file: files[0], loc: { startLine: 20, startColumn: 25, endLine: 20, endColumn: 27 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_57 = { site: { file: files[0], loc: { startLine: 21, startColumn: 14, endLine: 21, endColumn: 16 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_59 = { site: { file: files[0], loc: { startLine: 21, startColumn: 20, endLine: 21, endColumn: 22 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_63 = { site: { file: files[0], loc: { startLine: 22, startColumn: 21, endLine: 22, endColumn: 23 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_65 = { site: { file: files[0], loc: { startLine: 22, startColumn: 28, endLine: 22, endColumn: 30 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_69 = { site: { file: files[0], loc: { startLine: 23, startColumn: 17, endLine: 23, endColumn: 19 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_71 = { site: { file: files[0], loc: { startLine: 23, startColumn: 23, endLine: 23, endColumn: 25 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_75 = { site: { file: files[0], loc: { startLine: 24, startColumn: 24, endLine: 24, endColumn: 26 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_77 = { site: { file: files[0], loc: { startLine: 24, startColumn: 31, endLine: 24, endColumn: 33 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_81 = { site: { file: files[0], loc: { startLine: 25, startColumn: 17, endLine: 25, endColumn: 19 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_82 = [{ key: "equal", rank: 8 }, { key: "notEqual", rank: 9 }, { key: "less", rank: 10 }, { key: "lessOrEqual", rank: 11 }, { key: "greater", rank: 12 }, { key: "greaterOrEqual", rank: 13 }, { key: "isSeven", rank: 14 }];
  const path_86 = { site: { file: files[0], loc: { startLine: 27, startColumn: 18, endLine: 27, endColumn: 20 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_88 = { site: { file: files[0], loc: { startLine: 27, startColumn: 26, endLine: 27, endColumn: 28 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_91 = { site: { file: files[0], loc: { startLine: 27, startColumn: 34, endLine: 27, endColumn: 39 } }, segments: [{ key: "list", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_95 = { site: { file: files[0], loc: { startLine: 28, startColumn: 15, endLine: 28, endColumn: 17 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_98 = { site: { file: files[0], loc: { startLine: 29, startColumn: 14, endLine: 29, endColumn: 19 } }, segments: [{ key: "zero", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_99 = { site: { file: files[0], loc: { startLine: 29, startColumn: 24, endLine: 29, endColumn: 31 } }, segments: [{ key: "absent", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_106 = { site: { file: files[0], loc: { startLine: 30, startColumn: 15, endLine: 30, endColumn: 26 } }, segments: [{ key: "absent", isOptional: false, skipsMissing: false }, { key: "key", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_111 = { site: { file: files[0], loc: { startLine: 31, startColumn: 17, endLine: 31, endColumn: 34 } }, segments: [{ key: "absent", isOptional: false, skipsMissing: false }, { key: "key", isOptional: true, skipsMissing: true }, { key: "more", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_115 = { site: { file: files[0], loc: { startLine: 32, startColumn: 14, endLine: 32, endColumn: 24 } }, segments: [{ key: "list", isOptional: false, skipsMissing: false }, { key: 0, isOptional: true, skipsMissing: true }], entersParts: true };
  const path_122 = { site: { file: files[0], loc: { startLine: 33, startColumn: 13, endLine: 33, endColumn: 22 } }, segments: [{ key: "list", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_123 = { site: { file: files[0], loc: { startLine: 33, startColumn: 13, endLine: 33, endColumn: 22 } }, segments: [] };
  const site_124 = { file: files[0], loc: { startLine: 33, startColumn: 13, endLine: 33, endColumn: 22 } };
  const constant_128 = frozenJson("{\"max\":3,\"units\":{\"weight\":\"kg\"},\"tags\":[\"a\",null,1500,true]}");
  const path_130 = { site: { file: files[0], loc: { startLine: 34, startColumn: 17, endLine: 34, endColumn: 38 } }, segments: [{ key: "units", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_131 = { site: { file: files[0], loc: { startLine: 34, startColumn: 17, endLine: 34, endColumn: 38 } }, segments: [] };
  const path_133 = { site: { file: files[0], loc: { startLine: 34, startColumn: 32, endLine: 34, endColumn: 37 } }, segments: [{ key: "unit", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_134 = { file: files[0], loc: { startLine: 34, startColumn: 17, endLine: 34, endColumn: 38 } };
  const path_138 = { site: { file: files[0], loc: { startLine: 35, startColumn: 15, endLine: 35, endColumn: 26 } }, segments: [{ key: "odd key", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_144 = { site: { file: files[0], loc: { startLine: 36, startColumn: 13, endLine: 36, endColumn: 49 } }, segments: [{ key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }, { key: "n", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_149 = { site: { file: files[0], loc: { startLine: 37, startColumn: 15, endLine: 37, endColumn: 17 } }, segments: [{ key: "a", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_151 = { file: files[0], loc: { startLine: 37, startColumn: 15, endLine: 37, endColumn: 17 } };
  const path_153 = { site: { file: files[0], loc: { startLine: 37, startColumn: 27, endLine: 37, endColumn: 32 } }, segments: [{ key: "list", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_155 = { file: files[0], loc: { startLine: 37, startColumn: 27, endLine: 37, endColumn: 32 } };
  const path_157 = { site: { file: files[0], loc: { startLine: 37, startColumn: 36, endLine: 37, endColumn: 43 } }, segments: [{ key: "absent", isOptional: false, skipsMissing: false }], entersParts: true };
  const site_159 = { file: files[0], loc: { startLine: 37, startColumn: 36, endLine: 37, endColumn: 43 } };
  const constant_161 = frozenJson("[1,{\"two\":null}]");
  const path_164 = { site: { file: files[0], loc: { startLine: 40, startColumn: 13, endLine: 40, endColumn: 25 } }, segments: [{ key: "tags", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_168 = { site: { file: files[0], loc: { startLine: 41, startColumn: 14, endLine: 41, endColumn: 26 } }, segments: [{ key: "token", isOptional: false, skipsMissing: false }], entersParts: false };
  const path_172 = { site: { file: files[0], loc: { startLine: 42, startColumn: 14, endLine: 42, endColumn: 23 } }, segments: [{ key: "id", isOptional: true, skipsMissing: true }], entersParts: false };
  const path_178 = { site: { file: files[0], loc: { startLine: 45, startColumn: 12, endLine: 45, endColumn: 18 } }, segments: [{ key: "extra", isOptional: false, skipsMissing: false }], entersParts: true };
  const entries_179 = [{ key: "kept", rank: 31 }, { rank: 32, omit: [], site: { file: files[0], loc: { startLine: 45, startColumn: 5, endLine: 45, endColumn: 18 } } }, { key: "won", rank: 33 }];
  const entries_196 = [{ key: "sum", rank: 2 }, { key: "difference", rank: 3 }, { key: "product", rank: 4 }, { key: "quotient", rank: 5 }, { key: "remainder", rank: 6 }, { key: "negated", rank: 7 }, { key: "compared" }, { key: "logic", rank: 15 }, { key: "choice", rank: 16 }, { key: "falsy", rank: 17 }, { key: "caught", rank: 18 }, { key: "optional", rank: 19 }, { key: "first", rank: 20 }, { key: "last", rank: 21 }, { key: "computed", rank: 22 }, { key: "quoted", rank: 23 }, { key: "long", rank: 24 }, { key: "text", rank: 25 }, { key: "plain", rank: 26 }, { key: "json", rank: 27 }, { key: "tags", rank: 28 }, { key: "token", rank: 29 }, { key: "owner", rank: 30 }, { key: "spread" }, { key: "overdefined", rank: 34 }];
  const path_199 = { site: { file: files[0], loc: { startLine: 48, startColumn: 20, endLine: 48, endColumn: 27 } }, segments: [{ key: "absent", isOptional: false, skipsMissing: false }], entersParts: true };
  const path_202 = { site: { file: files[0], loc: { startLine: 49, startColumn: 20, endLine: 49, endColumn: 22 } }, segments: [{ key: "b", isOptional: false, skipsMissing: false }], entersParts: true };
  return start;
}

const files = [{ filename: "main.bridge", source: "\n\n\n\n\n\n\n\n\n\n\n  o.sum <- i.a + i.b\n  o.difference <- i.a - i.b\n  o.product <- i.a * i.b\n  o.quotient <- i.a / i.b\n  o.remainder <- i.a % i.b\n  o.negated <- -i.a\n  o.compared {\n    .equal <- i.a == i.b\n    .notEqual <- i.a != i.b\n    .less <- i.a < i.b\n    .lessOrEqual <- i.a <= i.b\n    .greater <- i.a > i.b\n    .greaterOrEqual <- i.a >= i.b\n    .isSeven <- i.a == 7\n  }\n  o.logic <- not i.a or (i.b and i.list)\n  o.choice <- i.a > 5 ? \"big\" : \"small\"\n  o.falsy <- i.zero || i.absent ?? \"default\"\n  o.caught <- i.absent.key catch \"caught\"\n  o.optional <- i.absent?.key.more\n  o.first <- i.list?.[0]\n  o.last <- i.list[-1] catch null\n  o.computed <- c.limits.units[i.unit]\n  o.quoted <- i[\"odd key\"]\n  o.long <- i.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n.n catch \"too short\"\n  o.text <- \"{i.a} \\{b\\} {i.list} {i.absent} \\\"é\\\"\\n\"\n\n  o.json = [1, { \"two\": null }]\n  o.tags <- c.limits.tags\n  o.token <- context.token\n  o.owner <- parent?.id\n\n    .kept = 1\n    ... <- i.extra\n\n  }\n  o.overdefined <- i.absent\n  o.overdefined <- i.b" }];
const description = { runtimeVersion: 1, requestedFields: [], branchCount: 41, loopDepth: 0, tools: [] };

export default loadCompiledBridge(description, create);
