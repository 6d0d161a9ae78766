/** Matches a code span that holds nothing which a lax renderer could take for markup. */
const PLAIN_CODE = "(?<!`)`[^`<>&\\n]+`(?!`)";
/**
 * Matches the characters that make tags, entities, links, emphasis and tables, that start a block, or that
 * turn an address into a link.
 */
const MARKUP =
  /[\\`*[\]<>&|~]|(?<![^\W_])_|_(?![^\W_])|(?<=^\s*)[-+#=]|(?<=^\s*\d+)[.)]|:(?=\/\/)|(?<=www)\.|@/;
const TOKEN = new RegExp(`${PLAIN_CODE}|${MARKUP.source}`, "gim");

/**
 * Escapes a WSDL's plain documentation for OpenAPI, whose descriptions are CommonMark. Only code spans keep
 * their meaning.
 */
export const textAsMarkdown = (text: string): string =>
  text
    .replace(/^[ \t]+/gm, "")
    .replace(TOKEN, (token) => (token.length > 1 ? token : `&#${token.charCodeAt(0)};`));
