// Describes an API as REST routes, and writes their OpenAPI document.

export { type OpenApiDocument, openApiDocument } from "./openapi/document.js";
export { type Route, routesOf, withoutFields } from "./openapi/routes.js";
