// Converts the inputs and results of calls from and to JSON.

export { inputFromJson, type JsonInput, jsonValue, parseIsoDate } from "./json/mapping.js";
