const { createNodeClient } = require("@acme/ccsg-node");
const { mockNodeService, nodeManagementException } = require("@acme/ccsg-node/mock");
const { createTransport } = require("@acme/ccsg-runtime");
const { setupServer } = require("msw/node");

test("a mock answers, with data and with a typed fault", async () => {
  const renameNode = () => nodeManagementException({ code: "E1", message: "Taken" });
  const server = setupServer(...mockNodeService({ getNodeByName: [], renameNode }));
  server.listen();
  const node = createNodeClient(
    createTransport({ host: process.env.CCSG_HOST, port: Number(process.env.CCSG_PORT) }),
  );
  expect(await node.getNodeByName({ sessionID: "any" })).toEqual([]);
  const renamed = node.renameNode({ sessionID: "any", currentNodeName: "a", newNodeName: "b" });
  await expect(renamed).rejects.toMatchObject({ kind: "fault", code: "E1" });
  server.close();
});
