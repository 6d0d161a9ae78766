/** One interface of a simulated node, such as a KVM port or an outlet. */
export interface SimulatedInterface {
  /** The interface's ID. Power interfaces with the same ID are one outlet, which their nodes share. */
  id: string;
  name: string;
  /** Such as "Out-of-Band - KVM". An interface whose type starts with "Power Control" can be switched. */
  type: string;
  deviceName?: string | null;
  portID?: string | null;
  portName?: string | null;
  portNumber?: number | null;
  /** Makes every power job on this interface fail with this reason. */
  failsWith?: string;
}

/** A category's value on a node, such as `{ category: "Rack", element: "R1" }`. */
export interface Association {
  category: string;
  element: string;
}

/** A node in the simulator's inventory. */
export interface SimulatedNode {
  name: string;
  interfacesData: SimulatedInterface[];
  associations: Association[];
}

/** A device in the simulator's inventory, such as a KVM switch. */
export interface SimulatedDevice {
  name: string;
  type?: string;
  address?: string;
  firmware?: string;
  /** Makes `deleteDevice` refuse this device unless it is called with `force`. @defaultValue false */
  unavailable?: boolean;
}

/** A user in the simulator's inventory. */
export interface SimulatedUser {
  /**
   * The user's name. A user named `USER@MODULE` is remote and signs on as `USER`, unless
   * `remoteAuthentication` is false.
   */
  name: string;
  /** The password to sign on with. Reads never return it. */
  password: string | null;
  groups: string[];
  /** Whether the user may sign on. @defaultValue true */
  loginEnabled?: boolean;
  remoteAuthentication?: boolean;
  passwordExpirationEnabled?: boolean;
  /** The password's lifetime in days. The simulator stores it, but lets no password expire. */
  passwordExpirationPeriod?: number | null;
  /** Whether the user has to change their password. Such a user cannot sign on. @defaultValue false */
  forcePasswordChange?: boolean;
}

/** A category in the simulator's inventory. */
export interface SimulatedCategory {
  name: string;
  /** Whether the category applies to nodes. */
  node: boolean;
  /** Whether the category applies to devices. */
  device: boolean;
  /** The type of its values: `String` or `Integer`. */
  type: string;
  /** The category's values. */
  elements: string[];
}

/** The nodes, devices, users, groups and categories of a simulated appliance. */
export interface Inventory {
  nodes: SimulatedNode[];
  devices: SimulatedDevice[];
  /** The users. In the `inventory` option, leave out the SuperUser, whom the simulator adds. */
  users: SimulatedUser[];
  /** The names of the user groups. */
  groups: string[];
  categories: SimulatedCategory[];
}

const NODES_PER_DEVICE = 32;

/**
 * Builds the simulator's default inventory with `size` nodes, named `node-1`, `node-2` and so on. Each has a
 * KVM port and two outlets, and is in rack `R1` or `R2` of the category `Rack`. There is one device for every
 * 32 nodes.
 */
export function syntheticInventory(size: number): Inventory {
  const nodes = Array.from({ length: size }, (_, at) => ({
    name: `node-${at + 1}`,
    associations: [{ category: "Rack", element: `R${(at % 2) + 1}` }],
    interfacesData: ["KVM", "Outlet A", "Outlet B"].map((name, port) => {
      const portNumber = (at % NODES_PER_DEVICE) * 3 + port + 1;
      return {
        id: `${1000 + at * 10 + port}`,
        name,
        type: port ? "Power Control - Managed Power Strip" : "Out-of-Band - KVM",
        deviceName: `device-${Math.floor(at / NODES_PER_DEVICE) + 1}`,
        portID: `.${portNumber}`,
        portName: `Port ${portNumber}`,
        portNumber,
      };
    }),
  }));
  return {
    nodes,
    devices: Array.from({ length: Math.ceil(size / NODES_PER_DEVICE) }, (_, at) => ({
      name: `device-${at + 1}`,
      type: "Simulated KVM",
      address: `192.0.2.${(at % 254) + 1}`,
      firmware: "simulated",
    })),
    users: [],
    groups: ["System Administrators", "CC Users"],
    categories: [{ name: "Rack", node: true, device: false, type: "String", elements: ["R1", "R2"] }],
  };
}
