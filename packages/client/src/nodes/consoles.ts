import type { AccessMethod, NodeData } from "@ccsg/node";
import { type CallOptions, CcsgError } from "@ccsg/runtime";
import { printable } from "@ccsg/runtime/toolkit";
import type { NamedCalls } from "../api/named-calls.js";
import { isInterface } from "./is-interface.js";

/** A node's access method, with the type of its interface. `findConsole()` returns one. */
export interface NodeConsole extends AccessMethod {
  /** Such as `Out-of-Band - KVM`, or null if the node's data does not give it. */
  readonly interfaceType: string | null;
}

/**
 * Says which console `findConsole()` should pick. Without `interface` and `method`, it looks for a KVM or
 * serial console.
 */
export interface ConsoleChoice extends CallOptions {
  /**
   * An interface's ID, or its name or type in any letter case. The last part of a type is enough, such as
   * `KVM` for `Out-of-Band - KVM`.
   */
  readonly interface?: string | undefined;
  /** The application's ID, or its name in any letter case. Use it where an interface has several. */
  readonly method?: string | undefined;
}

interface NodeFinder extends NamedCalls {
  findNode(name: string, options: CallOptions): Promise<NodeData | undefined>;
}

const isKvmOrSerial = ({ interfaceType, methodType }: NodeConsole): boolean =>
  interfaceType ? /kvm|serial/i.test(interfaceType) : /^out/i.test(methodType ?? "");

const describe = ({
  interfaceName,
  interfaceType,
  interfaceID,
  methodName,
  applicationId,
}: NodeConsole): string =>
  `  interface "${interfaceName}" (${interfaceType ? `${interfaceType}, ` : ""}ID ${interfaceID}), method "${methodName}"${applicationId ? ` (ID ${applicationId})` : ""}`;

function isChosen(each: NodeConsole, { interface: wanted, method }: ConsoleChoice): boolean {
  const { interfaceID, interfaceName: name, interfaceType: type, methodName, applicationId } = each;
  if (wanted === undefined && method === undefined) return isKvmOrSerial(each);
  return (
    (wanted === undefined || isInterface({ interfaceID, name, type }, wanted)) &&
    (method === undefined || method === applicationId || method.toLowerCase() === methodName?.toLowerCase())
  );
}

/** Finds the one access method that fits `choice`. If none or several do, the error lists the choices. */
export async function findConsole(
  cc: NodeFinder,
  username: string,
  nodeName: string,
  choice: ConsoleChoice,
): Promise<NodeConsole> {
  const options = { signal: choice.signal, timeoutMs: choice.timeoutMs };
  const refusal = (message: string, listed: readonly NodeConsole[] = []): CcsgError =>
    new CcsgError("validation", [message, ...listed.map((each) => printable(describe(each)))].join("\n"));
  const node = await cc.findNode(nodeName, options);
  if (!node) throw refusal(`There is no node "${nodeName}". Names are exact, and letter case counts.`);
  const methods = (await cc.call(
    "node",
    "getAccessMethodsForNode",
    { nodeName, username },
    options,
  )) as AccessMethod[];
  const all = methods
    .filter(({ interfaceID }) => interfaceID)
    .map((each) => ({
      ...each,
      interfaceType: node.interfacesData.find(({ id }) => id === each.interfaceID)?.type ?? null,
    }));
  if (all.length === 0) throw refusal(`"${nodeName}" has no access method.`);

  const matching = all.filter((each) => isChosen(each, choice));
  const chosen = (choice.interface ?? choice.method) !== undefined;
  if (matching.length === 0)
    throw refusal(
      `"${nodeName}" has no ${chosen ? "such access method" : "KVM or serial console"}. Choose from:`,
      all,
    );
  const [first, ...others] = matching.filter(({ userAuthorizedForMethod }) => userAuthorizedForMethod);
  if (!first) throw refusal(`${username} has no permission for this on "${nodeName}":`, matching);
  if (others.length > 0)
    throw refusal(`"${nodeName}" has several consoles. Choose by interface or by method:`, [
      first,
      ...others,
    ]);
  return first;
}
