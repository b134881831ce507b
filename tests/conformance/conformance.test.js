import { testCases } from "../support/cases.js";
import language from "./language.cases.js";
import rules from "./rules.cases.js";

testCases(language);
testCases(rules);
