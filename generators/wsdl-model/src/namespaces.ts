export { SOAP_ENCODING_NAMESPACE as SOAP_ENCODING, XSD_NAMESPACE as XSD } from "@ccsg/runtime/toolkit";

export const WSDL = "http://schemas.xmlsoap.org/wsdl/";
export const WSDL_2 = "http://www.w3.org/ns/wsdl";
export const SOAP_11 = "http://schemas.xmlsoap.org/wsdl/soap/";
export const SOAP_12 = "http://schemas.xmlsoap.org/wsdl/soap12/";
export const MIME = "http://schemas.xmlsoap.org/wsdl/mime/";
