import { type CallApiClient, type CallApiPlugin, describeRequest, type RequestContext } from "@callapi/core";
import { urlsPlugin } from "@callapi/features";
import { checkNumbers, checkTypes, redirectFollower } from "@callapi/kit";
import { warnOfUnknown } from "../shared/spelling";
import { type Options, withChanges } from "./changes";
import { nextLinkIn } from "./link";
import { callForLink } from "./link-call";
import { createLoopFinder } from "./loops";
import type { Page, PaginateMethods, PaginateOptions } from "./options";
import { keyOf } from "./page-key";
import { fetchPage, type PageCall, type RepeatTest, showHopsOfPage } from "./pages";

type Limits = Pick<PaginateOptions, "maxItems" | "maxPages">;

const LIMITS = ["maxItems", "maxPages"] as const;
const bodyOf = ({ data }: Page) => data ?? [];
const linkOf = ({ response }: Page) => nextLinkIn(response.headers.get("link"));

async function* walk(
  client: CallApiClient,
  url: string | URL,
  given: PaginateOptions,
): AsyncGenerator<unknown> {
  checkNumbers(given as Limits, LIMITS);
  checkTypes(given, { items: "function", next: "function" });

  const {
    items: itemsOf = bodyOf,
    next: nextOf = linkOf,
    maxItems = Infinity,
    maxPages = Infinity,
    ...options
  } = given;
  const first: PageCall = { client, url, options };
  const hasCome = createLoopFinder();
  const isRepeat: RepeatTest = async (...request) => {
    const key = await keyOf(...request);
    return !!key && hasCome(key);
  };
  let call = first;
  let firstContext: RequestContext | undefined;
  let label = "";
  let left = maxItems;

  for (let number = 1; number <= maxPages && left >= 1; number++) {
    const fetched = await fetchPage(call, isRepeat);
    if (!fetched) throw new Error(`Page ${number - 1} of ${label} leads back to a page that has come before`);

    const page = { data: fetched.data, response: fetched.response, number };
    label = describeRequest(fetched.context.request);
    const found = await itemsOf(page);
    if (typeof found !== "object" || !(Symbol.iterator in Object(found)))
      throw new TypeError(
        `Page ${number} of ${label} has no array of items. Set items to a function that finds them`,
      );

    const items = [...(found as Iterable<unknown>)];
    for (const item of items) {
      yield item;
      if (--left < 1) return;
    }

    const next = number + 1 <= maxPages && (await nextOf({ ...page, items }));
    if (!next) return;

    firstContext ??= fetched.context;
    call =
      typeof next === "string" || next instanceof URL
        ? callForLink(first, firstContext, fetched, next)
        : { ...first, options: withChanges(options, next, firstContext.levels.at(-2)?.options as Options) };
  }
}

/**
 * Adds `api.paginate(url, options)`, the items of every page as one async iterable. `limits` hold for each use.
 *
 * @example
 * const api = createFetchClient({ baseURL, plugins: [paginatePlugin()] });
 * for await (const issue of api.paginate<Issue>("/issues", { maxItems: 500 })) console.log(issue.title);
 */
export function paginatePlugin(
  limits: Limits = {},
): CallApiPlugin<unknown, unknown, unknown, PaginateMethods> {
  checkNumbers(limits, LIMITS);
  warnOfUnknown(limits, LIMITS, "paginatePlugin");

  return {
    id: "callapi:paginate",
    name: "Paginate",
    brings: [redirectFollower, urlsPlugin()],
    hooks: showHopsOfPage,
    methods: (client) => ({
      paginate: (url, options) =>
        walk(client, url, { ...limits, ...options } as PaginateOptions) as AsyncIterableIterator<never>,
    }),
  };
}
