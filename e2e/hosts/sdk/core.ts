import { createFetchClient } from "callapi/core";

export const api = createFetchClient({ baseURL: "https://api.example.com" });
export const result = api("/");
