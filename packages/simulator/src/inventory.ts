export interface SimulatedInterface {
  id: string;
  name: string;
  /** An interface whose type starts with "Power Control" can be switched. */
  type: string;
  deviceName?: string | null;
  portID?: string | null;
  portName?: string | null;
  portNumber?: number | null;
  /** Makes every power job on this interface fail with this reason. */
  failsWith?: string;
}

export interface Association {
  category: string;
  element: string;
}

export interface SimulatedNode {
  name: string;
  interfacesData: SimulatedInterface[];
  associations: Association[];
}

export interface SimulatedDevice {
  name: string;
  type?: string;
  address?: string;
  firmware?: string;
  /** Deleting it then takes `force`. */
  unavailable?: boolean;
}

export interface SimulatedUser {
  /** A remote user's is `USER@MODULE`, unless `remoteAuthentication` is false. */
  name: string;
  password: string | null;
  groups: string[];
  loginEnabled?: boolean;
  remoteAuthentication?: boolean;
  passwordExpirationEnabled?: boolean;
  passwordExpirationPeriod?: number | null;
  forcePasswordChange?: boolean;
}

export interface SimulatedCategory {
  name: string;
  node: boolean;
  device: boolean;
  type: string;
  elements: string[];
}

export interface Inventory {
  nodes: SimulatedNode[];
  devices: SimulatedDevice[];
  /** Besides the SuperUser. */
  users: SimulatedUser[];
  groups: string[];
  categories: SimulatedCategory[];
}

const NODES_PER_DEVICE = 32;

/** Nodes `node-1`, `node-2`, …, each with a KVM port and two outlets. */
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
