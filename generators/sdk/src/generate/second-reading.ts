import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { ComplexType, Service } from "@ccsg/runtime";
import { isComplex, messageOf, printable, shapeOf, wireName } from "@ccsg/runtime/toolkit";
import type { Snapshot } from "@ccsg/snapshots";
import { link, type ServiceModel } from "@ccsg/wsdl-model";
import type { Definition, Method } from "wsdl-tsclient/dist/src/models/parsed-wsdl.js";
import { PeerParser } from "./peer-parser.js";

function differing(where: string, ours: readonly string[], theirs: readonly string[]): string[] {
  return [
    ...ours
      .filter((name) => !theirs.includes(name))
      .map((name) => `wsdl-tsclient does not see ${where}.${name}`),
    ...theirs
      .filter((name) => !ours.includes(name))
      .map((name) => `only wsdl-tsclient sees ${where}.${name}`),
  ];
}

function disagreements(service: Service, methods: readonly Method[]): string[] {
  const found = differing(
    service.portType,
    service.operations.map(({ name }) => name),
    methods.map(({ name }) => name),
  );
  const seen = new Set<ComplexType>();
  const compare = (
    where: string,
    type: ComplexType | undefined,
    definition: Definition | null | undefined,
  ): void => {
    if (!type || seen.has(type)) return;
    seen.add(type);
    const fields = shapeOf(type).fields.filter(({ kind }) => !kind);
    const properties = definition?.properties ?? [];
    found.push(
      ...differing(
        where,
        fields.map(wireName),
        properties.map(({ name }) => name),
      ),
    );
    for (const field of fields) {
      const property = properties.find(({ name }) => name === wireName(field));
      if (isComplex(field.type) && property?.kind === "REFERENCE")
        compare(field.type.name ?? where, field.type, property.ref);
    }
  };
  for (const { name, request, reply } of service.operations) {
    const method = methods.find((each) => each.name === name);
    if (!method) continue;
    compare(name, request, method.paramDefinition);
    compare(`${name}Response`, reply, method.returnDefinition);
  }
  return found;
}

/** Has wsdl-tsclient read the same files, as a check on our reader by code that we did not write. */
export async function secondReading(
  snapshot: Snapshot,
  applies: (service: ServiceModel) => boolean,
): Promise<string[]> {
  const entries = snapshot.entries.filter(({ services }) => services.some(applies));
  if (entries.length === 0) return [];
  // wsdl-tsclient would fetch an import that the snapshot lacks, from whichever host the file names.
  const foreignImport =
    /<(?:[^\s<>:]+:)?(?:import|include)\b[^>]*?\b(?:schemaL|l)ocation\s*=\s*(["'])(.*?)\1/gs;
  const parser = new PeerParser();
  const folder = mkdtempSync(join(tmpdir(), "ccsg-"));
  const warnings: string[] = [];
  try {
    for (const [name, text] of snapshot.files) {
      if ([...text.matchAll(foreignImport)].some((match) => !snapshot.files.has(match[2] as string))) {
        return [`${name} was not read by wsdl-tsclient too, as that would fetch an import from elsewhere.`];
      }
      writeFileSync(join(folder, name), text);
    }
    for (const { file, services } of entries) {
      try {
        const ports = await parser.portsOf(join(folder, file));
        for (const service of services) {
          const methods = ports.find(({ sourceName }) => sourceName === service.port)?.methods ?? [];
          warnings.push(
            ...disagreements(link(service, snapshot.apiVersion), methods).map((each) => `${file}: ${each}`),
          );
        }
      } catch (error) {
        warnings.push(`${file}: wsdl-tsclient cannot read it (${messageOf(error).slice(0, 200)})`);
      }
    }
  } finally {
    await parser.close();
    rmSync(folder, { recursive: true, force: true });
  }
  return warnings.map(printable);
}
