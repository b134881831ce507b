openapi: 3.1.0
info: { title: Library, version: "1" }
paths:
  /books/{id}:
    get:
      operationId: getBook
      parameters:
        - { name: id, in: path, required: true, schema: { type: integer, format: int32 } }
      responses:
        "200":
          description: The book.
          content:
            application/json:
              schema: { properties: { title: { type: string } } }
