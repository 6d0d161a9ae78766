import type { Association, SimulatedInterface } from "../inventory.js";
import { type Behaviours, type Context, named, Refusal, type State, uniqueName } from "../state.js";
import { matcher } from "../wildcard.js";

type Search = { name?: string | null };
type Labels = { nodeName: string; associations: Association[] };

const nodeNamed = (state: State, name: string) => named(state.inventory.nodes, name, "node");
const same = (a: Association) => (b: Association) => a.category === b.category && a.element === b.element;

export function matching<Item extends { name: string }>(
  items: readonly Item[],
  pattern: Search["name"],
): Item[] {
  const matches = matcher(pattern);
  return items.filter(({ name }) => matches(name));
}

function interfaceWithID(state: State, id: string): SimulatedInterface {
  const found = state.inventory.nodes.flatMap((node) => node.interfacesData).find((each) => each.id === id);
  if (!found) throw new Refusal("SIM_NOT_FOUND", `There is no interface "${id}".`);
  return found;
}

function accessMethods(state: State, interfaces: SimulatedInterface[], username: string) {
  const { loginEnabled = true } = named(state.accounts, username, "user");
  return interfaces
    .filter((each) => !state.isPower(each))
    .map(({ id, name }) => ({
      methodName: "MPC",
      methodType: "outband",
      interfaceID: id,
      interfaceName: name,
      applicationId: "1",
      userAuthorizedForMethod: loginEnabled,
    }));
}

const url = (path: string, { session }: Context) => ({
  protocol: "https",
  port: "443",
  path,
  tokenKey: "sessionID",
  tokenValue: session.id,
});

export const nodeBehaviours: Behaviours = {
  getCCSGAppletURL: (_input, context) => url("/CommandCenterWeb/admin.jsp", context),
  getCCSGHTMLClientURL: (_input, context) => url("/CommandCenterWeb/index_frames.jsp", context),
  getInterfaceURL({ interfaceID }: { interfaceID: string }, context) {
    const { state, session } = context;
    const port = interfaceWithID(state, interfaceID);
    const { id, name } = port;
    state.record("Access Connection", session.userName, `Opened ${name}.`, {
      nodeName: state.inventory.nodes.find((node) => node.interfacesData.includes(port))?.name,
      deviceName: port.deviceName,
      portName: port.portName,
      interfaceName: name,
      interfaceType: port.type,
    });
    return url(`/CommandCenterWeb/connect.jsp?id=${encodeURIComponent(id)}`, context);
  },
  getAccessMethodsForNode: (input: { nodeName: string; username: string }, { state }) =>
    accessMethods(state, nodeNamed(state, input.nodeName).interfacesData, input.username),
  getAccessMethodsForNodeByInterfaceID: (input: { interfaceID: string; username: string }, { state }) =>
    accessMethods(state, [interfaceWithID(state, input.interfaceID)], input.username),
  getNodeByName: ({ name }: Search, { state }) => matching(state.inventory.nodes, name),
  getNodeByInterfaceName: ({ interfaceName }: { interfaceName?: string | null }, { state }) =>
    state.inventory.nodes.filter((node) => matching(node.interfacesData, interfaceName).length > 0),
  getNodeByAssociation: (label: Association, { state }) =>
    state.inventory.nodes.filter((node) => node.associations.some(same(label))),
  getNodesForUser: ({ username }: { username: string }, { state }) =>
    named(state.accounts, username, "user") && state.inventory.nodes,
  getNodeStatus: ({ name }: Search, { state }) =>
    matching(state.inventory.nodes, name).map((node) => ({
      name: node.name,
      interfaces: node.interfacesData.map(({ id }) => state.statusOf(id).availabilityAndStatus),
    })),
  addAssociationToNode({ nodeName, associations }: Labels, { state }) {
    const node = nodeNamed(state, nodeName);
    for (const { category, element } of associations) {
      const { node: forNodes, elements } = named(state.inventory.categories, category, "category");
      if (!forNodes || !elements.includes(element))
        throw new Refusal("SIM_INVALID", `"${category}" has no value "${element}" for nodes.`);
    }
    for (const label of associations) if (!node.associations.some(same(label))) node.associations.push(label);
    return true;
  },
  deleteAssociationFromNode({ nodeName, associations }: Labels, { state }) {
    const node = nodeNamed(state, nodeName);
    node.associations = node.associations.filter((label) => !associations.some(same(label)));
    return true;
  },
  renameNode(
    { currentNodeName, newNodeName }: { currentNodeName: string; newNodeName: string },
    { state, session },
  ) {
    const node = nodeNamed(state, currentNodeName);
    node.name = uniqueName(
      newNodeName,
      new Set(state.inventory.nodes.filter((each) => each !== node).map(({ name }) => name)),
    );
    return state.record("Access Audit", session.userName, `Renamed ${currentNodeName} to ${node.name}.`, {
      nodeName: node.name,
    });
  },
  getDevice: ({ name }: Search, { state }) => matching(state.inventory.devices, name),
  deleteDevice({ name, force }: { name: string; force: boolean }, { state: { inventory } }) {
    const device = named(inventory.devices, name, "device");
    if (device.unavailable && !force)
      throw new Refusal("SIM_REFUSED", `"${name}" is unavailable; deleting it takes force.`);
    inventory.devices = inventory.devices.filter((each) => each !== device);
    return true;
  },
};
