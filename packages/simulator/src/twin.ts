// Turns a recording into what a simulated appliance starts with.

import type { Service } from "@ccsg/runtime";
import { type Bag, isBag } from "@ccsg/runtime/toolkit";
import type { InventoryPart, Recording } from "@ccsg/snapshots";
import type {
  Inventory,
  SimulatedCategory,
  SimulatedDevice,
  SimulatedNode,
  SimulatedUser,
} from "./inventory.js";

export interface Twin {
  readonly inventory: Omit<Inventory, "groups">;
  /** The types of the interfaces that the recorded `getNodePower` listed. */
  readonly powerTypes: ReadonlySet<string>;
  /** The recorded results of the other reads, by operation. */
  readonly results: ReadonlyMap<string, unknown>;
}

/**
 * The reads whose recorded results are not loaded. Each is as large as the inventory, and the simulator
 * answers them from its own state.
 */
const REPEATS = /^getNodes?(By|For)(InterfaceName|Association|User)$/;

function powerTypesIn(nodes: readonly SimulatedNode[], power: unknown): Set<string> {
  const statuses = (isBag(power) && (power.powerInterfaceStatus as Bag[] | undefined)) || [];
  const ids = new Set(statuses.map((status) => (status.availabilityAndStatus as Bag | null)?.interfaceID));
  const interfaces = nodes.flatMap(({ interfacesData }) => interfacesData);
  return new Set(interfaces.flatMap(({ id, type }) => (id && type && ids.has(id) ? type : [])));
}

export async function twinOf(recording: Recording, services: readonly Service[]): Promise<Twin> {
  const results = new Map<string, unknown>();
  for (const { operation } of recording.survey) {
    const result = REPEATS.test(operation) ? undefined : await recording.resultOf(operation, services);
    if (result !== undefined) results.set(operation, result);
  }

  /**
   * Takes one part of the inventory out of `results`. It makes each field in `lists` an array, because the
   * behaviours rely on the guide's lists, which a WSDL may lack or name differently.
   */
  function take<Item>(part: InventoryPart, ...lists: (keyof Item & string)[]): Item[] {
    const operation = recording.inventory[part]?.operation ?? "";
    const items = [results.get(operation) ?? []].flat().filter(isBag);
    results.delete(operation);
    for (const item of items)
      for (const list of lists) if (!Array.isArray(item[list])) item[list] = [item[list] ?? []].flat();
    return items as Item[];
  }

  const nodes = take<SimulatedNode>("nodes", "interfacesData", "associations");
  const inventory = {
    nodes,
    devices: take<SimulatedDevice>("devices"),
    users: take<SimulatedUser>("users", "groups").map((user) => ({ ...user, password: null })),
    categories: take<SimulatedCategory>("categories", "elements"),
  };
  return { inventory, powerTypes: powerTypesIn(nodes, results.get("getNodePower")), results };
}
