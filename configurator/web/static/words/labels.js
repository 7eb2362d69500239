// The plain name of each scenario key, with the unit of a bare number there and what an empty field stands for.

import tables from "/api/v1/page/labels.js"; // notes/labels.json, which the sheet reads too

export const CHOICES = tables.choices;

export const LABELS = new Map(Object.entries(tables.scenario));

export const labelOf = (key) =>
  LABELS.get(key)?.[0] ?? (key.includes(".") ? labelOf(key.replace(/\.[^.]*$/, "")) : key.replaceAll("_", " "));

// The last parts of keys that a message may name without their section.
const BY_NAME = new Map(
  [...LABELS.keys()].filter((key) => /^(duty|motor|bearing|require|environment)\.[a-z]+_\w+$/.test(key)).map((
    key,
  ) => [key.split(".")[1], key]),
);
export const WHAT_THE_PAGE_TAKES =
  "The page takes logs, phases, price lists, catalogues and motor lists as CSV or XLSX, ROS bags, " +
  "company rules as YAML, robot models as URDF or MJCF, and saved work.";
const OTHER_WORDS = [
  [/is not text with lines under 1 MiB\. .*$/, `is of a kind that cannot be read. ${WHAT_THE_PAGE_TAKES}`],
  [/A log needs a row for each sample\./, `$& ${WHAT_THE_PAGE_TAKES}`],
  [/ To see what it holds, run: .*$/s, ""],
  [/^--(vary|set)\b[^:]*: /, ""],
  [/with --(catalog|prices|rules)\b/g, "under Your files"],
  [/\bthis key is required\. Add it\./, "this is needed. Fill it in."],
  [/\bbearing\.external is true/g, "your own bearing carries the loads"],
  [/\btime\.column\b/g, "“Time column”"],
  [/\btime\.nanoseconds\b/g, "“Nanoseconds column”"],
  [/(?<![\w.])time\.file\b/g, "“File of time”"],
  [/Write \{column: .*, unit: .*\}\./, "Give its unit."],
  [/Write \{column: (.*), nanoseconds: (.*)\}\./, "Pick $1 as “Time column” and give $2 as “Nanoseconds column”."],
  [/\bwhere: \{(.*): .*\}, or list all that are one duty/, "“Rows where $1 is”"],
];
// Quoted text and file names are the user's, and stay as they are.
const KEY_OR_QUOTE = /(?<!\w)'[^']*'(?!\w)|(?<![\w./-])[a-z]+([._][a-z0-9]+)+(?![\w/-])/g;
const ENUM_WORDS = /^(output_(up|down)|circular_spline)$/;

function keyWords(key) {
  const [, row, cell] = key.match(/^duty\.phases\.(\d+)\.?(\w*)$/) ?? [];
  if (row) return `Phase ${Number(row) + 1} ${cell}`.trim();
  const [, channel, part] =
    key.match(/^(duty\.log\.\w+)\.((?:time\.)?(?:column|unit|scale|file|offset|nanoseconds)|time)$/) ?? [];
  if (channel) return `${labelOf(channel)} ${part.replace(/^time\.?/, "clock ")}`.trim();
  const known = key.includes(".") ? key.replace(/\.[01]$/, "") : BY_NAME.get(key);
  return LABELS.has(known) && known.includes(".") ? labelOf(known) : undefined;
}

// What a message calls the field of a key.
export const fieldName = (key) => keyWords(key) ?? labelOf(key);

// The server words its messages for a file and a terminal. Here a key is called as its field is.
export const plain = (text) =>
  OTHER_WORDS.reduce((worded, [pattern, words]) => worded.replace(pattern, words), text)
    .replace(
      KEY_OR_QUOTE,
      (key) => (keyWords(key) ? `“${keyWords(key)}”` : ENUM_WORDS.test(key) ? key.replace("_", " ") : key),
    );
