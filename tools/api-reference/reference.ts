import { join, resolve } from "node:path";
import { Application, Converter, type Logger, ReflectionKind } from "typedoc";
import { entriesOf, packageFolders } from "../packages.js";

/** These exist for our own packages. Whatever only they export has to be marked `@internal`. */
const FOR_OUR_PACKAGES = [
  "@ccsg/command-line",
  "@ccsg/generator/command-line",
  "@ccsg/generator/release",
  "@ccsg/runtime/basics",
  "@ccsg/runtime/toolkit",
  "@ccsg/snapshots/files",
];

/**
 * Writes the reference into `out`. It resolves to false if an export lacks its comment or a link is broken.
 */
export async function buildReference(root: string, out: string, logger?: Logger): Promise<boolean> {
  const all = packageFolders(resolve(root)).flatMap(entriesOf);
  // TypeDoc describes a shared export under the first entry that has it.
  const entries = [false, true].flatMap((ours) =>
    all.filter(({ name }) => FOR_OUR_PACKAGES.includes(name) === ours),
  );
  const app = await Application.bootstrap({
    name: "CC-SG toolchain",
    entryPoints: entries.map(({ source }) => source.replaceAll("\\", "/")),
    tsconfig: join(root, "tsconfig.json"),
    readme: "none",
    alwaysCreateEntryPointModule: true,
    disableSources: true,
    excludeInternal: true,
    excludeExternals: true,
    // After a capture the client may not fit the set, and `pnpm typecheck` is there to say so.
    skipErrorChecking: true,
    validation: { notDocumented: true, notExported: false },
    requiredToBeDocumented: ["Class", "Function", "Interface", "Method", "TypeAlias", "Variable"],
    // Generated code has only the comments that the WSDL and the overlay give it.
    packagesRequiringDocumentation: entries.filter((each) => !each.generated).map((each) => each.packageName),
  });
  if (logger) app.logger = logger;
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
    reflection.name = entries.find(({ source }) => source === resolve(file ?? ""))?.name ?? reflection.name;
  });

  const project = await app.convert();
  if (!project) return false;
  for (const entry of project.children?.filter(({ name }) => FOR_OUR_PACKAGES.includes(name)) ?? []) {
    for (const { name, kind } of entry.children ?? []) {
      if (kind !== ReflectionKind.Reference)
        app.logger.warn(`${entry.name}.${name} has to be marked @internal.`);
    }
    project.removeReflection(entry);
  }
  app.validate(project);
  await app.generateDocs(project, out);
  return !app.logger.hasErrors() && !app.logger.hasWarnings();
}
