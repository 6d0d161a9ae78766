import { formatSize, messageOf, XML_NAMESPACE } from "@ccsg/runtime/toolkit";
import { located, type Warn, WsdlError } from "../error.js";
import { SOAP_ENCODING, WSDL, XSD } from "../namespaces.js";
import { wellKnownSchema } from "../xsd/well-known.js";
import { type Document, decodeDocument, parseDocument } from "./document.js";
import { attribute, childrenNamed, type XmlNode } from "./tree.js";

/** For one whole set: all services with all their imports. */
export const MAX_BYTES: number = 32 * 2 ** 20;
export const MAX_DOCUMENTS = 500;

export interface Import {
  /** As written in the importing document. */
  readonly location: string;
  readonly namespace: string | undefined;
  readonly kind: Document["kind"];
  readonly from: string;
}

/** Where documents come from. The reader itself opens no file and no connection. */
export interface Source {
  /** May stop reading once it has more than `maxBytes`. */
  read(location: string, maxBytes: number): Promise<{ bytes: Uint8Array; charset?: string }>;
  /** The location to read for an import. Throws if there is none. */
  resolve(reference: Import): string | Promise<string>;
}

/** What schemas use from these is built in, so their own schemas are never fetched. */
const BUILT_IN = new Set([XML_NAMESPACE, XSD, WSDL, SOAP_ENCODING]);

export function schemasIn({ kind, root }: Document): XmlNode[] {
  if (kind === "schema") return [root];
  return childrenNamed(root, WSDL, "types").flatMap((types) => childrenNamed(types, XSD, "schema"));
}

export const locationAttribute = (node: XmlNode): string =>
  node.namespace === WSDL ? "location" : "schemaLocation";

function importsIn(document: Document): XmlNode[] {
  const inSchemas = schemasIn(document).flatMap((schema) =>
    schema.children.filter(
      ({ namespace, name }) => namespace === XSD && (name === "import" || name === "include"),
    ),
  );
  return [...childrenNamed(document.root, WSDL, "import"), ...inSchemas].filter(needsLoading);
}

function needsLoading(node: XmlNode): boolean {
  const location = attribute(node, locationAttribute(node));
  const namespace = attribute(node, "namespace") ?? "";
  if (!location || BUILT_IN.has(namespace)) return false;
  return !(wellKnownSchema(namespace) && /^https?:\/\/(www\.)?(w3|ws-i)\.org\//.test(location));
}

/** Loads documents with their imports. Each is read once, so import cycles end. */
export class DocumentLoader {
  readonly warnings: string[] = [];
  readonly #source: Source;
  readonly #loaded = new Map<string, Document>();
  #bytesLeft = MAX_BYTES;

  constructor(source: Source) {
    this.#source = source;
  }

  async load(location: string, importedBy?: XmlNode): Promise<Document> {
    const known = this.#loaded.get(location);
    if (known) return known;
    if (this.#loaded.size >= MAX_DOCUMENTS) {
      throw new WsdlError(
        importedBy ?? { file: location },
        `the set has more than the limit of ${MAX_DOCUMENTS} documents`,
      );
    }
    const { bytes, charset } = await this.#source.read(location, this.#bytesLeft);
    this.#bytesLeft -= bytes.length;
    if (this.#bytesLeft < 0) {
      throw new WsdlError({ file: location }, `the set is larger than the limit of ${formatSize(MAX_BYTES)}`);
    }
    const warn: Warn = (place, message) => this.warnings.push(located(place, message));
    const document = parseDocument(location, decodeDocument(location, bytes, warn, charset));
    this.#loaded.set(location, document);
    for (const node of importsIn(document)) document.imports.set(node, await this.#follow(node, location));
    return document;
  }

  async #follow(node: XmlNode, from: string): Promise<Document> {
    const location = attribute(node, locationAttribute(node)) as string;
    const kind = node.namespace === WSDL ? "wsdl" : "schema";
    try {
      const target = await this.#source.resolve({
        location,
        namespace: attribute(node, "namespace"),
        kind,
        from,
      });
      return await this.load(target, node);
    } catch (error) {
      if (error instanceof WsdlError) throw error;
      throw new WsdlError(node, `the ${node.name} "${location}" is missing: ${messageOf(error)}`);
    }
  }
}
