// Makes every call of a test file that would use fetch go through the undici transport instead.
import { undiciFetch } from "callapi/undici";

globalThis.fetch = undiciFetch();
