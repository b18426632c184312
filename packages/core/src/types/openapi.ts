// Reads an Endpoint out of the `paths` that openapi-typescript generates.

import type { Empty, Endpoint, MethodName } from "./endpoint";
import type { InputOptions } from "./options";
import type { BodyInit } from "./web";

type SuccessStatus = 200 | 201 | 202 | 203 | 204 | 205 | 206 | 207 | 208 | 226 | "2XX";

type JSONType = `${string}${"/" | "+" | "-"}json${"" | `${";" | "-1"}${string}`}` | "*/*";
type EventsType = `text/event-stream${string}`;
type TextType = `text/${string}` | `${string}${"/" | "+"}xml${string}`;

/** The client asks for JSON, so where there is JSON only an event stream can come in its place. */
type Answered<Types> = [Types & JSONType] extends [never] ? Types : Extract<Types, JSONType | EventsType>;

/** What the client makes of each media type. */
type Parsed<Content, Type = Answered<keyof Content>> = Type extends keyof Content
  ? Type extends JSONType
    ? Content[Type]
    : Type extends EventsType
      ? ReadableStream<Uint8Array>
      : Type extends TextType
        ? string
        : Blob
  : never;

type BodyOf<Reply> = Reply extends { content: infer Content }
  ? [Content] extends [never]
    ? null
    : Parsed<Content>
  : null;

type Bytes = Exclude<BodyInit, string | FormData | URLSearchParams>;

/** The generator types a file as `string`. */
type WithFiles<Fields> = {
  [Name in keyof Fields]:
    | Fields[Name]
    | (string extends Fields[Name] ? Bytes : string[] extends Fields[Name] ? Bytes[] : never);
};

/** The types are gone at run time, so a value that would pass for JSON needs its content type said. */
interface Labelled<Body, Type> {
  body: Body;
  headers: { "Content-Type": Type } | { "content-type": Type };
}

type BodyFor<Content, Type = keyof Content> = Type extends keyof Content & string
  ? Type extends JSONType
    ? { body: Content[Type] }
    : Type extends `multipart/form-data${string}`
      ? { body: FormData } | Labelled<WithFiles<Content[Type]>, Type>
      : Type extends `application/x-www-form-urlencoded${string}`
        ? { body: URLSearchParams } | Labelled<Content[Type], Type>
        :
            | { body: Bytes }
            | Labelled<string, Type extends `${infer Kind}/*` ? `${Kind}/${string}` : `${Type}${string}`>
  : never;

type RequestBody<Operation> = Operation extends { requestBody: { content: infer Content } }
  ? BodyFor<Content>
  : NonNullable<Operation["requestBody" & keyof Operation]> extends infer Optional
    ? [Optional] extends [never]
      ? { body?: never }
      : { body?: never } | (Optional extends { content: infer Content } ? BodyFor<Content> : never)
    : never;

type HeaderValues = Record<
  string,
  string | number | boolean | readonly (string | number)[] | null | undefined
>;

/** OpenAPI says to ignore these three as parameters. */
type Described<Header> = Omit<
  Header,
  "Authorization" | "authorization" | "Accept" | "accept" | "Content-Type" | "content-type"
>;

/** A required header is asked of the call, unless the client has headers of its own and may be the one to send it. */
type HeaderInput<Header, IsSupplied> = [Header] extends [never]
  ? Pick<InputOptions, "headers">
  : [IsSupplied, Empty extends Described<Header> ? true : false] extends [false, false]
    ? { headers: Described<Header> & HeaderValues }
    : {
        headers?:
          | (Partial<Described<Header>> & HeaderValues)
          | Headers
          | [string, string][]
          | Extract<InputOptions["headers"], ((...given: never[]) => unknown) | null | undefined>;
      };

type Parameters<Given, IsSupplied> = (Given extends { path: infer Path }
  ? { params: Path }
  : { params?: never }) &
  (Given extends { query: infer Query } ? { query: Query } : { query?: Given["query" & keyof Given] }) &
  HeaderInput<NonNullable<Given["header" & keyof Given]>, IsSupplied>;

/** Version 6 of the generator leaves out `parameters` where there are none. */
type ParametersOf<Operation, IsSupplied> = Parameters<
  "parameters" extends keyof Operation ? NonNullable<Operation["parameters"]> : Empty,
  IsSupplied
>;

/** An operation that describes no failure can still fail, with any body. */
type ErrorBody<Replies, Status extends keyof Replies> = [Status] extends [never]
  ? unknown
  : BodyOf<Replies[Status]>;

type OperationEndpoint<Operation, IsSupplied> = Operation extends { responses: infer Replies }
  ? Endpoint<
      ParametersOf<Operation, IsSupplied> & RequestBody<Operation> & Pick<InputOptions, "meta">,
      [keyof Replies & SuccessStatus] extends [never]
        ? unknown
        : BodyOf<Replies[keyof Replies & SuccessStatus]>,
      ErrorBody<Replies, Exclude<keyof Replies, SuccessStatus>>,
      unknown
    >
  : never;

/** The methods that a path has. openapi-typescript lists the others as optional `never`. */
type MethodsAt<Item, Method = MethodName> = Method extends keyof Item
  ? undefined extends Item[Method]
    ? never
    : Method
  : never;

/** For a method that the path lacks, the input asks for one that it has, which makes the error say so. */
export type EndpointOfPaths<Paths, Path, Method extends string, IsSupplied> = Path extends keyof Paths
  ? Paths[Path] extends Record<Method, infer Operation extends Empty>
    ? OperationEndpoint<Operation, IsSupplied>
    : Endpoint<{ "this path's methods are": Uppercase<MethodsAt<Paths[Path]>> } & InputOptions>
  : Endpoint<{ "no such path": Path }>;
