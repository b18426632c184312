import { type CallApiPlugin, definePlugin, describeRequest, isStream, isTrustedOrigin } from "callapi/core";
import { sign } from "./signature.js";

/** The settings of `hmacPlugin`. */
export interface HmacSettings {
  /** Tells the server which secret was used. */
  keyId: string;
  secret: string;
  /** @default "X-Signature" */
  header?: string;
  /** Also signs the call's request id, so that a server can refuse a replay. Only in the factory. @default false */
  signsRequestId?: boolean;
}

/** The method that `hmacPlugin` adds to a client. */
export interface HmacMethods {
  /** Whether the server accepts our signature at this URL. */
  checkKey(url: string): Promise<boolean>;
}

/** The option that `hmacPlugin` adds to a client and its calls. */
export interface HmacOptions {
  /** Settings over those of the factory, or `false` to send a call unsigned. */
  hmac?: Partial<Omit<HmacSettings, "signsRequestId">> | false;
}

/**
 * Signs each request's time, method, path and body.
 *
 * @example
 * createFetchClient({ baseURL, plugins: [hmacPlugin({ keyId: "k1", secret })] });
 */
export function hmacPlugin(
  settings: HmacSettings,
): CallApiPlugin<HmacOptions, { requestId?: string }, HmacOptions, HmacMethods> {
  if (!settings.keyId || !settings.secret) throw new TypeError("hmacPlugin needs a keyId and a secret");

  return definePlugin<HmacOptions, { requestId?: string }, undefined, HmacOptions, HmacMethods>({
    id: "callapi-plugin-hmac",
    name: "HMAC",
    // Inside any cache or queue, so that each request is signed at the moment it leaves.
    layer: "network",
    requires: settings.signsRequestId ? ["callapi:request-id"] : [],

    methods: (client) => ({
      async checkKey(url) {
        // The client may have any `resultMode`, so this says which it wants.
        const { error } = await client.head(url, { resultMode: "all", throwOnError: false });
        if (error && error.response?.status !== 401) throw error.originalError;
        return !error;
      },
    }),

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

        const stamp = settings.signsRequestId ? `${time}.${context.requestId}` : `${time}`;
        const headers = new Headers(request.headers);
        headers.set(header, `keyId=${keyId},t=${time},v1=${await sign(secret, stamp, request, body)}`);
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
