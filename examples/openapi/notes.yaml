openapi: 3.1.0
info: { title: Notes, version: "1" }
paths:
  /notes:
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [text], properties: { text: { type: string } } }
      responses:
        "201": { $ref: "#/components/responses/Note" }
        default: { $ref: "#/components/responses/Problem" }
  /notes/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: integer } }
    get:
      responses:
        "200": { $ref: "#/components/responses/Note" }
        default: { $ref: "#/components/responses/Problem" }
    delete:
      responses:
        "204": { description: Deleted }
components:
  responses:
    Note:
      description: A note
      content:
        application/json:
          schema:
            {
              type: object,
              required: [id, text],
              properties: { id: { type: integer }, text: { type: string } },
            }
    Problem:
      description: What went wrong
      content:
        application/json:
          schema: { type: object, required: [code], properties: { code: { type: string } } }
