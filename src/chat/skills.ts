import type { Skill } from "./skill.ts";
import { analyze } from "./skills/analyze.ts";
import { calc } from "./skills/calc.ts";
import { diagnose } from "./skills/diagnose.ts";
import { explain } from "./skills/explain.ts";
import { findLog } from "./skills/find-log.ts";
import { fit } from "./skills/fit.ts";
import { help } from "./skills/help.ts";
import { learn } from "./skills/learn.ts";
import { review } from "./skills/review.ts";
import { setting } from "./skills/setting.ts";
import { size } from "./skills/size.ts";
import { vm } from "./skills/vm.ts";
import { wizard } from "./skills/wizard.ts";

/** Of two that claim a message equally, the earlier answers. */
export const skills: Skill[] = [
  help,
  diagnose,
  explain,
  learn,
  calc,
  vm,
  setting,
  review,
  findLog,
  analyze,
  wizard,
  size,
  fit,
];
