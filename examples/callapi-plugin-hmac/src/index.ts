import {
  checkedSettings,
  checkTypes,
  definePlugin,
  defineSigner,
  describeRequest,
  type RequestContext,
  type Switchable,
  settingsFor,
} from "callapi/kit";
import { signatureOf } from "./signature.js";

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

/** The option that `hmacPlugin` adds to a client and its calls. */
export interface HmacOptions {
  /** Settings over those of the factory, or `false` to send a call unsigned. */
  hmac?: Switchable<Partial<Omit<HmacSettings, "signsRequestId">>>;
}

/**
 * Signs each request's time, method, path and body.
 *
 * @example
 * createFetchClient({ baseURL, plugins: [hmacPlugin({ keyId: "k1", secret })] });
 */
export function hmacPlugin(factory: HmacSettings) {
  if (!factory?.keyId || !factory.secret) throw new TypeError("hmacPlugin needs a keyId and a secret");

  const settingsOf = (call: RequestContext) => settingsFor(factory, call, "hmac");

  return definePlugin<HmacOptions, { requestId?: string }>()({
    id: "callapi-plugin-hmac",
    name: "HMAC",
    requires: factory.signsRequestId ? ["callapi:request-id"] : [],
    optionNames: ["hmac"],
    checkOptions: checkedSettings(
      factory,
      "hmac",
      ["keyId", "secret", "header", "signsRequestId"],
      (settings, prefix) =>
        checkTypes(settings, { keyId: "string", secret: "string", header: "string" }, prefix),
    ),

    ...defineSigner<HmacOptions, { requestId?: string }>({
      // With the secret, so that knowing somebody's key id does not open their cached responses.
      keyOf(call) {
        const settings = settingsOf(call);
        if (!settings) return;
        if (!settings.keyId || !settings.secret)
          throw new TypeError("hmac needs a keyId and a secret. Set hmac: false to send a call unsigned");
        return JSON.stringify([settings.keyId, settings.secret]);
      },

      async sign(request, context) {
        if (request.isStream)
          throw new TypeError(
            `${describeRequest(context.request)} has a stream for a body, which cannot be signed. Set hmac: false`,
          );

        const { keyId, secret, header = "X-Signature" } = settingsOf(context) ?? factory;
        const time = Math.floor(Date.now() / 1000);
        const stamp = factory.signsRequestId ? `${time}.${context.requestId}` : `${time}`;
        const signature = await signatureOf(request, stamp, secret);
        request.headers.set(header, `keyId=${keyId},t=${time},v1=${signature}`);
      },
    }),

    methods: (client) => ({
      /** Whether the server accepts our signature at this URL. */
      async checkKey(url: string): Promise<boolean> {
        // The client may have any `resultMode` and a cache, so this says what it wants of both.
        const { error } = await client.head(url, {
          resultMode: "all",
          throwOnError: false,
          cache: "no-store",
        });
        if (error && error.response?.status !== 401) throw error.originalError;
        return !error;
      },
    }),
  });
}
