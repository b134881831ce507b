import { bindDocument } from "@bridgelang/core/internal";
import { parseJson } from "../json.js";
import { chooseOperation, fieldsOf, requestedFieldsOf } from "../fields.js";
import { problemOf } from "./problems.js";
import type { Answer, Session } from "./session.js";

export async function runStandalone({ project, execute, ...options }: Session): Promise<Answer> {
  const bound = bindDocument(options.document);
  const operation = chooseOperation(bound, project.operation);
  if (!operation) throw new Error("The program has no operation to run. Add one, such as: bridge Query.hello { }");
  const { data, errors = [] } = await execute({
    ...options,
    operation,
    input: parseJson(project.input, "The input"),
    requestedFields: requestedFieldsOf(fieldsOf(bound, bound.bridges.get(operation)!), project.skippedFields),
    partialSuccess: project.partialSuccess,
    toolTimeoutMs: project.timeoutMs,
  });
  return { data, problems: errors.map(({ error, path }) => problemOf(error, path)) };
}
