// The differences between the versions of undici. It is imported whole, since an old one lacks some names.
import * as undici from "undici";

const found = undici as typeof undici & {
  Dispatcher1Wrapper?: new (dispatcher: undici.Dispatcher) => undici.Dispatcher;
};

/** Before version 7, undici calls a request's handler by other names. `cacheStores` came with the new ones. */
export function checkVersion(): void {
  if (!found.cacheStores)
    throw new TypeError("undiciFetch needs undici 7 or 8, and the installed undici is 6 or older");
}

/** The fetch of Node.js 24 and older speaks to a dispatcher in a way that undici 8 understands only through a wrapper. */
export function forNativeFetch(dispatcher: undici.Dispatcher): undici.Dispatcher {
  return found.Dispatcher1Wrapper ? new found.Dispatcher1Wrapper(dispatcher) : dispatcher;
}

const decodesUTF8 = found.util?.parseHeaders([Buffer.from("a"), Buffer.from("é")]).a === "é";

/** A header's value with a character for each byte, as fetch gives it. Early versions of undici 7 decode it. */
export function toByteString(value: string): string {
  return decodesUTF8 ? Buffer.from(value).toString("latin1") : value;
}

/** undici gives a repeated header as a list. */
export function joined(value: string | string[] | undefined): string | undefined {
  return Array.isArray(value) ? value.join(", ") : value;
}
