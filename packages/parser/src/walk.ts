export { isStatement, walk, walkBlock, type AnyStatement, type SyntaxNode } from "@bridgelang/core/internal";
