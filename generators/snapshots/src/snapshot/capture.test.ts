import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { reconstructedWsdl } from "../../../../tools/testing/reconstruction/files.js";
import { captureSnapshot } from "../index.js";

test("a capture asks only the given host for imports, and stores no address", {
  tags: ["slow"],
}, async () => {
  const [schema] = /<schema[\s\S]*<\/schema>/.exec(reconstructedWsdl("SystemManagement"));
  const path = "/CommandCenterWebServices/SystemManagementServicePort";
  const wsdl = reconstructedWsdl("SystemManagement")
    .replace(
      schema,
      `<schema xmlns="http://www.w3.org/2001/XMLSchema"><import schemaLocation="http://127.0.0.1:1${path}?xsd=1"/></schema>`,
    )
    .replace("ccsg.invalid", "127.0.0.1");
  const pages = { [`${path}?wsdl`]: wsdl, [`${path}?xsd=1`]: schema };
  const server = createServer(({ url }, response) =>
    response.writeHead(pages[url] ? 200 : url.includes("Locked") ? 401 : 404).end(pages[url]),
  );
  await new Promise((ready) => server.listen(0, "127.0.0.1", ready));
  onTestFinished(() => void server.close());
  const options = { host: "127.0.0.1", wsdlPort: server.address().port, apiVersion: "1.3.0" };

  const { files } = await captureSnapshot(options);
  expect([...files.keys()]).toEqual(["SystemManagementService.wsdl", "SystemManagementService.xsd"]);
  expect([...files.values()].join()).not.toContain("127.0.0.1");
  await expect(captureSnapshot({ ...options, services: ["Nope"] })).rejects.toThrow(/NopeServicePort.*404/);
  await expect(captureSnapshot({ ...options, services: ["Locked"] })).rejects.toThrow(/HTTP 401\. .*--wsdl/);
  await expect(captureSnapshot({ ...options, apiVersion: "../../x" })).rejects.toThrow(/not an API version/);
});
