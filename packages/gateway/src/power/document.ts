// Adds to the OpenAPI document the parts about power jobs that the caller does not wait for.

import type { OpenApiDocument } from "@ccsg/runtime/openapi";

type Json = Record<string, unknown>;

interface Described {
  parameters: Json[];
  responses: Record<string, Json>;
}

const reference = (name: string): Json => ({ $ref: `#/components/schemas/${name}` });
const text = (description: string, values?: string[]): Json => ({
  type: "string",
  description,
  ...(values && { enum: values }),
});
const JOB = { "application/json": { schema: reference("GatewayPowerJob") } };
const LOCATION = { Location: { description: "Where the job can be read.", schema: { type: "string" } } };
/** The statuses that reading a job shares with the POST: the failures that involve no body and no write. */
const OF_A_READ = /^(400|401|403|404|405|429|5\d\d|default)$/;

function jobSchema(interfaces: unknown, statuses: unknown): Json {
  return {
    type: "object",
    properties: {
      id: { type: "string" },
      address: text("Where the job can be read."),
      nodeName: { type: "string" },
      operation: { type: "string" },
      state: text("It is `waiting` until it has been sent.", ["waiting", "running", "ended"]),
      done: { type: "integer", description: "The interfaces that are no longer waiting or running." },
      total: { type: "integer", description: "It is 0 until the job has been sent." },
      interfaces,
      outcome: text("It is there once the job has ended.", ["succeeded", "failed", "not started", "unknown"]),
      statuses,
      problem: reference("Problem"),
    },
    required: ["id", "address", "nodeName", "operation", "state", "done", "total", "interfaces"],
  };
}

export function describeJobs({ paths, components, tags }: OpenApiDocument): void {
  const own = (tags as Json[]).find(({ name }) => name === "gateway");
  if (own) own.description = "What the gateway adds to the appliance's operations.";
  const post = paths["/v1/power"]?.post as Described | undefined;
  if (!post) return;
  const { content } = post.responses[200] as {
    content: { "application/json": { schema: { properties: Json } } };
  };
  const { schemas, responses } = components as {
    schemas: Json & { Problem: { properties: Json } };
    responses: Record<string, Json>;
  };
  const { statuses } = content["application/json"].schema.properties;
  schemas.GatewayPowerJob = jobSchema(schemas.Problem.properties.interfaces, statuses);
  paths["/v1/power/{id}"] = {
    get: {
      operationId: "powerJob",
      tags: ["gateway"],
      summary: "powerJob (read)",
      description:
        "Tells how one of your own power jobs stands. Whether it succeeded is in `outcome`, and not in the status code.",
      "x-ccsg-effect": "read",
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "string" } }],
      responses: {
        200: { description: "The job.", content: JOB },
        ...Object.fromEntries(Object.entries(post.responses).filter(([status]) => OF_A_READ.test(status))),
      },
    },
  };
  const description = "With `respond-async`, the reply is a 202 that comes at once.";
  post.parameters.push({ name: "Prefer", in: "header", description, schema: { type: "string" } });
  post.responses[409] = { ...responses.Repeated, headers: LOCATION };
  const headers = { ...LOCATION, "Preference-Applied": { schema: { type: "string" } } };
  post.responses[202] = { description: "The job, which may not have ended yet.", headers, content: JOB };
}
