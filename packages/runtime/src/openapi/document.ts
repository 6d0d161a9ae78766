import { isOptional } from "../codec/validate.js";
import type { Operation, Service } from "../descriptor.js";
import { type JsonSchema, JsonSchemas, orNull } from "../json/json-schema.js";
import { inputFromJson, jsonValue } from "../json/mapping.js";
import { sample, sampleResult } from "../server/sample.js";
import { isList, resultField, shapeOf } from "../shape.js";
import { textAsMarkdown } from "./markdown.js";
import { FAILURES, PROBLEM } from "./problems.js";
import { isUnnamedText, type Route, routesOf, withoutFields } from "./routes.js";

type Json = Record<string, unknown>;

/** An OpenAPI 3.1 document, as plain JSON data. */
export interface OpenApiDocument extends Json {
  /** The OpenAPI path items, by path. */
  readonly paths: Record<string, Json>;
}

const SCHEMAS = "#/components/schemas/";
const EFFECTS = {
  read: "**Read.** It is safe to repeat.",
  write: "**Write.** It is sent once: after a failure with `outcomeUnknown`, check before you repeat it.",
};

const IDEMPOTENCY_KEY = {
  name: "Idempotency-Key",
  in: "header",
  description:
    "A new value for each write that you mean. A repeat with the same key gets the first one's result.",
  schema: { type: "string", minLength: 1 },
};
const RETRY_AFTER = { "Retry-After": { description: "In seconds.", schema: { type: "integer" } } };
const INTRODUCTION = [
  "**Sign on** with your own CC-SG name and password, by HTTP Basic. On the reference page, enter them under Authentication.",
  "**Calls are real.** What you try goes to the appliance, and a write changes it or switches a server's power.",
  "This is the appliance's Web Services API, as `ccsg-gateway` serves it. Dates are ISO 8601, big integers are strings and bytes are base64.",
];

/** Makes an example under `examples`, because reference pages differ in how they show a bare `example`. */
function examplesOf(make: () => unknown, usable = (_value: unknown): boolean => true): Json {
  try {
    const value: unknown = JSON.parse(JSON.stringify(make() ?? null, jsonValue));
    return usable(value) ? { examples: { sample: { value } } } : {};
  } catch {
    // Some schemas have no sample that fits, and the document is valid without one.
    return {};
  }
}

function inputExamples({ operation: { request }, example }: Route): Json {
  if (example && inputFromJson(request, example).issues.length === 0) return examplesOf(() => example);
  // Optional parameters of unknown meaning are left out, as a reference page would send the made-up value.
  const unknown = shapeOf(request).fields.filter(
    (field) => isUnnamedText(field) && isOptional(field, "input"),
  );
  const known = withoutFields(
    request,
    unknown.map(({ name }) => name),
  );
  // An example is spelled like a result. An input of hexBinary is spelled differently, so it is checked.
  return examplesOf(
    () => sample(known),
    (value) => inputFromJson(request, value).issues.length === 0,
  );
}

function resultSchema(operation: Operation, schemas: JsonSchemas): JsonSchema {
  const { reply } = operation;
  const field = resultField(operation);
  if (!reply || shapeOf(reply).fields.length === 0) return { type: "null" };
  if (!field) return schemas.complex(reply, "output");
  const schema = schemas.field({ ...field, nillable: field.nillable && !field.required }, "output");
  return !isList(field) && (field.mayBeAbsent || isOptional(field, "output")) ? orNull(schema) : schema;
}

function exchangeOf(route: Route, schemas: JsonSchemas): [Json, Json] {
  const { operation, sessionCandidates = [] } = route;
  const session = {
    name: "session",
    in: "query",
    description:
      "The parameter that takes the session, which the overlay has not named. Leave it out of the body.",
    schema: { type: "string", enum: sessionCandidates },
  };
  const request = { schema: schemas.complex(operation.request, "input"), ...inputExamples(route) };
  const result = { schema: resultSchema(operation, schemas), ...examplesOf(() => sampleResult(operation)) };
  const parameters = [
    ...(sessionCandidates.length > 0 ? [session] : []),
    ...(operation.effect === "write" ? [IDEMPOTENCY_KEY] : []),
  ];
  return [
    {
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: { required: true, content: { "application/json": request } },
    },
    { description: "The result.", content: { "application/json": result } },
  ];
}

