import { messageOf } from "@bridgelang/core/internal";
import { json, jsonParseLinter } from "@codemirror/lang-json";
import { linter, type Diagnostic } from "@codemirror/lint";
import type { Extension, Text } from "@codemirror/state";
import { completion, getSchema, graphqlLanguageSupport, stateExtensions } from "cm6-graphql";
import { buildSchema, GraphQLError, parse, validate, validateSchema, type GraphQLSchema } from "graphql";

const lintJson = jsonParseLinter();

export const jsonLanguage: Extension = [json(), linter((view) => (isBlank(view.state.doc) ? [] : lintJson(view)))];

const isBlank = (doc: Text): boolean => doc.toString().trim() === "";

function lintGraphql(doc: Text, check: (text: string) => readonly unknown[]): Diagnostic[] {
  let errors: readonly unknown[];
  try {
    errors = isBlank(doc) ? [] : check(doc.toString());
  } catch (error) {
    errors = [error];
  }
  return errors.map((error) => {
    const from = Math.min((error instanceof GraphQLError && error.positions?.[0]) || 0, doc.length);
    const word = /^[\w$]*/.exec(doc.sliceString(from, doc.lineAt(from).to))![0];
    return { from, to: from + word.length, severity: "error", message: messageOf(error) };
  });
}

export const schemaLanguage: Extension = [
  graphqlLanguageSupport(),
  linter(({ state }) => lintGraphql(state.doc, (text) => validateSchema(buildSchema(text)))),
];

/** Completes and checks against the schema that `updateSchema` gives the editor. */
export const queryLanguage: Extension = [
  graphqlLanguageSupport(),
  completion,
  stateExtensions(),
  linter(
    ({ state }) => {
      const schema = getSchema(state);
      return lintGraphql(state.doc, (text) => {
        const query = parse(text);
        return schema ? validate(schema, query) : [];
      });
    },
    { needsRefresh: ({ startState, state }) => getSchema(startState) !== getSchema(state) },
  ),
];

export function validSchemaOf(text: string): GraphQLSchema | undefined {
  try {
    const schema = buildSchema(text);
    return validateSchema(schema).length === 0 ? schema : undefined;
  } catch {
    return undefined;
  }
}
