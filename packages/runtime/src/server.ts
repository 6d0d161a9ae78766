// The server's side of the codec, for mocks and simulators. It does not load msw.

export { declaredFault, isSoapFault, SoapFault } from "./server/fault.js";
export { type HttpRequest, readRequest, type SoapRequest } from "./server/read-request.js";
export { type SampleOptions, sample, sampleResult } from "./server/sample.js";
export { type HttpReply, SOAP_CONTENT_TYPE, writeFault, writeReply } from "./server/write-reply.js";
