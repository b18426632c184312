import { type CallApiClient, type CallApiPlugin, describeRequest, type RequestContext } from "@callapi/core";
import { urlsPlugin } from "@callapi/features";
import { checkNumbers, checkTypes, redirectFollower } from "@callapi/kit";
import { describeLate, lateErrors, ownError } from "../shared/late-errors";
import { warnOfUnknown } from "../shared/spelling";
import { type Options, withChanges } from "./changes";
import { inheritedBy } from "./first-request";
import { nextLinkIn } from "./link";
import { callForLink } from "./link-call";
import { createLoopFinder } from "./loops";
import type { NextPage, Page, PaginateMethods, PaginateOptions } from "./options";
import { keyOf } from "./page-key";
import { type Fetched, fetchPage, type PageCall, type RepeatTest, refuse, showHopsOfPage } from "./pages";

type Limits = Pick<PaginateOptions, "maxItems" | "maxPages">;

const LIMITS = ["maxItems", "maxPages"] as const;
const bodyOf = ({ data }: Page) => data ?? [];
const linkOf = ({ response }: Page) => nextLinkIn(response.headers.get("link"));

/** The call for the page that `next` names. `context` is that of the first page. */
function callFor(next: NextPage & {}, first: PageCall, context: RequestContext, latest: Fetched): PageCall {
  if (typeof next === "string" || next instanceof URL) return callForLink(first, context, latest, next);

  const inherited = inheritedBy(first, context.levels.at(-2)?.options as Options);
  return { ...first, options: withChanges(first.options, next as object, inherited) };
}

/** Runs the work on a page that has arrived, and describes what it throws as the page's call would. */
async function withPage<Value>({ context, response }: Fetched, work: () => Value): Promise<Awaited<Value>> {
  try {
    return await work();
  } catch (error) {
    throw describeLate(error, context, response);
  }
}

const labelOf = (number: number, { context }: Fetched) =>
  `Page ${number} of ${describeRequest(context.request)}`;

function loopError(number: number, page: Fetched): unknown {
  const error = ownError(new Error(`${labelOf(number, page)} leads back to a page that has come before`));
  return describeLate(error, page.context, page.response);
}

async function* walk(
  client: CallApiClient,
  url: PageCall["url"],
  given: PaginateOptions,
): AsyncGenerator<unknown> {
  const {
    items: itemsOf = bodyOf,
    next: nextOf = linkOf,
    maxItems = Infinity,
    maxPages = Infinity,
    ...options
  } = given;
  const first: PageCall = { client, url, options };

  try {
    checkNumbers(given as Limits, LIMITS);
    checkTypes(given, { items: "function", next: "function" });
  } catch (error) {
    await refuse(first, error as Error);
  }

  const hasCome = createLoopFinder();
  const isRepeat: RepeatTest = async (...request) => {
    const key = await keyOf(...request);
    return !!key && hasCome(key);
  };
  let call = first;
  let firstContext: RequestContext | undefined;
  let latest: Fetched | undefined;
  let left = maxItems;

  for (let number = 1; number <= maxPages && left >= 1; number++) {
    const fetched = await fetchPage(call, isRepeat);
    if (!fetched) throw loopError(number - 1, latest as Fetched);
    latest = fetched;

    const page = { data: fetched.data, response: fetched.response, number };
    const label = labelOf(number, fetched);
    const items = await withPage(fetched, async () => {
      const found = await itemsOf(page);
      if (typeof found === "object" && Symbol.iterator in Object(found))
        return [...(found as Iterable<unknown>)];
      throw ownError(
        new TypeError(`${label} has no array of items. Set items to a function that finds them`),
      );
    });
    for (const item of items) {
      yield item;
      if (--left < 1) return;
    }

    const next = number + 1 <= maxPages && (await withPage(fetched, () => nextOf({ ...page, items })));
    if (!next) return;

    firstContext ??= fetched.context;
    try {
      call = callFor(next, first, firstContext, fetched);
    } catch (error) {
      const refusal = ownError(
        new TypeError(`${label} names a page that cannot be fetched: ${Object(error).message}`),
      );
      throw describeLate(refusal, fetched.context, fetched.response);
    }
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
    brings: [redirectFollower, urlsPlugin(), lateErrors],
    hooks: showHopsOfPage,
    methods: (client) => ({
      paginate: (url, options) =>
        walk(client, url, { ...limits, ...options } as PaginateOptions) as AsyncIterableIterator<never>,
    }),
  };
}
