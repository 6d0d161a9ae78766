// `tsc --init` turns on exactOptionalPropertyTypes, under which `passphrase?: string` refuses an unset variable.

import { readdirSync } from "node:fs";
import { relative, resolve } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";

const ENTRIES = [
  ...readdirSync("packages").flatMap((name) =>
    ["index", "mock", "msw"].map((entry) => `packages/${name}/src/${entry}.ts`),
  ),
  ...["server", "json", "openapi", "diagnostics"].map((entry) => `packages/runtime/src/${entry}.ts`),
  ...["snapshots", "sdk"].map((name) => `generators/${name}/src/index.ts`),
].filter((file) => !file.includes("command-line"));

test("every optional input of every exported function and method takes undefined", {
  tags: ["slow"],
}, () => {
  const options = {
    strict: true,
    exactOptionalPropertyTypes: true,
    module: ts.ModuleKind.NodeNext,
    customConditions: ["ccsg-source"],
    types: ["node"],
  };
  const program = ts.createProgram(
    ENTRIES.map((file) => resolve(file)),
    options,
  );
  const checker = program.getTypeChecker();
  const [seen, exact] = [0, 1].map(() => ({ input: new Set(), output: new Set() }));
  const isOurs = (node) => node && !/node_modules|descriptor\.ts/.test(node.getSourceFile().fileName);
  // In a property's type, the undefined of "may be absent" is another than the one that can be assigned.
  const takesUndefined = (type) =>
    type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown) ||
    (type.isUnion() ? type.types : [type]).includes(checker.getUndefinedType());

  function visit(type, way) {
    if (seen[way].has(type)) return;
    seen[way].add(type);
    if (type.isUnion()) return type.types.forEach((each) => void visit(each, way));
    if (type.objectFlags & ts.ObjectFlags.Reference)
      for (const each of checker.getTypeArguments(type)) visit(each, way);
    for (const signature of way === "output" ? type.getCallSignatures() : []) {
      for (const parameter of signature.parameters) visit(checker.getTypeOfSymbol(parameter), "input");
      visit(signature.getReturnType(), "output");
    }
    for (const property of type
      .getProperties()
      .filter(({ name, declarations }) => !name.startsWith("#") && isOurs(declarations?.[0]))) {
      const own = checker.getTypeOfSymbol(property);
      const [declaration] = property.declarations;
      if (property.flags & ts.SymbolFlags.Optional && !takesUndefined(own)) exact[way].add(declaration);
      visit(own, way);
    }
  }
  for (const file of program.getRootFileNames().flatMap((name) => program.getSourceFile(name) ?? []))
    for (const symbol of checker.getExportsOfModule(checker.getSymbolAtLocation(file)))
      visit(checker.getTypeOfSymbol(symbol), "output");
  // A result that is handed back stays exact.
  const refusing = [...exact.input]
    .filter((each) => !exact.output.has(each))
    .map((each) => `${relative(".", each.getSourceFile().fileName)} ${each.name.getText()}`);
  expect(seen.input.size).toBeGreaterThan(100);
  expect(refusing).toEqual([]);
});
