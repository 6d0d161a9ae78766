export { type Document, decodeDocument, parseDocument, withImports } from "./documents/document.js";
export { DocumentLoader, type Import, MAX_BYTES, MAX_DOCUMENTS, type Source } from "./documents/load.js";
export { type Relocation, relocate } from "./documents/relocate.js";
export { WsdlError } from "./error.js";
export { link } from "./link.js";
export * from "./model.js";
export { pathOfAddress, readModel } from "./wsdl/read-model.js";
