// A server may repeat a request's credential in a header, as in the `Link` to the next page. Masking it would break
// that header for a hit, so such a response is kept only in memory.
import { secretMask, secretTest } from "@callapi/core";
import type { Head } from "./entry";
import { isInMemory } from "./memory-store";
import type { CacheRequest } from "./request";

function decodeRun(escapes: string): string {
  try {
    return decodeURIComponent(escapes);
  } catch {
    return escapes;
  }
}

const decode = (text: string) => text.replace(/(%[\da-f]{2})+/gi, decodeRun);

/** Whether storing this response would put a credential of its request where it may outlive the process. */
export function wouldLeak({ headers, statusText }: Head, request: CacheRequest): boolean {
  const { store, context, settings, target, init } = request;
  if (isInMemory(store)) return false;

  const mask = secretMask(
    { url: target, headers: init.headers, secrets: context.request.secrets },
    secretTest(context, settings.credentialNames),
    context.requests,
  );
  const text = [statusText, ...headers.values()].join("\n");
  // A server may encode a URL in its own way, and twice where it is a parameter of another.
  const once = decode(text);
  const forms = new Set([text, once, decode(once)].flatMap((form) => [form, form.replaceAll("+", " ")]));

  return [...forms].some((form) => mask(form) !== form);
}
