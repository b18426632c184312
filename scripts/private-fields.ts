/**
 * Fields of internal objects, the most used first. The build gives each a name of one letter. None may be part of a
 * public type, of a stored format, or of another library's objects.
 */
const PRIVATE_FIELDS =
  `context part pluginSet latest plan lifespan reply records download controller watch finish expect level order group
  began launch pending strategy authors configs secret form own inQuery input isChanged writesBefore streams callers callPlugins
  lack isFinal isDrained isClosed isCallsOwn hasThrown hasFreshBody advance accepts forCall obeyed refusal scheme sentAs
  defaults firstLevel foreign isFromPlugin isOn ownHeaders settings`.split(/\s+/);

/** The commonest in code first, since those compress best. */
const LETTERS = "etrsonailcdufphmgybwvkxjqzSETROACPULDMNIFHBWVKGJQXYZ$_";

/** The same in every build, so that an imported and a required copy of the package can share state. */
export const SHORT_FIELDS: Record<string, string> = Object.fromEntries(
  PRIVATE_FIELDS.map((name, index) => [name, LETTERS[index] ?? `_${index}`]),
);
