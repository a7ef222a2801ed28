/** What the serializers take. As in JSON.stringify, an undefined member is left out. */
export type Data = string | number | boolean | undefined | readonly Data[] | Members;
export type Members = { readonly [key: string]: Data };

export const isList = (value: Data): value is readonly Data[] => Array.isArray(value);

export function membersOf(members: Members): [string, Data][] {
  const given: [string, Data][] = [];
  for (const key in members) if (members[key] !== undefined) given.push([key, members[key]]);
  return given;
}

export const indented = (text: string, by = "  "): string => by + text.replaceAll("\n", `\n${by}`);

/** Leaves an empty mapping out of its parent. */
export function unlessEmpty(members: Members): Members | undefined {
  return membersOf(members).length > 0 ? members : undefined;
}
