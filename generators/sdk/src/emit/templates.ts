import { readFileSync } from "node:fs";
import { join } from "node:path";
import { printable } from "@ccsg/runtime/toolkit";
import Handlebars from "handlebars";
import { templateFolder } from "../assets.js";

const handlebars = Handlebars.create();
handlebars.registerHelper("json", (value: string) => JSON.stringify(value));
handlebars.registerHelper("markdown", (text: string | undefined) =>
  printable(text ?? "")
    .replace(/ +/g, " ")
    .replace(/`[^`|<]+`|[\\`*<>[\]|#]/g, (found) => (found.length > 1 ? found : `\\${found}`)),
);

const compiled = new Map<string, (data: object) => string>();

/** Nothing is escaped by default: templates pass foreign text through `json` or `markdown`. */
export function render(template: string, data: object = {}): string {
  let fill = compiled.get(template);
  if (!fill) {
    const source = readFileSync(join(templateFolder(), `${template}.hbs`), "utf8").replaceAll("\r\n", "\n");
    fill = handlebars.compile(source, { noEscape: true });
    compiled.set(template, fill);
  }
  return fill(data);
}
