import { expect, test } from "vitest";
import { buildUrl } from "./build-url.js";

const parts = { protocol: "https", port: "443", path: "/a.jsp", tokenKey: "sessionID", tokenValue: "AB" };

test.each([
  ["cc", {}, "https://cc:443/a.jsp?sessionID=AB"],
  ["cc", { path: "/a?b=1" }, "https://cc:443/a?b=1&sessionID=AB"],
  ["cc", { path: "/a?" }, "https://cc:443/a?sessionID=AB"],
  ["cc", { path: "/a#b?c" }, "https://cc:443/a?sessionID=AB#b?c"],
  ["cc", { path: "@other" }, "https://cc:443/@other?sessionID=AB"],
  ["cc", { tokenValue: "a&b" }, "https://cc:443/a.jsp?sessionID=a%26b"],
  ["cc", { protocol: "HTTP", port: null, tokenValue: null }, "http://cc:80/a.jsp"],
  ["2001:db8::1", {}, "https://[2001:db8::1]:443/a.jsp?sessionID=AB"],
  ["[2001:db8::1]", {}, "https://[2001:db8::1]:443/a.jsp?sessionID=AB"],
])("builds a URL on %s from %j", (host, change, url) => {
  expect(buildUrl(host, { ...parts, ...change })).toBe(url);
});

test.each([null, { ...parts, protocol: "javascript" }, { ...parts, port: "1@x" }])("refuses %j", (given) => {
  expect(() => buildUrl("cc", given)).toThrow("no usable");
});
