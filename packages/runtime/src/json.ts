// Calls and results as JSON.

export { inputFromJson, type JsonInput, jsonValue, parseIsoDate } from "./json/mapping.js";
