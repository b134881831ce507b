import { testCases } from "../support/cases.js";
import flow from "./flow.cases.js";
import rules from "./rules.cases.js";
import tools from "./tools.cases.js";
import values from "./values.cases.js";

for (const cases of [values, tools, flow, rules]) testCases(cases);
