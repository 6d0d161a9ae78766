/** A code span that holds nothing which a lax renderer could take for markup. */
const PLAIN_CODE = "(?<!`)`[^`<>&\\n]+`(?!`)";
/** Tags, entities, links, emphasis and tables; what starts a block; what makes an address a link. */
const MARKUP =
  /[\\`*[\]<>&|~]|(?<![^\W_])_|_(?![^\W_])|(?<=^\s*)[-+#=]|(?<=^\s*\d+)[.)]|:(?=\/\/)|(?<=www)\.|@/;
const TOKEN = new RegExp(`${PLAIN_CODE}|${MARKUP.source}`, "gim");

/** OpenAPI's descriptions are CommonMark, and a WSDL's documentation is text. Only code spans keep a meaning. */
export const textAsMarkdown = (text: string): string =>
  text
    .replace(/^[ \t]+/gm, "")
    .replace(TOKEN, (token) => (token.length > 1 ? token : `&#${token.charCodeAt(0)};`));