function streamOf({ operation }: Route, schemas: JsonSchemas): [Json, Json] {
  const parameters = shapeOf(operation.request).fields.map((field) => {
    // The field is described as required because a query cannot spell null.
    const { description, ...schema } = schemas.field({ ...field, required: true }, "input");
    return { name: field.name, in: "query", description, required: !isOptional(field, "input"), schema };
  });
  const line = {
    schema: resultSchema(operation, schemas).items,
    ...examplesOf(() => (sampleResult(operation) as unknown[])[0]),
  };
  return [
    { parameters },
    { description: "One item on each line.", content: { "application/x-ndjson": line } },
  ];
}

function failuresOf({ streams = false, operation }: Route): typeof FAILURES {
  const applies = { post: !streams, write: operation.effect === "write", stream: streams };
  return FAILURES.filter(({ only }) => !only || applies[only]);
}

function describeRoute(route: Route, operationId: string, schemas: JsonSchemas): Json {
  const { name, doc, effect, since } = route.operation;
  const [input, success] = (route.streams ? streamOf : exchangeOf)(route, schemas);
  const paragraphs = [
    doc && textAsMarkdown(doc),
    EFFECTS[effect],
    since && textAsMarkdown(`Since API ${since}.`),
  ];
  const failures = failuresOf(route).map(({ status, name }) => [
    status,
    { $ref: `#/components/responses/${name}` },
  ]);
  return {
    operationId,
    tags: [route.group],
    summary: `${name} (${effect})`,
    description: paragraphs.filter(Boolean).join("\n\n"),
    "x-ccsg-effect": effect,
    ...input,
    responses: { 200: success, ...Object.fromEntries(failures) },
  };
}

/**
 * Describes an API as an OpenAPI 3.1 document for the REST gateway. The same API always gives the same
 * document.
 *
 * @param routes The routes to describe. By default they are `routesOf(services)`.
 *
 * @example
 * ```ts
 * import { nodeService } from "@ccsg/node";
 * import { openApiDocument } from "@ccsg/runtime/openapi";
 *
 * const document = openApiDocument({ apiVersion: nodeService.apiVersion, services: [nodeService] });
 * console.log(JSON.stringify(document, null, 2));
 * ```
 */
export function openApiDocument(
  { apiVersion, services }: { readonly apiVersion: string; readonly services: readonly Service[] },
  routes: readonly Route[] = routesOf(services),
): OpenApiDocument {
  const schemas = new JsonSchemas(SCHEMAS, textAsMarkdown);
  schemas.definitions.set("Problem", PROBLEM);
  const paths = routes.map((route) => {
    const { name } = route.operation;
    const shared = routes.some((other) => other !== route && other.operation.name === name);
    const described = describeRoute(route, shared ? `${route.group}.${name}` : name, schemas);
    return [route.path, { [route.streams ? "get" : "post"]: described }];
  });
  const tags = [...new Set(routes.map(({ group }) => group))].map((name) => {
    const doc = services.find((service) => service.name === name)?.doc;
    return { name, description: doc && textAsMarkdown(doc) };
  });
  const content = { "application/problem+json": { schema: { $ref: `${SCHEMAS}Problem` } } };
  const document = {
    openapi: "3.1.0",
    info: {
      title: "CommandCenter Secure Gateway",
      version: apiVersion,
      description: INTRODUCTION.join("\n\n"),
    },
    servers: [{ url: "/" }],
    security: [{ account: [] }],
    tags,
    paths: Object.fromEntries(paths),
    components: {
      securitySchemes: {
        account: { type: "http", scheme: "basic", description: "Your own CC-SG name and password." },
      },
      responses: Object.fromEntries(
        [...new Set(routes.flatMap(failuresOf))].map(({ name, description, hasRetryAfter }) => [
          name,
          { description, headers: hasRetryAfter && RETRY_AFTER, content },
        ]),
      ),
      schemas: Object.fromEntries(schemas.definitions),
    },
  };
  // The round trip drops undefined properties, and leaves no object shared with the next document.
  return JSON.parse(JSON.stringify(document)) as OpenApiDocument;
}
