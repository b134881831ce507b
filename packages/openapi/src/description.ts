// A description as the rest of the package sees it, the same for Swagger 2.0 and OpenAPI 3.

export interface Description {
  title: string;
  version: string;
  /** The first server. It may be relative. */
  serverUrl: string | undefined;
  securitySchemes: SecurityScheme[];
  operations: Operation[];
  /** The operations that could not be read. */
  leftOut: (Route & { reason: string })[];
  /** About parts that were read as "anything". */
  warnings: string[];
  /** The paths of the files that were read. */
  files: string[];
}

export interface Route {
  /** In upper case. */
  method: string;
  /** As described: `/pets/{id}`. */
  path: string;
  id: string | undefined;
  tags: string[];
}

export interface Documented {
  description: string | undefined;
  isDeprecated: boolean;
}

export interface Operation extends Route, Documented {
  summary: string | undefined;
  /** A server of its own. */
  serverUrl: string | undefined;
  parameters: Parameter[];
  /** One for each media type that it takes. */
  bodies: Body[];
  /** One for each media type of each successful status. */
  replies: Reply[];
  /** The names of the schemes that it takes, if the description tells. */
  security: string[] | undefined;
}

export type Style =
  "simple" | "label" | "matrix" | "form" | "spaceDelimited" | "pipeDelimited" | "tabDelimited" | "deepObject" | "json";

export interface Encoding {
  style: Style;
  explode: boolean;
}

export interface Parameter extends Documented, Encoding {
  name: string;
  place: "path" | "query" | "header" | "cookie";
  isRequired: boolean;
  schema: Schema;
}

export interface Body {
  mediaType: string;
  schema: Schema;
  description: string | undefined;
  isRequired: boolean;
  /** For the fields of a form. */
  encodings: Map<string, Encoding>;
}

export interface Reply {
  status: string;
  /** Absent when the status has no content. */
  mediaType?: string;
  schema: Schema;
}

export type SecurityScheme = { name: string; description: string | undefined } & (
  | { kind: "apiKey"; place: "query" | "header" | "cookie"; key: string }
  | { kind: "basic" | "bearer" }
  | { kind: "oauth2"; tokenUrl: string | undefined }
  | { kind: "http"; word: string }
);

/** A value has any one of the forms. References, `allOf`, `oneOf` and `anyOf` are gone, and it may be recursive. */
export interface Schema extends Documented {
  readonly forms: SchemaForm[];
  /** For a choice that the description has named. */
  name: string | undefined;
  isReadOnly: boolean;
  isWriteOnly: boolean;
  hasDefault: boolean;
}

export type SchemaType = "any" | "null" | "boolean" | "integer" | "number" | "string" | "bytes" | "array" | "object";

/** Forms that come from the same definitions are one object. */
export interface SchemaForm {
  id: number;
  type: SchemaType;
  /** For an object or enumeration that the description has named. */
  name?: string | undefined;
  description?: string | undefined;
  /** The members of an enumeration. */
  values?: (string | number | boolean)[] | undefined;
  /** For an integer: known to fit in 32 bits. */
  isSmall?: boolean;
  items?: Schema;
  properties?: Map<string, Property>;
  /** What other keys hold, where the description allows them in so many words or names no key at all. */
  rest?: Schema | undefined;
}

export interface Property {
  schema: Schema;
  isRequired: boolean;
}

export const labelOf = ({ method, path }: Route): string => `${method} ${path}`;

export const takesBody = (method: string): boolean => method !== "GET" && method !== "HEAD";

export const presentForms = ({ forms }: Schema): SchemaForm[] => forms.filter(({ type }) => type !== "null");

export const isOnly = (schema: Schema, type: SchemaType): boolean =>
  presentForms(schema).length > 0 && presentForms(schema).every((form) => form.type === type);
