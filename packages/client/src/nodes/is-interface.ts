type Named = Readonly<Record<"interfaceID" | "name" | "type", string | null | undefined>>;

/**
 * Whether `wanted` is an interface's ID, or its name or type in any letter case. The last part of a type is
 * enough, such as "IPMI" for "Power Control - IPMI".
 *
 * @internal
 */
export function isInterface({ interfaceID, name, type }: Named, wanted: string): boolean {
  const words = [name, type, type?.replace(/^.*? - /, "")];
  return wanted === interfaceID || words.some((word) => word?.toLowerCase() === wanted.toLowerCase());
}
