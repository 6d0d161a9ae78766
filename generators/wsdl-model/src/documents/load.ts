import { formatSize, messageOf, XML_NAMESPACE } from "@ccsg/runtime/toolkit";
import { located, type Place, type Warn, WsdlError } from "../error.js";
import { SOAP_ENCODING, WSDL, XSD } from "../namespaces.js";
import { wellKnownSchema } from "../xsd/well-known.js";
import { type Document, decodeDocument, parseDocument, withImports } from "./document.js";
import { attribute, childrenNamed, type XmlNode } from "./tree.js";

/** The most bytes that one `DocumentLoader` reads, for all services and their imports together: 32 MiB. */
export const MAX_BYTES: number = 32 * 2 ** 20;
/** The most documents that one `DocumentLoader` reads. */
export const MAX_DOCUMENTS = 500;

/** An import or an include that a `Source` has to resolve. */
export interface Import {
  /** The location, as the importing document spells it. */
  readonly location: string;
  /** The namespace that the import names, if it names one. */
  readonly namespace: string | undefined;
  /** `wsdl` for a `wsdl:import`, and `schema` for an `xsd:import` or an `xsd:include`. */
  readonly kind: Document["kind"];
  /** The location of the importing document. */
  readonly from: string;
  /** The line of the import in that document. */
  readonly line?: number;
  /** For an include, the namespace of the schema that it adds to. */
  readonly into?: string;
  /** True if a WSDL that is being read has a schema of this namespace inside it. */
  readonly inline?: boolean;
}

/** Supplies documents to a `DocumentLoader`, which itself opens no file and no connection. */
export interface Source {
  /**
   * Reads a document's bytes, with the charset of an HTTP header if there is one. It may stop reading once it
   * has more than `maxBytes`.
   */
  read(location: string, maxBytes: number): Promise<{ bytes: Uint8Array; charset?: string }>;
  /**
   * Returns the location to read for an import, or `undefined` to use the `inline` schema. It throws if the
   * document cannot be found.
   */
  resolve(reference: Import): string | undefined | Promise<string | undefined>;
  /** Finds a schema for an import that gives no location. It resolves to the schema's location, if any. */
  findSchema?(namespace: string, importedAt: Place): Promise<string | undefined>;
}

/** The parts that schemas use from these namespaces are built in, so their schemas are never fetched. */
const BUILT_IN = new Set([XML_NAMESPACE, XSD, WSDL, SOAP_ENCODING]);

export function schemasIn({ kind, root }: Document): XmlNode[] {
  if (kind === "schema") return [root];
  return childrenNamed(root, WSDL, "types").flatMap((types) => childrenNamed(types, XSD, "schema"));
}

export const locationAttribute = (node: XmlNode): string =>
  node.namespace === WSDL ? "location" : "schemaLocation";

const locationIn = (node: XmlNode): string | undefined => attribute(node, locationAttribute(node));

const targetOf = (schema: XmlNode | undefined): string | undefined =>
  schema && attribute(schema, "targetNamespace");

function importsIn(document: Document): XmlNode[] {
  const inSchemas = schemasIn(document).flatMap((schema) =>
    schema.children.filter(
      ({ namespace, name }) => namespace === XSD && (name === "import" || name === "include"),
    ),
  );
  return [...childrenNamed(document.root, WSDL, "import"), ...inSchemas].filter(needsLoading);
}

function needsLoading(node: XmlNode): boolean {
  const location = locationIn(node);
  const namespace = attribute(node, "namespace") ?? "";
  if (BUILT_IN.has(namespace)) return false;
  if (!location) return namespace !== "" && node.namespace === XSD && !wellKnownSchema(namespace);
  return !(wellKnownSchema(namespace) && /^https?:\/\/(www\.)?(w3|ws-i)\.org\//.test(location));
}

/** Loads documents and their imports from a `Source`. It reads each document once, so import cycles end. */
export class DocumentLoader {
  /** The warnings from loading so far, such as one about a wrong encoding. Each starts with its file. */
  readonly warnings: string[] = [];
  readonly #source: Source;
  readonly #loaded = new Map<string, Document>();
  #bytesLeft = MAX_BYTES;

  constructor(source: Source) {
    this.#source = source;
  }

  /**
   * Loads a document and everything that it imports. Give the result to `readModel`.
   *
   * @param importedBy The element to blame if this document passes the limit of `MAX_DOCUMENTS`.
   * @throws A `WsdlError` if a document cannot be parsed, an import is missing, or a limit is passed.
   */
  async load(location: string, importedBy?: XmlNode): Promise<Document> {
    const inline: XmlNode[] = [];
    const entry = await this.#load(location, inline, importedBy);
    // Imports without a location are resolved last, as any other document may supply their namespace.
    const documents = new Set<Document>();
    const namespaces = new Set<string | undefined>();
    const take = (root: Document): void => {
      for (const document of withImports([root])) {
        documents.add(document);
        for (const schema of schemasIn(document)) namespaces.add(targetOf(schema));
      }
    };
    take(entry);
    for (const document of documents) {
      for (const node of importsIn(document).filter((each) => !locationIn(each))) {
        const namespace = attribute(node, "namespace") as string;
        const found = !namespaces.has(namespace) && (await this.#source.findSchema?.(namespace, node));
        if (!found) continue;
        const imported = await this.#load(found, inline, node);
        document.imports.set(node, imported);
        take(imported);
      }
    }
    return entry;
  }

  /** Loads one document and its located imports. `inline` gathers the schemas inside the WSDLs on the way. */
  async #load(location: string, inline: XmlNode[], importedBy?: XmlNode): Promise<Document> {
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
    if (document.kind === "wsdl") inline.push(...schemasIn(document));
    for (const node of importsIn(document).filter(locationIn)) {
      const imported = await this.#loadImport(node, inline);
      if (imported) document.imports.set(node, imported);
      else document.inlined.add(node);
    }
    return document;
  }

  async #loadImport(node: XmlNode, inline: XmlNode[]): Promise<Document | undefined> {
    const location = locationIn(node) as string;
    const namespace = attribute(node, "namespace");
    const kind = node.namespace === WSDL ? "wsdl" : "schema";
    const standsIn = (schema: XmlNode): boolean => schema !== node.parent && targetOf(schema) === namespace;
    try {
      const target = await this.#source.resolve({
        location,
        namespace,
        kind,
        from: node.file,
        line: node.line,
        into: node.name === "include" ? targetOf(node.parent) : undefined,
        inline: kind === "schema" && namespace !== undefined && inline.some(standsIn),
      });
      return target === undefined ? undefined : await this.#load(target, inline, node);
    } catch (error) {
      if (error instanceof WsdlError) throw error;
      throw new WsdlError(node, `the ${node.name} "${location}" is missing: ${messageOf(error)}`);
    }
  }
}
