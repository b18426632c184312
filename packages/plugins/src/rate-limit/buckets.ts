// Which bucket a request will draw on. A server says so only in its answer, so this goes by the earlier answers:
//
// 1. for the same method and path, if that was an exception in its area;
// 2. for the same area, which is the path's first name (`search` in /api/v3/search/issues), or what the reader expects;
// 3. what the reader expects;
// 4. a bucket that two areas have shared, which is taken to be the general one;
// 5. the bucket without a name, which is all that most servers have.
import { type FetchInit, getHeader } from "@callapi/core";
import { tagOf } from "@callapi/kit";
import { createExpiringMap } from "../shared/expiring-map";
import type { CommonQuota, QuotaReader, QuotaRequest } from "./reader";

/** How long after its reset a bucket is remembered. */
const MEMORY_MS = 600_000;

/** Has no count, so that a request of which nothing is known goes as a probe. */
const UNKNOWN = "?";

/** A request, and the names under which its bucket is remembered. */
export interface Route {
  key: string;
  request: QuotaRequest;
  /** What the reader's `bucketOf` says. */
  expected: string | undefined;
  exact: string;
  area: string;
}

/** A `Request` gives up its body only as bytes, even if it was made with text. */
function textOrBody({ body, headers }: FetchInit): unknown {
  const isBytes = tagOf(body) === "ArrayBuffer" || ArrayBuffer.isView(body);
  const isText = isBytes && /^text\/|json|urlencoded/i.test(getHeader(headers, "content-type") ?? "");
  return isText && globalThis.TextDecoder ? new TextDecoder().decode(body as ArrayBuffer) : body;
}

export function routeOf(key: string, url: string, init: FetchInit, reader: QuotaReader): Route {
  const path = url.replace(/^[a-z][\w+.-]*:\/\/[^/?#]*|[?#].*/gis, "");
  let body: unknown;
  const request = {
    method: init.method ?? "GET",
    path,
    // Most readers never ask for it.
    get body() {
      body ??= textOrBody(init);
      return body;
    },
  };
  const expected = reader.bucketOf?.(request);
  const name = path.split("/").find((segment) => !/^(api|rest|v?[\d.-]*)$/i.test(segment));

  if (typeof (expected ?? "") !== "string")
    throw new TypeError(`rateLimit.followServer.bucketOf must return a string, not ${typeof expected}`);
  return {
    key,
    request,
    expected,
    exact: JSON.stringify([key, request.method, path]),
    area: JSON.stringify([key, expected ?? name?.replace(/\d+/g, "0")]),
  };
}

interface Lesson {
  bucket: string;
  remaining: number;
  /** The request that taught it. */
  exact: string;
  area: string;
  idleAt: number;
}

function createLessons() {
  const entries = createExpiringMap<Lesson>();

  return {
    delete: entries.delete,
    get(name: string): Lesson | undefined {
      const lesson = entries.get(name);
      return lesson && lesson.idleAt > performance.now() ? lesson : undefined;
    },
    set: (name: string, lesson: Lesson) =>
      void Object.assign(
        entries.obtain(name, () => ({ ...lesson })),
        lesson,
      ),
  };
}

export class Buckets {
  private readonly exceptions = createLessons();
  private readonly areas = createLessons();
  private readonly general = createLessons();
  /** The latest answer for each bucket. */
  private readonly byBucket = createLessons();

  /** The only policy that a key has shown, or nothing once it has shown two. */
  private readonly policies = createExpiringMap<{ only: string | undefined; idleAt: number }>();

  of({ key, exact, area, expected }: Route): string {
    const lesson = this.exceptions.get(exact) ?? this.areas.get(area);
    return lesson?.bucket ?? expected ?? this.ofUnknown(key);
  }

  /** The bucket of a request that is like none before it. */
  ofUnknown(key: string): string {
    return this.general.get(key)?.bucket ?? (this.policies.get(key) ? UNKNOWN : "");
  }

  /** The bucket that an answer speaks of. A server's only policy goes without a name, so that a new process finds its count. */
  namedBy({ key, expected }: Route, { bucket, isPolicy }: CommonQuota, resetMs: number): string {
    if (!isPolicy || !bucket) return bucket ?? expected ?? "";

    const policy = this.policies.obtain(key, () => ({ only: bucket, idleAt: Infinity }));
    policy.idleAt = performance.now() + resetMs + MEMORY_MS;
    if (policy.only !== bucket) policy.only = undefined;
    return policy.only ? "" : bucket;
  }

  learn({ key, exact, area, expected }: Route, bucket: string, remaining: number, resetMs: number): void {
    const lesson = { bucket, remaining, exact, area, idleAt: performance.now() + resetMs + MEMORY_MS };
    const usual = this.areas.get(area);
    const isOther = usual && usual.bucket !== bucket && usual.exact !== exact;

    // Of two buckets in one area, the smaller is the exception, so that it caps no other request.
    if (isOther && usual.remaining > remaining) {
      this.exceptions.set(exact, lesson);
      return;
    }
    if (isOther) this.exceptions.set(usual.exact, usual);
    this.exceptions.delete(exact);
    this.areas.set(area, lesson);
    if (expected !== undefined) return;

    const name = JSON.stringify([key, bucket]);
    const isShared = (this.byBucket.get(name)?.area ?? area) !== area;
    const general = this.general.get(key);
    if (general?.bucket === bucket || (isShared && remaining >= (general?.remaining ?? 0)))
      this.general.set(key, lesson);
    this.byBucket.set(name, lesson);
  }
}
