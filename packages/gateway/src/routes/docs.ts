// GET /docs

import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";

const pageAt = (basePath: string): string => `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <title>CC-SG gateway</title>
    <link rel="icon" href="data:,">
    <script type="module" src="${basePath}/docs/rapidoc.js"></script>
  </head>
  <body>
    <rapi-doc spec-url="${basePath}/openapi.json" render-style="focused" color-scheme="system" show-header="false"
      allow-server-selection="false" fetch-credentials="omit" schema-description-expanded="true"></rapi-doc>
  </body>
</html>
`;

/**
 * A script that makes RapiDoc wrap long lines. RapiDoc has no setting for that, and it shows replies in
 * shadow roots, which the page's styles do not reach.
 */
const WRAP_LONG_LINES = `
{
  const sheet = new CSSStyleSheet();
  sheet.replaceSync("pre, pre code { white-space: pre-wrap !important; overflow-wrap: anywhere !important; }");
  for (const name of ["api-request", "api-response"]) customElements.get(name)?.elementStyles?.push(sheet);
}
`;

/**
 * The page's content security policy. It keeps a WSDL's text from running scripts or reaching other sites.
 */
const POLICY =
  "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

export const docsPage = (basePath: string): Response =>
  new Response(pageAt(basePath), {
    headers: { "content-type": "text/html; charset=utf-8", "content-security-policy": POLICY },
  });

export async function docsScript(): Promise<Response> {
  const script = await readFile(createRequire(import.meta.url).resolve("rapidoc"), "utf8");
  return new Response(script + WRAP_LONG_LINES, {
    headers: { "content-type": "text/javascript; charset=utf-8" },
  });
}
