// The example inputs in the OpenAPI document. They work on the simulator, and name nothing that a real site
// is likely to have.

const NODE = "node-1";
const LABEL = { nodeName: NODE, associations: [{ category: "Rack", element: "R2" }] };
const CATEGORY = "Example";
const MEMBERSHIP = { userName: "example", groupName: ["System Administrators"] };
/** The example user. Its login is disabled, because its password is public. */
const USER = {
  name: "example",
  password: "Change-me-1",
  groups: ["CC Users"],
  loginEnabled: false,
  remoteAuthentication: false,
  passwordExpirationEnabled: false,
  forcePasswordChange: true,
};

/** The inputs by operation. Those that change or delete the example user or category need it added first. */
export const EXAMPLES: ReadonlyMap<string, object> = new Map(
  Object.entries({
    power: { nodeName: NODE, operation: "power on" },
    setNodePower: { nodeName: "node-2", powerInterfaceID: ["1011", "1012"], powerOperation: "power on" },
    getNodePower: { nodeName: NODE },
    getNodeByName: { name: "node-*" },
    getNodeStatus: { name: NODE },
    getNodeByInterfaceName: { interfaceName: "KVM" },
    getNodeByAssociation: { category: "Rack", element: "R1" },
    getNodesForUser: { username: "admin" },
    getAccessMethodsForNode: { nodeName: NODE, username: "admin" },
    getAccessMethodsForNodeByInterfaceID: { interfaceID: "1000", username: "admin" },
    getInterfaceURL: { interfaceID: "1000" },
    addAssociationToNode: LABEL,
    deleteAssociationFromNode: LABEL,
    renameNode: { currentNodeName: "node-12", newNodeName: "example" },
    getDevice: { name: "*" },
    deleteDevice: { name: "device-1", force: false },
    getCategory: { name: "*" },
    addCategory: { name: CATEGORY, node: true, device: false, type: "String" },
    editCategory: { currentName: CATEGORY, newName: CATEGORY, forNode: true, forDevice: true },
    deleteCategory: { name: CATEGORY },
    addElementToCategory: { category: CATEGORY, elements: ["A", "B"] },
    renameElementInCategory: { category: CATEGORY, currentElement: "A", newElement: "C" },
    deleteElementFromCategory: { category: CATEGORY, elements: ["B"] },
    getUser: { userName: "admin" },
    addUser: { user: USER },
    editUser: { user: { ...USER, fullName: "An Example" } },
    deleteUser: { userName: USER.name },
    addUserToGroup: MEMBERSHIP,
    deleteUserFromGroup: MEMBERSHIP,
    runReport: { numberOfRecordsToGet: 10 },
    getReportRecords: { reportID: "The reportID from runReport", startingAtRecord: 0, numberOfRecords: 10 },
  }),
);
