import { defineCommand } from "../command.js";
import { loadDescribedCalls, readDescriptionPaths, requireToolBlocks } from "../descriptions.js";
import { countProblems, diagnose, isError, renderDiagnostics } from "../diagnose.js";
import type { Diagnosis } from "../diagnose.js";
import { readSources } from "../files.js";
import { OPENAPI, SCHEMA, TOOLS } from "../options.js";
import { hasColor, print, tell, toJson } from "../output.js";
import { loadSchemaCheck } from "../schema.js";
import { plural } from "../text.js";
import { loadTools } from "../tools.js";

export default defineCommand({
  usage: "FILE... [OPTIONS]",
  about: `Reports every error and warning. The files are checked as one program, as "run" and "serve" take them.
A folder stands for the .bridge files below it. With --tools, it also finds the tools that the host lacks.`,
  options: {
    ...SCHEMA,
    ...OPENAPI,
    ...TOOLS,
    json: { help: "Print the diagnostics as a JSON array" },
    strict: { help: "Fail on warnings too" },
    separate: { help: "Check each file as a program of its own" },
  },

  async run(positionals, values) {
    const files = await readSources(positionals);
    const descriptions = readDescriptionPaths(values.openapi);
    const options = {
      tools: await loadTools(values.tools),
      checkSchema: await loadSchemaCheck(values.schema),
      described: values.openapi && (await loadDescribedCalls(descriptions)),
    };
    const programs = values.separate ? files.map((file) => [file]) : [files];
    const diagnoses: Diagnosis[] = await Promise.all(programs.map((program) => diagnose(program, options)));
    const diagnostics = diagnoses.flatMap((diagnosis) => diagnosis.diagnostics);
    // A syntax error can hide the block.
    if (!diagnostics.some(isError))
      requireToolBlocks(
        descriptions,
        diagnoses.map(({ document }) => document),
      );

    if (values.json) {
      print(toJson(diagnostics, 2));
    } else {
      for (const diagnosis of diagnoses) renderDiagnostics(diagnosis, hasColor(process.stdout)).forEach(print);
      tell(`${countProblems(diagnostics)} in ${plural(files.length, "file")}.`);
      if (diagnostics.some(({ code, message }) => code === "duplicate-block" && message.includes("declared in"))) {
        tell("If these files are not one program, add --separate.");
      }
    }
    return (values.strict ? diagnostics.length > 0 : diagnostics.some(isError)) ? 1 : 0;
  },
});
