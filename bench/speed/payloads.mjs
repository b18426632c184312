export const small = { id: 1, name: "Ada Lovelace", email: "ada@example.com", roles: ["admin", "editor"] };

/** A JSON array of about that many bytes. */
export const listOf = (bytes) =>
  JSON.stringify(Array(Math.round(bytes / (JSON.stringify(small).length + 1))).fill(small));
