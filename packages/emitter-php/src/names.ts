import {
  assignNames,
  type Conventions,
  isDeviceName,
  type Names,
  pascalCase,
  type Schema,
  snakeCase,
  typeCase,
  wordList,
} from "@packetsmith/core";
import { PUBLIC_CLASSES } from "./runtime.js";

const KEYWORDS = wordList(`
  abstract and array as bool break callable case catch class clone const continue declare default die do echo else
  elseif empty enddeclare endfor endforeach endif endswitch endwhile enum eval exit extends false final finally float
  fn for foreach function global goto if implements include instanceof insteadof int interface isset iterable list
  match mixed namespace never new null numeric object or parent print private protected public readonly require
  resource return self static string switch throw trait true try unset use var void while xor yield
`);

/** A class with one of these names would be taken for the built-in type in a doc comment or a declaration. */
const TYPE_ALIASES = wordList("boolean integer double scalar AnyPacket");

const type = { spell: typeCase, reserved: [...KEYWORDS, ...TYPE_ALIASES, ...PUBLIC_CLASSES], foldCase: true };

const CONVENTIONS: Conventions = {
  // PSR-4 needs a class and its file to have one name, so a class also avoids the file names that Windows refuses.
  type: { ...type, isReserved: isDeviceName },
  file: type,
  field: {
    // Named arguments show a field's name, so it keeps the schema's spelling where it can.
    spell: (name) => (/^[a-z]\w*$/.test(name) ? name : snakeCase(name)),
    reserved: ["this"],
    // Methods ignore case, and properties do not.
    derive: (name) => [`get${pascalCase(name).toLowerCase()}()`],
  },
  member: { spell: pascalCase, isReserved: (name) => name.toLowerCase() === "class" },
};

export function nameSchema(schema: Schema): Names {
  return assignNames(schema, CONVENTIONS);
}
