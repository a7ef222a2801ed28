const LONGEST_PROSE = 4000;
/** People write above and below a paste, so only the two ends of a long message are read for their words. */
const READ_AT_EACH_END = 12_000;
const LONGEST_FENCED_NOTE = 400;

const LOG_LINE = [
  /^[\s>]*(?:at [\w$.<>/@-]+\(|\.\.\. \d+ (?:more|common)|File ".*line \d|Traceback \(|Caused by:|Exception in |Driver stacktrace|Serialization (?:stack|trace))/,
  /^[\s>[]*(?:\d{2,4}[/-]\d\d[/-]\d\d[ T]\d\d:|\d\d:\d\d:\d\d|(?:INFO|WARN|WARNING|ERROR|DEBUG|FATAL)\]? +[\w.$[-]+[:\]])/,
  /^[\s>:]*[\w.$]+(?:Exception|Error)(?::|$)/,
];

const PLAN_LINE = [
  /^\s*(?:={2,5} .+ ==|[:+]- |: {2}|\*\(\d+\) |\(\d+\) [A-Z][a-z]+(?:[A-Z]|$| \[| parquet)|Subquery:\d|AdaptiveSparkPlan|\+-{3})/,
  /^(?:\w+ \[\d+\]|Arguments|Batched|ReadSchema|\w+Filters|Join condition):/,
  /[\w)]#\d+L?[,\])]/,
];

const CODE_LINE = [
  /^\s*(?:(?:apiVersion|kind): \S+|(?:spec|sparkConf):)$/,
  /^[\s#-]*(?:set )?["']?spark\.[\w.-]+["']?(?:\s*[=:]\s*|\s+)\S+[\s\\;,]*$/i,
  /^\s*(?:--[\w-]+(?:[ =]\S+)?[\s\\]*$|--conf |\S*spark-(?:submit|shell) +(?:--|\\))/,
  /^\s*(?:\.\w+\(|[[{]+\s*(?:"|$)|[\]})]+[,;]?\s*$|"[\w.-]+"\s*:|(?:val|var|def|import) \S+(?: =|\(|$))/,
  /^\s*(?:[\w.$]+ *<- |\w+ *= *\(?[\w.]+[(\\]|\w+(?:\.\w+)+(?:\(\S*(?:, \S+)*\)| *\\)\s*$)/,
];

const OUTPUT_LINE = [...LOG_LINE, ...PLAN_LINE];

/** Where a paste begins in the middle of a sentence. It runs to the end of the line. */
const PASTE_BEGINS = /\b(?:org|java|com|py4j)\.[\w.$]{1,120}(?:Exception|Error):|\bSparkConf\(\)\.|[[{]"\w{1,40}":/;

/** Every paste above has one of these, as has any list, table or fence. A line with none is all prose. */
const PASTE_HINT = /^\W|[^\w ,.'?!$%/+~-]|spark[.p-]|exception|error|^(?:import|val|var|def|driver|serialization) /i;

function isPasted(line: string): boolean {
  const opening = line.slice(0, 200).replace(/\s{3,}/g, "  ");
  const endsInQuestion = /(?: [a-z']+){5}\??$/.test(line.slice(-100));
  return (
    OUTPUT_LINE.some((shape) => shape.test(opening)) ||
    (!endsInQuestion && CODE_LINE.some((shape) => shape.test(opening)))
  );
}

/** Within a paste, only a line that reads as a sentence is the person's: unindented, and mostly plain words. */
function readsAsSentence(line: string, fewestWords: number): boolean {
  const pieces = line.slice(0, 400).trim().split(/\s+/);
  const plain = pieces.filter((piece) =>
    /^[("]?(?:[A-Za-z][a-z']*|[A-Z]{2,5}|\d{1,4}[a-zA-Z]{0,4})[.,:?!)"]*$/.test(piece),
  );
  return !/^\s\s|^\t/.test(line) && plain.length >= fewestWords && plain.length >= pieces.length * 0.6;
}

const cellsOf = (line = ""): string[] =>
  line.startsWith("|") ? line.split("|").flatMap((cell) => cell.trim() || []) : [];

/** A Markdown table's rows as "heading: value" lines, which read as any other list does. */
function untabled(lines: readonly string[]): string[] {
  let headings: string[] = [];
  return lines.flatMap((line, at) => {
    const cells = cellsOf(line);
    const isRule = (row: string[]): boolean => row.length > 0 && row.every((cell) => /^[:-]+$/.test(cell));
    if (cells.length === 0) headings = [];
    else if (isRule(cellsOf(lines[at + 1]))) headings = cells;
    if (headings.length === 0) return line;
    if (headings === cells || isRule(cells)) return [];
    const isPair = cells.length === 2 && !/\d/.test(cells[0] ?? "");
    return isPair ? cells.join(": ") : cells.map((cell, column) => `${headings[column] ?? ""}: ${cell}`);
  });
}

function ownLines(text: string): string[] {
  const lines = untabled(text.split("\n").filter((line) => line.trim() !== ""));
  const pasted = lines.map(isPasted);
  const [first, last] = [pasted.indexOf(true), pasted.lastIndexOf(true)];
  return lines
    .filter((line, at) => first < 0 || at < first || (!pasted[at] && readsAsSentence(line, at < last ? 5 : 1)))
    .map((line) => line.slice(0, PASTE_BEGINS.exec(line)?.index).trim());
}

/** People also fence a list of their hardware, or the question itself. */
function isNote(fenced: string): boolean {
  if (
    fenced.length > LONGEST_FENCED_NOTE ||
    /[(){};]|\b(?:error|exception|killed|failed|executor|apiVersion)\b/i.test(fenced)
  )
    return false;
  return /\d/.test(fenced) && !fenced.split("\n").some(isPasted);
}

function unfenced(text: string): string {
  return text
    .split("```")
    .filter((piece, index) => index % 2 === 0 || isNote(piece))
    .join("\n");
}

/** The two ends of a text, each cut at a line end where there is one. */
function endsOf(text: string, first: number, last: number): string {
  if (text.length <= first + last) return text;
  const [head, tail] = [text.slice(0, first), text.slice(1 - last)];
  const cut = head.lastIndexOf("\n");
  return `${cut > first / 2 ? head.slice(0, cut) : head}\n${tail.slice(tail.indexOf("\n") + 1)}`;
}

/** A message's own sentences, without the logs, stack traces, plans, code and settings pasted among them. */
export function proseOf(text: string): string {
  if (text.length <= LONGEST_PROSE && !PASTE_HINT.test(text)) return text.trim();
  const lines = ownLines(endsOf(unfenced(text), READ_AT_EACH_END, READ_AT_EACH_END));
  return endsOf(lines.join("\n"), LONGEST_PROSE * 0.75, LONGEST_PROSE * 0.25).trim();
}
