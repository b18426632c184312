// Settings often come from the environment, where any may be missing.
import { createFetchClient } from "callapi";
import { type FailoverSettings, failoverPlugin, paginatePlugin } from "callapi/plugins";
import { type UndiciFetchOptions, undiciFetch } from "callapi/undici";

type Unset<Settings> = { [Name in keyof Settings]-?: undefined };

declare const proxy: string | undefined;
declare const statuses: number[] | undefined;
declare const transport: Unset<UndiciFetchOptions>;
declare const failover: Unset<FailoverSettings>;

undiciFetch(transport);
failoverPlugin(failover);

const api = createFetchClient({
  customFetchImpl: undiciFetch({ proxy }),
  plugins: [failoverPlugin({ statuses }), paginatePlugin()],
});

api("/", { proxy, failover: { statuses } });
api.paginate(new Request("https://api.example.com"));
