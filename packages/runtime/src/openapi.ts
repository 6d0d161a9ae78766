// An API as REST routes, and their OpenAPI document.

export { type OpenApiDocument, openApiDocument } from "./openapi/document.js";
export { type Route, routesOf, withoutFields } from "./openapi/routes.js";
