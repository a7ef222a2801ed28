import { cloudSchema } from "../contract/facts.ts";
import { catalogues, type Vm } from "../knowledge/formats/vms.ts";
import type { Knowledge } from "../knowledge/section.ts";

const FAMILY = String.raw`(?!s3|ec2|k8s)([a-z]{1,2}\d[a-z]{0,4}|[a-z]{1,5}_?v\d)(?![\w.-]\w)`;
/** "h3" and "m1" are other things too, so the words around it must speak of machines. */
const NAMED = new RegExp(
  String.raw`\b${FAMILY}[ -](?:instance|node|machine|worker|vm|famil|series)|\b(?:on|with|use|using|about|try|prefer) ${FAMILY}\b`,
  "i",
);

/** The types of the VM family that a text names without a size, as "r6g instances" does. */
export function familyNamedIn(prose: string, knowledge: Knowledge): Vm[] {
  const [, before, after] = NAMED.exec(prose) ?? [];
  const plain = (name: string): string => name.toLowerCase().replace("_", "");
  const typed = before ?? after;
  if (!typed) return [];
  const isMember = ({ family }: Vm): boolean => [plain(family), plain(family).split("-")[0]].includes(plain(typed));
  return cloudSchema.options.flatMap((cloud) => knowledge.get(catalogues[cloud]).vms.filter(isMember));
}
