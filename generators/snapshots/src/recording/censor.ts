import type { Field, SimpleType } from "@ccsg/runtime";
import { BUILTINS, builtinOf, escapeAttribute, isComplex, parseSimple } from "@ccsg/runtime/toolkit";
import { isHarmlessAs, isHarmlessUntyped, type Vocabulary } from "./harmless.js";

const MASK = "***";
export const SECRET_NAME: RegExp =
  /passw(or)?d|pwd|passphrase|secret|session|token|credential|community|(api|private).?key/i;
/** Matches a secret after its label, such as `password=...` in a log or a description. */
const LABELLED_SECRET = /((?:passw(?:or)?d|pwd|passphrase|secret|session.?id|token)\s*[=:]\s*)\S+/gi;
/** The first pseudonym for a number. It is a number too, so that an Integer category accepts it. */
const FIRST_NUMBER = 900_000_001;

/** Where a text stands: in an element or an attribute. */
export interface Spot {
  readonly name: string;
  /** The field in the WSDL. It is absent if the WSDL does not have this element or attribute. */
  readonly field?: Field;
  /** The name of the type that has the field. */
  readonly owner?: string;
  /** An element around it is a secret, or a label beside it says that it is one. */
  readonly inSecret?: boolean;
  readonly inFault?: boolean;
}

export const isSecretAt = ({ name, field, inSecret }: Spot): boolean =>
  inSecret === true || field?.secret === true || SECRET_NAME.test(name);

const simpleTypeAt = ({ field }: Spot): SimpleType | undefined =>
  field && field.type !== "anyType" && !isComplex(field.type) ? field.type : undefined;

/** The first word of a pseudonym, such as `node` for a `NodeData`'s name, or `userName` for that field. */
function kindOf({ name, field, owner }: Spot): string {
  if (!field) return /^fault[a-z]+$/.test(name) ? "fault" : "text";
  const kind = field.name === "name" && owner ? owner.replace(/^CCSG|Data$/g, "").toLowerCase() : field.name;
  return /^[a-z][a-z\d]*$/i.test(kind) ? kind : "text";
}

/** The ways in which a fault may repeat a secret. */
const spellingsOf = (secret: string): string[] => [
  secret,
  escapeAttribute(secret),
  escapeAttribute(secret).replaceAll("&quot;", '"'),
  encodeURIComponent(secret),
  JSON.stringify(secret).slice(1, -1),
];

/** Decides what each text becomes. Pseudonyms are numbered in order, so none depends on its original. */
export class Censor {
  readonly vocabulary: Vocabulary;
  /** Whether a text was replaced because it contained the password or the session ID. */
  metSecret = false;
  readonly keepsNames: boolean;
  readonly #secrets: readonly string[];
  readonly #pseudonyms = new Map<string, string>();
  readonly #counts = new Map<string, number>();

  constructor(vocabulary: Vocabulary, secrets: readonly string[], keepsNames: boolean) {
    this.vocabulary = vocabulary;
    this.#secrets = [...new Set(secrets.filter(Boolean).flatMap(spellingsOf))];
    this.keepsNames = keepsNames;
  }

  text(text: string, spot: Spot): string {
    if (!text.trim()) return text;
    const type = simpleTypeAt(spot);
    const isPlain = type ? type !== "string" && isHarmlessAs(type, text) : isHarmlessUntyped(text);
    if (isPlain && !spot.field?.secret && !this.#secrets.includes(text.trim())) return text;
    const stored = isSecretAt(spot) ? MASK : (this.#keptOf(text, spot) ?? this.#pseudonymOf(text, spot));
    // If the replacement is not valid for the type and the original was, an example value keeps the reply
    // readable. An invalid original gets no such help, so that its reply stays unreadable.
    const spoils = type && parseSimple(type, stored) === undefined && parseSimple(type, text) !== undefined;
    return spoils ? BUILTINS[builtinOf(type) ?? "int"].example : stored;
  }

  /** Censors a namespace. One that the WSDL lacks could name a host. */
  namespace(text: string): string {
    const stays = this.vocabulary.hasNamespace(text) || (this.keepsNames && !this.#holdsSecret(text));
    return stays ? text : `urn:${this.#pseudonymOf(text, { name: "" })}`;
  }

  #holdsSecret(text: string): boolean {
    const holds = this.#secrets.some((secret) => text.includes(secret));
    this.metSecret ||= holds;
    return holds;
  }

  #keptOf(text: string, spot: Spot): string | undefined {
    if (this.#holdsSecret(text)) return undefined;
    if (this.keepsNames) return text.replace(LABELLED_SECRET, `$1${MASK}`);
    // A field's name is trusted only in the WSDL or in a fault. Elsewhere, a `code` may be a door code.
    if (!spot.field && !spot.inFault) return undefined;
    return this.vocabulary.keep(spot.field?.name ?? spot.name, text, (word) => this.#pseudonymOf(word, spot));
  }

  #pseudonymOf(text: string, spot: Spot): string {
    let pseudonym = this.#pseudonyms.get(text);
    if (pseudonym === undefined) {
      const kind = /^-?\d+$/.test(text) ? "" : kindOf(spot);
      const count = this.#counts.get(kind) ?? 0;
      this.#counts.set(kind, count + 1);
      pseudonym = kind ? `${kind}-anon-${count + 1}` : `${FIRST_NUMBER + count}`;
      this.#pseudonyms.set(text, pseudonym);
    }
    return pseudonym;
  }
}
