// Reads an Endpoint out of the `paths` that openapi-typescript generates.
import type { BodyInit } from "../runtime/web-types";
import type { Empty, Endpoint, MethodName } from "./endpoint";
import type { InputOptions } from "./options";

type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226 | "2XX";

/** What the client makes of each media type. */
type Parsed<Content, Type = keyof Content> = Type extends keyof Content
  ? Type extends `${string}${"/" | "+"}json${string}` | "*/*"
    ? Content[Type]
    : Type extends `text/${string}` | `${string}${"/" | "+"}xml`
      ? string
      : Blob
  : never;

type BodyOf<Reply> = Reply extends { content: infer Content }
  ? [Content] extends [never]
    ? null
    : Parsed<Content>
  : null;

type BodyFor<Content, Type = keyof Content> = Type extends keyof Content
  ? Type extends "multipart/form-data"
    ? FormData
    : Type extends "application/octet-stream"
      ? BodyInit
      : Content[Type]
  : never;

type RequestBody<Operation> = Operation extends { requestBody: { content: infer Content } }
  ? { body: BodyFor<Content> }
  : NonNullable<Operation["requestBody" & keyof Operation]> extends infer Optional
    ? { body?: Optional extends { content: infer Content } ? BodyFor<Content> : never }
    : never;

type Parameters<Given> = (Given extends { path: infer Path } ? { params: Path } : { params?: never }) &
  (Given extends { query: infer Query } ? { query: Query } : { query?: Given["query" & keyof Given] });

/** Version 6 of the generator leaves out `parameters` where there are none. */
type ParametersOf<Operation> = Parameters<
  "parameters" extends keyof Operation ? NonNullable<Operation["parameters"]> : Empty
>;

/** An operation that describes no failure can still fail, with any body. */
type ErrorBody<Replies, Status extends keyof Replies> = [Status] extends [never]
  ? unknown
  : BodyOf<Replies[Status]>;

type OperationEndpoint<Operation> = Operation extends { responses: infer Replies }
  ? Endpoint<
      ParametersOf<Operation> & RequestBody<Operation> & Pick<InputOptions, "headers" | "meta">,
      [keyof Replies & SuccessStatus] extends [never]
        ? unknown
        : BodyOf<Replies[keyof Replies & SuccessStatus]>,
      ErrorBody<Replies, Exclude<keyof Replies, SuccessStatus>>
    >
  : never;

/** The methods that a path has. openapi-typescript lists the others as optional `never`. */
type MethodsAt<Item, Method = MethodName> = Method extends keyof Item
  ? undefined extends Item[Method]
    ? never
    : Method
  : never;

/** For a method that the path lacks, the input asks for one that it has, which makes the error say so. */
export type EndpointOfPaths<Paths, Path, Method extends string> = Path extends keyof Paths
  ? Paths[Path] extends Record<Method, infer Operation extends Empty>
    ? OperationEndpoint<Operation>
    : Endpoint<{ "this path's methods are": Uppercase<MethodsAt<Paths[Path]>> } & InputOptions>
  : Endpoint<{ "no such path": Path }>;
