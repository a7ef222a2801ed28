import type { Skill } from "../skill.ts";
import { calc } from "./calc.ts";
import { learn } from "./learn.ts";
import { setting } from "./setting.ts";
import { explain } from "./topic.ts";
import { vm } from "./vm.ts";

export const explainSkills: Skill[] = [explain, learn, calc, vm, setting];
