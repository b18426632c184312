// Whose credential a call sends. A level is one source of options, and an index into `ctx.levels`: first the defaults,
// then a client, each client derived from it, and last the call. The last level that names a credential wins.
import { getHeader, type HeaderRecord, isPlainObject, type RequestContext } from "@callapi/core";
import { type AuthOptions, type Credential, type Form, SECRET_FIELDS, toCredential, toForm } from "./option";

export interface Choice {
  credential: Credential;
  /** The index of the level that named it. */
  level: number;
  /** The index of the first level that named any credential, which this one may have replaced. */
  firstLevel: number;
  /** The call gave every secret part of it, so it may go to any origin. */
  isCallsOwn?: boolean;
  /** It is that of a `getToken`, which `null` clears. */
  isFromPlugin?: boolean;
}

/** Whether a level from `first` on has a say about this credential: sets or removes its header, or its query parameter. */
export function isNamedFrom(
  { levels }: RequestContext,
  first: number,
  { name, inQuery }: Credential,
): boolean {
  const valueAt = (index: number) => getHeader((levels[index]?.options.headers ?? {}) as HeaderRecord, name);

  return levels.some(({ config: { headers, query } }, index) => {
    if (index < first) return false;
    if (inQuery) return name in Object(query);
    return (
      valueAt(index) !== valueAt(index - 1) ||
      (isPlainObject(headers) && Object.keys(headers).some((key) => key.toLowerCase() === name.toLowerCase()))
    );
  });
}

/** Whether another plugin's `setup` has changed `auth` from what the levels add up to. */
function wasChanged({ options, levels }: RequestContext<AuthOptions>): boolean {
  const { auth } = options;
  const given = levels.map(({ config }) => (config as AuthOptions).auth);
  if (!isPlainObject(auth)) return auth !== (given.findLast((each) => each !== undefined) ?? undefined);

  const merged = Object.assign({}, ...given.filter(isPlainObject));
  return Object.entries(auth).some(([key, value]) => value !== merged[key]);
}

/** What a level's `getToken` makes of the choice so far: another choice, or nothing to leave it as it is. */
export type TokenChooser = (level: number, choice: Choice | undefined) => Choice | undefined;

/**
 * The last credential that `auth` or the plugin names. Within a client `getToken` beats `auth`, and within a
 * call `auth` beats `getToken`. What a `setup` has put under `auth` counts as the call's, but never as its own.
 */
export function chooseCredential(
  call: RequestContext<AuthOptions>,
  chooseToken?: TokenChooser,
): Choice | undefined {
  const { levels } = call;
  const isOurs = !call.isDeclared("auth");
  let choice: Choice | undefined;
  let form: Form | undefined;

  for (const [level, { config }] of levels.entries()) {
    const isCall = level === levels.length - 1;
    const isChanged = isCall && isOurs && wasChanged(call);
    const auth = isChanged ? (call.options.auth ?? null) : (config as AuthOptions).auth;
    const given = isOurs ? toForm(auth, form) : undefined;
    const token = auth !== false && !(given && isCall) && chooseToken?.(level, choice);

    form = given?.form ?? form;
    if (token && (token.credential.secret || !given)) choice = token;
    else if (given)
      choice = {
        level,
        firstLevel: choice?.firstLevel ?? level,
        credential: toCredential(given.form),
        isCallsOwn:
          isCall && !isChanged && SECRET_FIELDS.every((field) => given.form[field] === given.own[field]),
      };
  }
  return choice;
}
