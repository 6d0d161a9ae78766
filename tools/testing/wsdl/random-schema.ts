import { echoOf } from "./echo.js";

const ATOMS = "string int long boolean decimal double dateTime date base64Binary token QName anyURI".split(
  " ",
);
const RESTRICTIONS = [
  ["string", '<enumeration value="a b"/><enumeration value=""/>'],
  ["string", '<minLength value="7"/><maxLength value="9"/>'],
  ["string", '<pattern value="\\d{3}(-[A-F]+)?"/><minLength value="6"/>'],
  ["token", '<length value="2"/>'],
  ["int", '<minExclusive value="10"/><maxExclusive value="12"/>'],
  ["long", '<enumeration value="-5"/><enumeration value="07"/>'],
  ["integer", '<pattern value="\\d{4}"/>'],
  ["decimal", '<totalDigits value="3"/><fractionDigits value="2"/><maxExclusive value="0"/>'],
  ["decimal", '<minExclusive value="0.001"/><maxExclusive value="0.002"/>'],
  ["double", '<minInclusive value="-1"/><maxInclusive value="0"/>'],
  ["boolean", '<pattern value="0|1"/>'],
  ["dateTime", '<minInclusive value="2030-01-01T00:00:00Z"/>'],
  ["dateTime", '<pattern value=".+T[^.]+Z"/>'],
  ["hexBinary", '<length value="5"/>'],
];

/**
 * Makes a schema that mixes the constructs. `below(n)` supplies the random numbers. Every name differs, which
 * keeps the schema unambiguous. A type requires only earlier types, so every type has a finite value.
 */
export function randomSchema(below) {
  const globals = [];
  const complex = [];
  let serial = 0;
  const pick = (...options) => options[below(options.length)];
  const some = (most, make) => Array.from({ length: below(most + 1) }, make).join("");
  const fresh = (stem) => `${stem}${serial++}`;
  const occurs = (...more) =>
    pick("", "", 'minOccurs="0"', 'minOccurs="0" maxOccurs="unbounded"', 'maxOccurs="unbounded"', ...more);

  function declare(tag, content, more = "") {
    const name = fresh(tag[0]);
    globals.push(`<${tag} name="${name}" ${more}>${content}</${tag}>`);
    return `t:${name}`;
  }

  function simple() {
    const [base, facets] = pick(...RESTRICTIONS);
    return pick(
      () => pick(...ATOMS),
      () => pick(...ATOMS),
      () => declare("simpleType", `<restriction base="${base}">${facets}</restriction>`),
      () => declare("simpleType", `<list itemType="${pick("int", "token", "dateTime")}"/>`),
      () =>
        declare("simpleType", `<union memberTypes="${pick("int", "date")} ${pick("boolean", "token")}"/>`),
    )();
  }

  const attribute = () =>
    `<attribute name="${fresh("a")}" type="${simple()}" ${pick("", 'use="required"', 'form="qualified"')}/>`;
  const attributes = () =>
    some(2, attribute) +
    (below(6) ? "" : `<attributeGroup ref="${declare("attributeGroup", attribute())}"/>`);

  function element(depth, times = occurs()) {
    const nil = pick("", "", 'nillable="true"');
    const type = () =>
      complex.length > 0 && !below(3) ? pick(...complex).name : below(12) ? simple() : "anyType";
    if (!below(6)) return `<element ref="${declare("element", "", `type="${type()}" ${nil}`)}" ${times}/>`;
    if (depth > 0 && !below(6))
      return `<element name="${fresh("e")}" ${nil} ${times}><complexType>${content(depth - 1)}</complexType></element>`;
    return `<element name="${fresh("e")}" type="${type()}" ${nil} ${times}/>`;
  }

  function group(depth, times = occurs(), outermost = false) {
    const tag = pick("sequence", "sequence", "choice");
    // Inside a repeating group, XML would not show where one counted run ends and the next begins.
    const counted = outermost && !times ? ['minOccurs="2" maxOccurs="3"'] : [];
    const part = () => {
      if (depth === 0 || below(3)) return element(depth, occurs(...counted));
      return below(3)
        ? group(depth - 1)
        : `<group ref="${declare("group", group(depth - 1, ""))}" ${occurs()}/>`;
    };
    return `<${tag} ${times}>${part()}${some(2, part)}</${tag}>`;
  }

  const all = () => `<all>${some(3, () => element(0, pick("", 'minOccurs="0"')))}</all>`;
  const content = (depth) => (below(8) ? group(depth, pick("", "", occurs()), true) : all()) + attributes();

  for (let count = below(4); count > 0; count--) {
    const base = pick(...complex.filter(({ extensible }) => extensible), undefined);
    const body = pick(
      () => content(1),
      () => `<simpleContent><extension base="${simple()}">${attributes()}</extension></simpleContent>`,
      () =>
        base
          ? `<complexContent><extension base="${base.name}">${group(1)}${attributes()}</extension></complexContent>`
          : content(1),
    )();
    complex.push({ name: declare("complexType", body), extensible: !/<all|^<simpleContent/.test(body) });
  }
  const root = echoOf(content(2));
  return globals.join("\n") + root;
}
