/** The `schema` of a client that is typed from an OpenAPI description. It holds nothing at run time. */
export interface OpenAPISchema<Paths> {
  readonly "~paths"?: Paths;
  readonly routes?: never;
}

/**
 * Types a client from the `paths` that openapi-typescript generates. Nothing is validated.
 *
 * @example
 * const github = createFetchClient({ baseURL, schema: openAPISchema<paths>() });
 */
export function openAPISchema<Paths>(): OpenAPISchema<Paths> {
  return undefined as never;
}
