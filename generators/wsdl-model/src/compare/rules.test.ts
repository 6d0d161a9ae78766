import { compareModels, compareServices } from "@ccsg/wsdl-model";
import { expect, test } from "vitest";
import { echoOf, echoWsdl, setOf } from "../../../../tools/testing/wsdl/echo.js";

const withFields = async (fields) =>
  (await setOf({ "service.wsdl": echoWsdl(echoOf(`<sequence>${fields}</sequence>`)) })).wireServices;
const int = (name, more = "") => `<element name="${name}" type="int" ${more}/>`;
const choice = (...names) => `<choice>${names.map((name) => int(name)).join("")}</choice>`;
const oneOf = (...values) =>
  `<element name="a"><simpleType><restriction base="string">${values.map((value) => `<enumeration value="${value}"/>`).join("")}</restriction></simpleType></element>`;

test.each([
  [int("a"), int("a") + int("b"), ["request-required-field-added", "reply-field-added"]],
  [int("a") + int("b"), int("a"), ["request-field-removed", "reply-field-removed"]],
  [int("a") + int("b"), int("b") + int("a"), ["request-order-changed", "reply-order-changed"]],
  [int("a"), int("a").replace("int", "long"), ["request-type-changed", "reply-type-changed"]],
  [int("a", 'nillable="true"'), int("a"), ["request-nillable-removed", "reply-nillable-removed"]],
  [int("a"), int("a", 'minOccurs="0"'), ["request-occurrence-widened", "reply-occurrence-widened"]],
  [int("a"), int("a", 'maxOccurs="9"'), ["request-list-changed", "reply-became-list"]],
  [int("a"), int("a", 'form="qualified"'), ["namespace-changed"]],
  [oneOf("x", "y"), oneOf("x"), ["request-values-removed", "reply-values-removed"]],
  [oneOf("x", "y"), oneOf("y", "x"), []],
  [int("a") + int("b"), choice("a", "b"), ["request-choice-changed", "reply-choice-changed"]],
  [choice("a", "b"), int("a") + int("b"), ["request-choice-changed", "reply-choice-changed"]],
  [choice("a", "b"), choice("a", "b", "c"), ["request-field-added", "reply-field-added"]],
])("change %# is judged in each direction", async (before, after, ids) => {
  expect(compareServices(await withFields(before), await withFields(after)).map(({ id }) => id)).toEqual(ids);
});

test("a new subtype is a new value", async () => {
  const base = `<complexType name="Base"/>${echoOf('<sequence><element name="a" type="t:Base"/></sequence>')}`;
  const derived =
    '<complexType name="More"><complexContent><extension base="t:Base"/></complexContent></complexType>';
  const modelOf = async (schema) => (await setOf({ "service.wsdl": echoWsdl(schema) })).snapshot.entries[0];
  expect(compareModels(await modelOf(base), await modelOf(base + derived))).toMatchObject([
    { id: "request-values-added", path: "Base" },
    { id: "reply-values-added", level: "warning" },
    { id: "type-added", path: "More" },
  ]);
});
