import { AwsV4Signer } from "aws4fetch";
import {
  checkedSettings,
  checkTypes,
  defineCallState,
  definePlugin,
  defineSigner,
  type Switchable,
  settingsFor,
} from "callapi/kit";

/** An AWS access key. A temporary one has a `sessionToken`. */
export interface Credentials {
  accessKeyId: string;
  secretAccessKey: string;
  sessionToken?: string;
}

/** The settings of `sigv4Plugin`. */
export interface SigV4Settings {
  /** A key, or a function that is asked for one once for each call, such as a provider of the AWS SDK. */
  credentials: Credentials | (() => Credentials | Promise<Credentials>);
  /** The service's signing name, such as `s3` or `execute-api`. */
  service: string;
  /** @default the one in each request's host name, or else "us-east-1" */
  region?: string;
}

/** The option that `sigv4Plugin` adds to a client and its calls. */
export interface SigV4Options {
  /** Settings over those of the factory, or `false` to send a call unsigned. */
  sigv4?: Switchable<Partial<SigV4Settings>>;
}

/** What signs a call. It is kept off the context, where any hook could log it. */
const stateOf = defineCallState((): { key?: Credentials & Omit<SigV4Settings, "credentials"> } => ({}));

/**
 * Signs each request with AWS Signature Version 4.
 *
 * @example
 * createFetchClient({ baseURL, plugins: [sigv4Plugin({ service: "execute-api", credentials })] });
 */
export function sigv4Plugin(factory: SigV4Settings) {
  if (!factory?.service) throw new TypeError('sigv4Plugin needs a service, such as "s3"');

  return definePlugin<SigV4Options>()({
    id: "callapi-plugin-sigv4",
    name: "SigV4",
    optionNames: ["sigv4"],
    checkOptions: checkedSettings(
      factory,
      "sigv4",
      ["credentials", "service", "region"],
      (settings, prefix) =>
        checkTypes(
          settings,
          { credentials: "object or function", service: "string", region: "string" },
          prefix,
        ),
    ),

    // The cache must know whose key it is before anything is signed, so an async one is read here.
    async setup(call) {
      const settings = settingsFor(factory, call, "sigv4");
      if (!settings) return;

      const { credentials, service, region } = settings;
      if (!service) throw new TypeError("sigv4.service is empty. Set sigv4: false to send a call unsigned");

      const given = typeof credentials === "function" ? await credentials() : credentials;
      if (!given?.accessKeyId || !given.secretAccessKey)
        throw new TypeError("sigv4.credentials needs an accessKeyId and a secretAccessKey");

      const { accessKeyId, secretAccessKey, sessionToken } = given;
      stateOf(call).key = { accessKeyId, secretAccessKey, sessionToken, service, region };
    },

    ...defineSigner({
      keyOf: (call) => JSON.stringify(stateOf(call).key),

      async sign({ method, url, headers, bytes }, context) {
        const { key } = stateOf(context);
        if (!key) return;

        // A space is signed as %20, and not every server takes a plus for one.
        url.search = url.search.replaceAll("+", "%20");
        const signer = new AwsV4Signer({ ...key, method, url: url.href, headers });
        // This header stands for the body. For S3, aws4fetch sets it to UNSIGNED-PAYLOAD unless the caller has set it.
        if (!signer.headers.has("X-Amz-Content-Sha256")) signer.body = await bytes();

        for (const [name, value] of (await signer.sign()).headers) headers.set(name, value);
      },
    }),
  });
}
