export const WSDL = "http://schemas.xmlsoap.org/wsdl/";
export const WSDL_2 = "http://www.w3.org/ns/wsdl";
export const SOAP_11 = "http://schemas.xmlsoap.org/wsdl/soap/";
export const SOAP_12 = "http://schemas.xmlsoap.org/wsdl/soap12/";
export const SOAP_ENCODING = "http://schemas.xmlsoap.org/soap/encoding/";
export const MIME = "http://schemas.xmlsoap.org/wsdl/mime/";
export const XSD = "http://www.w3.org/2001/XMLSchema";
