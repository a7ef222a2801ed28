type Phrasings = [choice: string, ...patterns: RegExp[]][];

/** These mean the run only straight after an answer about it. */
const ABOUT_THE_LAST_ANSWER: Phrasings = [
  [
    "log-findings",
    /^(what|anything) else\b/i,
    /^(how (do|can|should) (i|we) fix|what (do|should) (i|we) (do|fix|change))( (it|this|that|them|first))?\??$/i,
  ],
  ["log-sizes", /^why\??$/i, /\b(knee|curve|replay)\b/i],
  ["log-settings", /^((show|review|check|and|what about) )*(me )?(the |its |my |this run's )?(settings|config)\??$/i],
  ["log-changes", /^compare( them)?\??$/i],
];

const ABOUT_THE_RUN: Phrasings = [
  ["log-findings", /^(show |explain )?(me )?(all |the |other |more |first |second |third |last )*findings?\b/i],
  [
    "log-sizes",
    /\btime (against|vs\.?|versus) cost\b/i,
    /^(would|will|do|does|can) (more|fewer|less|adding) \w* ?(nodes|cores|executors|workers)/i,
    /^(can|could|should) (i|we) (go (smaller|bigger|larger)|downsize|scale (it )?(up|down))\??$/i,
    /^what('s| is) the (right|best) size\??$/i,
    /^(is|was) (it|the cluster) ((over|under)[- ]?(sized|provisioned)|too (big|large|small))\??$/i,
  ],
  ["log-changes", /^(what changed|compare the (two|runs|logs)|all changes)\??$/i],
  [
    "log-run",
    /^(what|how much) did (it|this|that|the)( run| job)? cost\b/i,
    /^why (was|is) (it|this|that)( run| job)? (so )?slow\b/i,
    /^(which|what) (stage (was|is|took)|(was|is) the) (the )?(slowest|longest|bottleneck)( stage)?\??$/i,
    /^where (did|does) (all )?the time go\b/i,
    /^(did (it|this run|the job) spill|(is|was) (it|this run|the job) skewed|(is|was) there (any )?(skew|spill))\??$/i,
  ],
];

/** The button under a log's answer that a typed follow-up stands for. */
export function choiceTyped(prose: string, straightAfter: boolean): string | undefined {
  const phrasings = straightAfter ? [...ABOUT_THE_LAST_ANSWER, ...ABOUT_THE_RUN] : ABOUT_THE_RUN;
  return phrasings.find(([, ...patterns]) => patterns.some((pattern) => pattern.test(prose)))?.[0];
}
