type Named = Readonly<Record<"interfaceID" | "name" | "type", string | null | undefined>>;

/** Whether `wanted` is its ID, or its name or type in any case. "IPMI" stands for "Power Control - IPMI". */
export function isInterface({ interfaceID, name, type }: Named, wanted: string): boolean {
  const words = [name, type, type?.replace(/^.*? - /, "")];
  return wanted === interfaceID || words.some((word) => word?.toLowerCase() === wanted.toLowerCase());
}
