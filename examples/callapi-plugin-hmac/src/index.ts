import { type CallApiPlugin, definePlugin, describeRequest, isStream, isTrustedOrigin } from "callapi/core";
import { sign } from "./signature.js";

/** The settings of `hmacPlugin`. */
export interface HmacSettings {
  /** Tells the server which secret was used. */
  keyId: string;
  secret: string;
  /** @default "X-Signature" */
  header?: string;
}

/** The option that `hmacPlugin` adds to a client and its calls. */
export interface HmacOptions {
  /** Settings over those of the factory, or `false` to send a call unsigned. */
  hmac?: Partial<HmacSettings> | false;
}

/**
 * Signs each request's time, method, path and body.
 *
 * @example
 * createFetchClient({ baseURL, plugins: [hmacPlugin({ keyId: "k1", secret })] });
 */
export function hmacPlugin(settings: HmacSettings): CallApiPlugin<HmacOptions> {
  if (!settings.keyId || !settings.secret) throw new TypeError("hmacPlugin needs a keyId and a secret");

  return definePlugin<HmacOptions>({
    id: "callapi-plugin-hmac",
    name: "HMAC",
    // Inside any cache or queue, so that each request is signed at the moment it leaves.
    layer: "network",

    middlewares: {
      fetchMiddleware: (context) => async (url, init) => {
        const { hmac } = context.options;
        if (hmac === false || !isTrustedOrigin(context)) return context.fetchImpl(url, init);
        if (isStream(init.body))
          throw new TypeError(
            `${describeRequest(context.request)} has a stream for a body, which cannot be signed. Set hmac: false`,
          );

        // Encoded here, so that the bytes that are signed are the bytes that are sent, whatever the kind of body.
        const request = new Request(url, {
          method: init.method,
          headers: init.headers,
          body: init.body ?? null,
        });
        const body = await request.arrayBuffer();
        const { keyId, secret, header = "X-Signature" } = { ...settings, ...hmac };
        const time = Math.floor(Date.now() / 1000);

        const headers = new Headers(request.headers);
        headers.set(header, `keyId=${keyId},t=${time},v1=${await sign(secret, time, request, body)}`);
        // A signature is a credential, and fetch would carry it to wherever a redirect leads.
        return context.fetchImpl(url, {
          ...init,
          headers,
          body: init.body == null ? null : body,
          redirect: "manual",
        });
      },
    },
  });
}
