export type Node = Record<string, unknown>;
export type Reference = Node & { $ref: string };

export const isCollection = (value: unknown): value is object => typeof value === "object" && value !== null;
export const isNode = (value: unknown): value is Node => isCollection(value) && !Array.isArray(value);
export const isReference = (value: unknown): value is Reference => isNode(value) && typeof value.$ref === "string";
