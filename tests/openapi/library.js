// The description that the tests of the command, the checks and the types share.
import { boolean, content, gives, integer, list, object, openapi, parameter, ref, string, takes } from "./support.js";

const required = { required: true };
const bookId = parameter("path", "bookId", integer, { description: "The book's number." });

export const LIBRARY = openapi(
  {
    "/books": {
      get: {
        operationId: "listBooks",
        summary: "List the books.",
        tags: ["books"],
        parameters: [
          parameter("query", "id", list(integer)),
          parameter("query", "page[size]", integer),
          parameter("query", "cursor"),
        ],
        ...gives(object({ items: list(ref("Book")), next: string }, { required: ["items"] })),
      },
      post: { operationId: "addBook", tags: ["books"], ...takes(ref("Book")), ...gives(ref("Book")) },
    },
    "/books/search": {
      get: {
        operationId: "searchBooks",
        parameters: [
          parameter("query", "words", string, { ...required, description: "What to look for." }),
          parameter("header", "X-Branch", string, required),
        ],
        ...gives(list(ref("Book"))),
      },
    },
    "/books/{bookId}": {
      parameters: [bookId],
      get: { operationId: "getBook", tags: ["books"], ...gives(ref("Book")) },
      delete: { operationId: "dropBook", parameters: [parameter("query", "force", boolean)], responses: { 204: {} } },
    },
    "/books/{bookId}/cover.{format}": { get: { deprecated: true, responses: { 200: content({}, "image/png") } } },
    "/files/{path}": { get: gives({ type: "object" }) },
  },
  {
    Book: object(
      {
        id: { ...integer, readOnly: true },
        title: { ...string, description: "As on the cover." },
        author: ref("Author"),
        tags: list(object({ name: string }, { required: ["name"] })),
        labels: { type: "object", additionalProperties: string },
        holder: { oneOf: [object({ member: string }), object({ branch: string })] },
        sequel: ref("Book"),
      },
      { required: ["id", "title"] },
    ),
    Author: object({ name: string }, { required: ["name"] }),
  },
  {
    servers: [{ url: "https://library.example.com/v1" }],
    securitySchemes: { key: { type: "apiKey", in: "query", name: "key" } },
  },
);
