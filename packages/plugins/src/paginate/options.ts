import type { CallApiConfig, RouteSchema } from "@callapi/core";

/** One page, as `items` and `next` get it. */
export interface Page<Data = unknown> {
  /** The page's parsed body. */
  data: Data;
  /** The page's response, for headers such as `Link`. */
  response: Response;
  /** Counts from 1. */
  number: number;
}

/** A URL, which may be relative to the page's; or what to change in the first page's options; or nothing at the end. */
export type NextPage =
  string | URL | Pick<CallApiConfig, "query" | "params" | "body" | "headers"> | null | undefined | false;

type SchemaFor<Data> =
  { "~standard": { types?: { output: Data } | undefined } } | ((data: unknown) => Data | Promise<Data>);

/** How to walk the pages, beside the options of each page's call. Those of other plugins may be given too. */
export type PaginateOptions<Item = unknown, Data = unknown> = Omit<CallApiConfig<Data>, "next" | "cache"> & {
  /** The items of a page. @default the body, which must be an array */
  items?: (page: Page<Data>) => Iterable<Item> | Promise<Iterable<Item>>;
  /** Where the next page is. @default the `Link` header's `rel="next"` */
  next?: (page: Page<Data> & { items: NoInfer<Item>[] }) => NextPage | Promise<NextPage>;
  /** Stops after this many items. @default no limit */
  maxItems?: number;
  /** Stops after this many pages. @default no limit */
  maxPages?: number;
  /** For each page. */
  schema?: Omit<RouteSchema, "data"> & { data?: SchemaFor<Data> };
  [option: string]: unknown;
};

type ItemOf<Item, Data> = unknown extends Item
  ? Data extends readonly (infer Element)[]
    ? Element
    : unknown
  : Item;

/** The method that `paginatePlugin` adds. */
export interface PaginateMethods {
  /** The items of every page. A page is fetched only when an item of it is asked for, and a failed one throws. */
  paginate<Item = unknown, Data = unknown>(
    url: string | URL | Request,
    options?: PaginateOptions<Item, Data>,
  ): AsyncIterableIterator<ItemOf<Item, Data>>;
}
